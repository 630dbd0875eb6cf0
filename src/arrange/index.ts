import { custom } from "../problems/custom/custom.ts";
import { solve } from "../solver/solve.ts";
import { type Arranged, type ArrangeOptions, arrangeWith } from "./arrange-with.ts";

/**
 * Puts your own objects in the best order that `auto` finds: the shortest tour through their coordinates, or by
 * `distance`, `minimize` or `maximize`.
 */
export function arrange<Item>(items: Iterable<Item>, options: ArrangeOptions<Item> = {}): Promise<Arranged<Item>> {
  return arrangeWith({ solve, custom }, items, options);
}
