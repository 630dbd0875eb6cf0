import type { Fitness } from "../problems/custom.ts";
import type { Metric } from "../problems/points.ts";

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

export function nameOf(item: unknown): string | undefined {
  const { name, label, title, id } = Object(item) as Record<string, unknown>;
  const text = [item, name, label, title, id].find((each) => typeof each === "string" || typeof each === "number");
  return text === undefined ? undefined : String(text);
}
