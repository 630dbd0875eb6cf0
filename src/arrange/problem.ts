import { checkInteger, checkList, checkType } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { copyPairs, type Labeller, Pins } from "../problems/constraints.ts";
import type { CustomInput, Fitness } from "../problems/custom.ts";
import type { Problem } from "../problems/index.ts";
import type { Metric, PointInput } from "../problems/points.ts";
import { repairFor } from "../problems/precedence.ts";
import { tsp, tspKind, type TspProblem } from "../problems/tsp.ts";

/** What makes one order of the items better than another. With none of the first three, it is their coordinates. */
export interface Arrangement<Item> {
  /** The cost of putting `b` right after `a`; Infinity or null forbids that. It is asked once for each pair. */
  distance?: (a: Item, b: Item) => number | null;
  /** The cost of a whole order. It may return a promise. */
  minimize?: Fitness<Item>;
  maximize?: Fitness<Item>;
  /** For coordinates. */
  metric?: Metric;
  /** A path, whose last item is not followed by its first. */
  open?: boolean;
  first?: Item;
  last?: Item;
  /** `[position, item]`: the item stays there. */
  pinned?: readonly (readonly [position: number, item: Item])[];
  /** `[earlier, later]`: the one item comes somewhere before the other. */
  before?: readonly (readonly [earlier: Item, later: Item])[];
}

export const ARRANGEMENT_KEYS = [
  "distance",
  "minimize",
  "maximize",
  "metric",
  "open",
  "first",
  "last",
  "pinned",
  "before",
];

function nameOf(item: unknown): string | undefined {
  const { name, label, title, id } = Object(item) as Record<string, unknown>;
  const text = [item, name, label, title, id].find((each) => typeof each === "string" || typeof each === "number");
  return text === undefined ? undefined : String(text);
}

function constraintsOf<Item>(
  items: readonly Item[],
  how: Arrangement<Item>,
): { pinned: number[][]; before: number[][] } {
  const n = items.length;
  const label: Labeller = (index) =>
    nameOf(items[index]) === undefined ? `items[${index}]` : quote(nameOf(items[index]));
  const indexOf = (role: string, item: unknown): number => {
    const index = items.indexOf(item as Item);
    if (index < 0)
      throw new InputError(
        `${role} has ${quote(nameOf(item) ?? item)}, which is not one of the items: give the item itself`,
      );
    if (index !== items.lastIndexOf(item as Item))
      throw new InputError(`${role} has ${label(index)}, which is among the items twice`);
    return index;
  };
  const pairsOf = (role: "pinned" | "before"): number[][] => {
    const toIndex = (item: unknown, side: number): unknown =>
      role === "pinned" && side === 0 ? item : indexOf(role, item);
    return copyPairs(
      role,
      Array.from(checkList(role, how[role] ?? []), (pair) => Array.from(checkList(`each of ${role}`, pair), toIndex)),
      n,
    );
  };
  const [pinned, before] = [pairsOf("pinned"), pairsOf("before")];
  if (how.first !== undefined) pinned.push([0, indexOf("first", how.first)]);
  if (how.last !== undefined) pinned.push([n - 1, indexOf("last", how.last)]);
  // The problem would refuse a contradiction too, but knows the items only by their numbers.
  const pins = pinned.length + before.length > 0 ? new Pins(n, pinned, label) : undefined;
  if (pins && before.length > 0) repairFor(n, pins, before, label);
  return { pinned, before };
}

function tourOf<Item>(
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
