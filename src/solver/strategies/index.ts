import type { Engine } from "../../engines/engine.ts";
import { createControl } from "../../lambda/index.ts";
import type { Tally } from "../../portable/tally.ts";
import type { Words } from "../../random/words.ts";
import type { Settings } from "../settings/settings.ts";
import type { Task } from "../settings/task.ts";
import { Annealing } from "./annealing.ts";
import { Climbing } from "./climbing.ts";
import { Enumeration, programmed } from "./exact.ts";
import { LocalSearch } from "./local-search.ts";
import { Restarts } from "./restarts.ts";
import type { Strategy, StrategyState } from "./strategy.ts";

/** The search that a strategy steers. */
interface Steered {
  readonly task: Task;
  readonly settings: Settings;
  readonly engine: Engine;
  readonly tally: Tally;
  readonly elapsed: number;
}

export function createStrategy(search: Steered, words: Words, saved: StrategyState = {}): Strategy {
  const { engine, tally, settings, task } = search;
  if (settings.algorithm === "anneal") return new Annealing(engine, tally, settings, () => search.elapsed, saved);
  if (settings.algorithm === "ils") return new LocalSearch(engine, tally, saved);
  if (settings.algorithm === "exact") {
    const { model } = task;
    return model.program
      ? programmed(engine, tally, model, model.program)
      : new Enumeration(engine, tally, model, saved);
  }
  const { lambda, moveCount, seed, fastForward } = settings;
  const control = createControl(lambda, { problem: task.problem, moveCount, seed, fastForward }, saved.control);
  const restarts = settings.restarts
    ? new Restarts(settings, saved.restarts ?? { count: 0, words: words.save() })
    : undefined;
  return new Climbing(engine, tally, task.unit, control, restarts);
}
