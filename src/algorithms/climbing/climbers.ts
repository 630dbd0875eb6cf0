// The paper's algorithms, which take no step down.
import { freshStream, Stream } from "../../core/random/generator.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { OwnMutation } from "../ea/own-mutation.ts";
import { createControl } from "../ga/lambda/index.ts";
import { Climbing } from "./climbing.ts";
import { Restarts } from "./restarts.ts";

export const CLIMBER: Omit<Algorithm, "name" | "code"> = {
  defaultBudget(task, move, { mutation }) {
    const isSure = task.known?.isClimbedBy(move) && typeof mutation !== "function";
    return isSure ? Infinity : (task.known?.climbBudget ?? usualBudget(task));
  },
  strategy({ engine, tally, settings, task }, words, saved) {
    const { lambda, moveCount, seed, fastForward } = settings;
    const control = createControl(lambda, { problem: task.problem, moveCount, seed, fastForward }, saved.control);
    const restarts = settings.restarts
      ? new Restarts(settings, saved.restarts ?? { count: 0, words: words.save() })
      : undefined;
    const { mutation } = settings;
    const own =
      typeof mutation === "function"
        ? new OwnMutation(engine, task, mutation, saved.mutation ?? freshStream(seed, Stream.Policy))
        : undefined;
    return new Climbing(engine, tally, task.unit, control, restarts, own);
  },
};
