import { type Arranged, type ArrangeOptions, arrangeWith } from "../arrange/arrange-with.ts";
import { InputError } from "../core/errors.ts";
import { solve, type WorkerSolveOptions } from "./solve.ts";

export type WorkerArrangeOptions<Item> = Omit<ArrangeOptions<Item>, "minimize" | "maximize"> &
  Pick<WorkerSolveOptions, "workerUrl">;

function refuseFunction(): never {
  throw new InputError(
    "minimize or maximize is a function, which cannot be sent to a worker: use arrange from lambdaperm",
  );
}

/** The same call as the main `arrange`, for tours. `distance` is called here, and only its answers go to the worker. */
export function arrange<Item>(
  items: Iterable<Item>,
  options: WorkerArrangeOptions<Item> = {},
): Promise<Arranged<Item>> {
  return arrangeWith({ solve, custom: refuseFunction, extraKeys: ["workerUrl"] }, items, options);
}
