import { checkInteger } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import type { PointInput } from "../problems/points.ts";
import { tsp, type TspProblem } from "../problems/tsp.ts";
import { type Arrangement, nameOf } from "./arrangement.ts";

export function tourOf<Item>(
  items: readonly Item[],
  { distance, metric, open }: Arrangement<Item>,
  first?: number,
  last?: number,
): TspProblem {
  if (!distance) {
    const pointOf = (item: Item): unknown => {
      const { location, position, coords } = Object(item) as Record<string, unknown>;
      return [item, location, position, coords].find(
        (each) =>
          Array.isArray(each) ||
          ArrayBuffer.isView(each) ||
          (typeof each === "object" &&
            ["x", "lat", "latitude", "geometry", "coordinates"].some((key) => key in Object(each))),
      );
    };
    const points = items.map(pointOf) as PointInput[];
    const lacking = points.findIndex((point) => point === undefined);
    if (lacking >= 0)
      throw new InputError(
        `items[${lacking}] has no coordinates, such as { lat, lng } or { x, y }: give distance, minimize or maximize`,
      );
    return tsp({ points, metric, open, first, last });
  }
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
  return tsp({ matrix, metric, open, first, last, names: names.includes(undefined) ? undefined : (names as string[]) });
}
