import { InputError } from "../../base/errors.ts";
import { factorial } from "../../problems/permutation.ts";
import { MOST_PROGRAMMED, statesFor } from "../../problems/subset-programs.ts";
import type { AlgorithmName, RunOptions } from "./options.ts";
import type { Task } from "./task.ts";

const MOST_ENUMERATED = 10;
/** `auto` enumerates up to 8! orders, unless each takes a long time to evaluate. */
const MOST_ORDERS_PICKED = 40_320;
const MOST_STEPS_PICKED = 1e8;

/** The evaluations that an exact solution takes, or Infinity where it is out of reach. */
function exactCost({ model: { size, program, defaultMove } }: Task): number {
  if (size > (program ? MOST_PROGRAMMED : MOST_ENUMERATED) || defaultMove === "flip") return Infinity;
  return program ? 1 + statesFor(size) : factorial(size);
}

export function checkApplies(task: Task, algorithm: AlgorithmName, { move }: RunOptions): void {
  const { problem, kind, model } = task;
  if (algorithm !== "ils" && algorithm !== "exact") return;
  if (algorithm === "ils" && !kind.localSearch) throw new InputError(`ils has no steps for ${problem.name}: use auto`);
  if (algorithm === "exact" && exactCost(task) === Infinity) {
    throw new InputError(
      `exact can order at most ${model.program ? MOST_PROGRAMMED : MOST_ENUMERATED} items here: use auto`,
    );
  }
  if ((move ?? model.defaultMove) !== model.defaultMove) throw new InputError(`${algorithm} takes no move`);
}

/** What `auto` runs. It depends on the problem and the options alone, never on the machine. */
export function pickAlgorithm(
  task: Task,
  { move, maxEvaluations = Infinity, concurrency = 1 }: RunOptions,
): AlgorithmName {
  const { problem, kind, model, optimum } = task;
  if (optimum !== undefined) return "ga";
  // Only the GA has candidates that do not depend on each other.
  const general = model.foreign && concurrency > 1 ? "ga" : "anneal";
  if ((move ?? model.defaultMove) !== model.defaultMove) return general;
  const cost = exactCost(task);
  const isQuick = model.program || (cost <= MOST_ORDERS_PICKED && cost * model.data.length <= MOST_STEPS_PICKED);
  if (cost < Infinity && cost <= maxEvaluations && isQuick) return "exact";
  return kind.localSearch?.(problem, model).leads ? "ils" : general;
}

/** As many mutants as can be evaluated at once, while they are not so many that each is a long, hopeless list. */
export function pickLambda({ model }: Task, concurrency: number): number | undefined {
  return model.foreign ? Math.min(concurrency, Math.max(8, model.size >> 1), 64) : undefined;
}
