import { InputError } from "../../base/errors.ts";
import { factorial } from "../../problems/permutation.ts";
import { MOST_PROGRAMMED, statesFor } from "../../problems/subset-programs.ts";
import type { AlgorithmName, RunOptions } from "./options.ts";
import type { Task } from "./task.ts";

const MOST_ENUMERATED = 10;

/** The evaluations that an exact solution takes, or Infinity where it is out of reach. */
export function exactCost({ model: { size, program, defaultMove } }: Task): number {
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
