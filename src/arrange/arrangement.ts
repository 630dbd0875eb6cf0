import type { Fitness } from "../problems/custom.ts";
import type { Metric } from "../problems/points.ts";

/** What makes one order of the items better than another. With none of the first three, it is their coordinates. */
export interface Arrangement<Item> {
  /** The cost of putting `b` right after `a`; Infinity or null forbids that. It is asked once for each pair. */
  distance?: ((a: Item, b: Item) => number | null) | undefined;
  /** The cost of a whole order. It may return a promise. */
  minimize?: Fitness<Item> | undefined;
  maximize?: Fitness<Item> | undefined;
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
