import { checkInteger } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { copyPoints, isPoint, type Metric } from "../problems/tsp/distances/points.ts";
import { measurablePoints } from "../problems/tsp/distances/suspect-points.ts";
import { tsp, type TspInput, tspKind } from "../problems/tsp/tsp.ts";
import { type Arrangement, type Formulation, nameOf } from "./arrangement.ts";
import { keepsRules, type Rules } from "./rules.ts";

/** The thing itself, or else the first of its usual fields that has the form of a point. */
export function pointOf(item: unknown): unknown {
  if (isPoint(item)) return item;
  const { location, position, coords } = Object(item) as Record<string, unknown>;
  return [location, position, coords].find(isPoint);
}

/** Whether an item's point is a bare pair under the key `location`, which on maps holds degrees. */
export function hasLocation(item: unknown): boolean {
  const point = pointOf(item);
  return Array.isArray(point) && point === Object(item).location;
}

/** A checked copy of some points, with the origin after them if there is one. `name` is what messages call them. */
export function placesOf(
  name: string,
  points: unknown[],
  { origin, metric }: Pick<Arrangement<unknown>, "origin" | "metric">,
  isCalledLocation = false,
): { points: number[][]; metric: Metric } {
  const { points: copies, metric: measure } = measurablePoints(name, points, metric, isCalledLocation);
  if (origin === undefined) return { points: copies, metric: measure };
  try {
    return { points: [...copies, copyPoints(name, [points[0], pointOf(origin)], measure)[1]], metric: measure };
  } catch {
    throw new InputError(`origin must be a point of the same kind as the ${name}, not ${quote(origin)}`);
  }
}

function byCoordinates(items: readonly unknown[], how: Pick<Arrangement<unknown>, "origin" | "metric">): TspInput {
  const points = items.map(pointOf);
  if (!points.includes(undefined)) return placesOf("items", points, how, hasLocation(items[0]));
  throw new InputError(
    `items[${points.indexOf(undefined)}] has no coordinates, such as { lat, lng } or { x, y }: give distance, ends, minimize or maximize`,
  );
}

function byDistance<Item>(
  items: readonly Item[],
  distance: NonNullable<Arrangement<Item>["distance"]>,
  { origin, metric, open }: Arrangement<Item>,
): TspInput {
  if (metric !== undefined) throw new InputError("a metric applies to coordinates, not to a distance function");
  const stops = origin === undefined ? items : [...items, origin as Item];
  checkInteger("the number of items for a distance function", stops.length, 1, LIMITS.matrixOrder);
  const label = (stop: number): string => (stop < items.length ? `items[${stop}]` : "origin");
  const between = (i: number, j: number): number | null => {
    const value = i === j || (open && j === items.length) ? 0 : distance(stops[i], stops[j]);
    if (value === null || (typeof value === "number" && value > -Infinity)) return value;
    throw new InputError(
      `distance returned ${quote(value)} for ${label(i)} and ${label(j)}: it must return a number at once`,
    );
  };
  const matrix = stops.map((_, i) => stops.map((_, j) => between(i, j)));
  // No path returns to the origin, and those legs must not make a symmetric matrix lopsided.
  if (open && origin !== undefined)
    for (const stop of items.keys()) matrix[stop][items.length] = matrix[items.length][stop];
  const names = stops.map((stop, k) => (k < items.length ? nameOf(stop) : "origin"));
  return { matrix, names: names.includes(undefined) ? undefined : (names as string[]) };
}

export function formulateTour<Item>(items: readonly Item[], how: Arrangement<Item>, rules: Rules): Formulation {
  const { distance, origin, open } = how;
  const legs = distance ? byDistance(items, distance, how) : byCoordinates(items, how);
  if (origin !== undefined) {
    const pinned = rules.pinned.map(([position, item]) => [position + 1, item]);
    const problem = tsp({ ...legs, open, first: items.length, pinned, before: rules.before });
    return {
      problem,
      present: (found) => ({ solution: found.slice(1) }),
      solutionOf: (order) => [items.length, ...order],
    };
  }
  const problem = tsp({ ...legs, open, ...rules });
  return {
    problem,
    // People put their depot first, so a round trip is returned from item 0, unless that would break a rule.
    present(found) {
      const start = found.indexOf(0);
      const turned = open || start <= 0 ? undefined : found.slice(start).concat(found.slice(0, start));
      if (!turned || !keepsRules(turned, rules)) return { solution: found };
      // A sum that starts elsewhere may differ in its last digit.
      return { solution: turned, value: () => tspKind.value(problem, turned) };
    },
    solutionOf: (order) => order,
  };
}
