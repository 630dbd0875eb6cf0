import { checkInteger } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { copyPoints, isPoint, metricFor } from "../problems/points.ts";
import { tsp, type TspProblem } from "../problems/tsp.ts";
import { type Arrangement, nameOf } from "./arrangement.ts";

/** The item itself, or else the first of its usual fields that has the form of a point. */
function pointOf(item: unknown, index: number): unknown {
  if (isPoint(item)) return item;
  const { location, position, coords } = Object(item) as Record<string, unknown>;
  const point = [location, position, coords].find(isPoint);
  if (point !== undefined) return point;
  throw new InputError(
    `items[${index}] has no coordinates, such as { lat, lng } or { x, y }: give distance, minimize or maximize`,
  );
}

export function tourOf<Item>(
  items: readonly Item[],
  { distance, metric, open }: Arrangement<Item>,
  first?: number,
  last?: number,
): TspProblem {
  if (!distance) {
    const points = items.map(pointOf);
    const measure = metricFor(points, metric);
    return tsp({ points: copyPoints("items", points, measure), metric: measure, open, first, last });
  }
  if (metric !== undefined) throw new InputError("a metric applies to coordinates, not to a distance function");
  checkInteger("the number of items for a distance function", items.length, 1, LIMITS.matrixOrder);
  const between = (i: number, j: number): number | null => {
    const value = i === j ? 0 : distance(items[i], items[j]);
    if (value === null || (typeof value === "number" && value > -Infinity)) return value;
    throw new InputError(
      `distance returned ${quote(value)} for items[${i}] and items[${j}]: it must return a number at once`,
    );
  };
  const names = items.map(nameOf);
  const matrix = items.map((_, i) => items.map((_, j) => between(i, j)));
  return tsp({ matrix, open, first, last, names: names.includes(undefined) ? undefined : (names as string[]) });
}
