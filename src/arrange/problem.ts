import { checkType } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import type { CustomInput, Fitness } from "../problems/custom.ts";
import type { Problem } from "../problems/index.ts";
import { tspKind } from "../problems/tsp.ts";
import type { Arrangement } from "./arrangement.ts";
import { constraintsOf } from "./rules.ts";
import { tourOf } from "./tour.ts";

/** The problem whose solutions are orders of at least one item. */
export function problemOf<Item>(
  items: readonly Item[],
  how: Arrangement<Item>,
  custom: (input: CustomInput) => Problem,
): Problem {
  const { distance, minimize, maximize } = how;
  for (const key of ["distance", "minimize", "maximize"] as const) checkType(key, how[key], "function");
  const fitness = minimize ?? maximize;
  const others = [distance, minimize && maximize, how.metric, how.open].some((each) => each !== undefined);
  if (fitness && others)
    throw new InputError(
      "minimize or maximize takes the whole order, so it goes without the other, and without distance, metric and open",
    );
  const n = items.length;
  const { pinned, before } = constraintsOf(items, how);
  if (fitness) {
    const onIndices: Fitness = (order) => fitness(order.map((index) => items[index]));
    return custom({ n, pinned, before, minimize: minimize && onIndices, maximize: maximize && onIndices });
  }
  const [first, last] = [0, n - 1].map((end) => pinned.find(([position]) => position === end)?.[1]);
  const tour = tourOf(items, how, first, last);
  if (before.length === 0 && pinned.every(([position]) => position === 0 || position === n - 1)) return tour;
  // The kernel's tours can fix only their ends.
  return custom({ n, pinned, before, name: "tsp", minimize: (order) => tspKind.value(tour, order) });
}
