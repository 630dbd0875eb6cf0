import { checkType } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import type { CustomInput, Fitness } from "../problems/custom.ts";
import type { Problem } from "../problems/index.ts";
import { tspKind, type TspProblem } from "../problems/tsp.ts";
import type { Arrangement } from "./arrangement.ts";
import { constraintsOf, keepsRules, type Rules } from "./rules.ts";
import { tourOf } from "./tour.ts";

export interface Posed {
  problem: Problem;
  /** Where the order is a tour or a path, even if its rules make the problem another. */
  tour?: TspProblem;
  /** Gives a solution of the problem as the caller is to see it. */
  present(solution: number[]): number[];
}

/** People put their depot first, so a round trip is returned from item 0, unless that would break a rule. */
function fromFirstItem(tour: TspProblem, rules: Rules): Posed["present"] {
  return (found) => {
    const start = found.indexOf(0);
    if (tour.open || start <= 0) return found;
    const turned = found.slice(start).concat(found.slice(0, start));
    return keepsRules(turned, rules) ? turned : found;
  };
}

/** The problem whose solutions are orders of at least one item. */
export function pose<Item>(
  items: readonly Item[],
  how: Arrangement<Item>,
  custom: (input: CustomInput) => Problem,
): Posed {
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
    const goal = { minimize: minimize && onIndices, maximize: maximize && onIndices };
    return { problem: custom({ n, pinned, before, ...goal }), present: (solution) => solution };
  }
  const [first, last] = [0, n - 1].map((end) => pinned.find(([position]) => position === end)?.[1]);
  const tour = tourOf(items, how, first, last);
  const present = fromFirstItem(tour, { pinned, before });
  if (before.length === 0 && pinned.every(([position]) => position === 0 || position === n - 1))
    return { problem: tour, tour, present };
  // The kernel's tours can fix only their ends.
  return {
    problem: custom({ n, pinned, before, name: "tsp", minimize: (order) => tspKind.value(tour, order) }),
    tour,
    present,
  };
}
