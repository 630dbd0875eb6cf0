import { checkType } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import type { CustomInput, Fitness } from "../problems/custom/custom.ts";
import type { Problem } from "../problems/index.ts";
import type { Arrangement, Formulation } from "./arrangement.ts";
import { constraintsOf } from "./rules.ts";
import { formulateStrokes } from "./strokes.ts";
import { formulateTour } from "./tour.ts";

function checkArrangement<Item>(how: Arrangement<Item>): void {
  const { distance, minimize, maximize, metric, open, ends, origin, reversible } = how;
  for (const key of ["distance", "minimize", "maximize", "ends"] as const) checkType(key, how[key], "function");
  checkType("reversible", reversible, "boolean");
  if (reversible && !ends) throw new InputError("reversible applies to strokes: give their ends");
  const others = [distance, minimize && maximize, metric, open, ends, origin].some((each) => each !== undefined);
  if ((minimize ?? maximize) && others)
    throw new InputError(
      "minimize or maximize takes the whole order, so it goes without the other, and without distance, metric and open, ends or origin",
    );
}

/** The problem whose solutions stand for the orders of at least one item. */
export function* formulate<Item>(
  items: readonly Item[],
  how: Arrangement<Item>,
  custom: (input: CustomInput) => Problem,
): Stages<Formulation> {
  checkArrangement(how);
  const { minimize, maximize, ends } = how;
  const rules = yield* constraintsOf(items, how);
  const fitness = minimize ?? maximize;
  if (!fitness) return ends ? formulateStrokes(items, ends, how, rules) : formulateTour(items, how, rules);
  const onIndices: Fitness = (order) => fitness(order.map((index) => items[index]));
  const goal = { minimize: minimize && onIndices, maximize: maximize && onIndices };
  return {
    problem: custom({ n: items.length, ...rules, ...goal }),
    present: (solution) => ({ solution }),
    solutionOf: (order) => order,
  };
}
