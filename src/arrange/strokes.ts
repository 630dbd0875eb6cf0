import { InputError, quote } from "../core/errors.ts";
import { isPoint } from "../problems/tsp/distances/points.ts";
import { tourAwaitingEnds } from "../problems/tsp/tsp.ts";
import type { Arrangement, Formulation } from "./arrangement.ts";
import type { Rules } from "./rules.ts";
import { placesOf, pointOf } from "./tour.ts";

export function formulateStrokes<Item>(
  items: readonly Item[],
  ends: NonNullable<Arrangement<Item>["ends"]>,
  how: Arrangement<Item>,
  rules: Rules,
): Formulation {
  const { distance, reversible, origin, open } = how;
  if (distance)
    throw new InputError(
      "ends go with coordinates: for one-way strokes, let distance measure from the end of one item to the start of the next",
    );
  const points = items.flatMap((item, index) => {
    const given = ends(item);
    const pair = given?.length === 2 ? Array.from(given, pointOf) : [];
    if (pair.length === 2 && pair.every(isPoint)) return pair;
    throw new InputError(
      `ends returned ${quote(given)} for items[${index}]: it must return two points, the start and the end`,
    );
  });
  const head = origin === undefined ? [] : [points.length];
  const input = { ...placesOf("ends", points, how), open, first: head[0], ...rules, name: "strokes" };
  return {
    problem: tourAwaitingEnds(input, reversible ? "reversible" : "one-way"),
    present(found) {
      const entries = items.map((_, k) => found[head.length + 2 * k]);
      return { solution: entries.map((stop) => stop >> 1), reversed: entries.map((stop) => stop % 2 === 1) };
    },
    solutionOf: (order) => head.concat(order.flatMap((item) => [2 * item, 2 * item + 1])),
  };
}
