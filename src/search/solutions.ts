// Between the orders of a search and the solutions that a user's own code gets and gives.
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
