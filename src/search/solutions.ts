// Between the orders of a search and the solutions that a user's own code gets and gives.
import type { Words } from "../core/random/words.ts";
import type { Stages } from "../core/stages.ts";
import { checkSolutionOf } from "../problems/kind.ts";
import { plainCopy } from "../spaces/permutation.ts";
import { flattened, forUsers } from "../spaces/several.ts";
import type { Task } from "./task.ts";

/** A new array each time. */
export function solutionOf({ kind, model }: Task, order: Int32Array): number[] {
  const copy = plainCopy(order);
  return forUsers(kind.space, model.coding?.decode(copy) ?? copy);
}

/** Writes a solution into an order, or refuses it under this name. */
export function readSolution(task: Task, name: string, solution: unknown, order: Int32Array): void {
  checkSolutionOf(task, name, solution);
  const flat = flattened(solution as number[]);
  if (task.model.coding) task.model.coding.encode(flat, order);
  else for (let k = 0; k < order.length; k++) order[k] = flat[k];
}

/** Writes a start into an order: from the problem's own `start`, or else a uniform one. */
export function* drawStart(task: Task, order: Int32Array, words: Words): Stages {
  const { problem, kind } = task;
  if (problem.type !== "custom" || !problem.start) return yield* kind.space.randomise(order, words);
  readSolution(
    task,
    "what start returned",
    problem.start(() => words.fraction()),
    order,
  );
}
