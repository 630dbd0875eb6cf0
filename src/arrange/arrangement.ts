import type { Fitness } from "../problems/custom/custom.ts";
import type { Problem } from "../problems/index.ts";
import type { Metric, PointInput } from "../problems/tsp/distances/points.ts";

/** What makes one order of the items better than another. With none of the first three, it is their coordinates. */
export interface Arrangement<Item> {
  /** The cost of putting `b` right after `a`; Infinity or null forbids that. It is asked once for each pair. */
  distance?: ((a: Item, b: Item) => number | null) | undefined;
  /** The cost of a whole order. It may return a promise. */
  minimize?: Fitness<Item> | undefined;
  maximize?: Fitness<Item> | undefined;
  /** Makes the items strokes, each from its first point to its second. The value is the travel between them. */
  ends?: ((item: Item) => ArrayLike<PointInput>) | undefined;
  /** Whether strokes may be run from their end to their start. */
  reversible?: boolean | undefined;
  /** Where the trip starts, and a round trip ends: a point that is no item. A `distance` gets it as it is. */
  origin?: PointInput | Item | undefined;
  /** For coordinates. */
  metric?: Metric | undefined;
  /** A path, whose last item is not followed by its first. */
  open?: boolean | undefined;
  first?: Item | undefined;
  last?: Item | undefined;
  /** `[position, item]`: the item stays there. */
  pinned?: readonly (readonly [position: number, item: Item])[] | undefined;
  /** `[earlier, later]`: the one item comes somewhere before the other. */
  before?: readonly (readonly [earlier: Item, later: Item])[] | undefined;
}

export const ARRANGEMENT_KEYS = [
  "distance",
  "minimize",
  "maximize",
  "ends",
  "reversible",
  "origin",
  "metric",
  "open",
  "first",
  "last",
  "pinned",
  "before",
];

export function nameOf(item: unknown): string | undefined {
  const { name, label, title, id } = Object(item) as Record<string, unknown>;
  const text = [item, name, label, title, id].find((each) => typeof each === "string" || typeof each === "number");
  return text === undefined ? undefined : String(text);
}

/** Where each item stands, the last place first. */
export function indicesByItem(items: readonly unknown[]): Map<unknown, number[]> {
  const places = new Map<unknown, number[]>();
  for (let index = items.length - 1; index >= 0; index--) {
    const indices = places.get(items[index]) ?? [];
    indices.push(index);
    places.set(items[index], indices);
  }
  return places;
}

/** An order of the items, as the caller sees it. */
export interface Presented {
  solution: number[];
  reversed?: boolean[];
  /** Where it may differ from the problem's. */
  value?(): number;
}

/** The problem that the items make, and the way between its solutions and their orders. */
export interface Formulation {
  problem: Problem;
  present(solution: number[]): Presented;
  solutionOf(order: number[]): number[];
}
