import { least } from "../../core/integers.portable.ts";

const NONE = 0x7fffffff;

/** A row of whole numbers that finds its first one within a bound, in O(log n): a segment tree of minima. */
export class FirstWithin {
  private readonly leaves: i32;
  private readonly minima: Ints;

  constructor(length: i32, workspace: Memory) {
    let leaves = 1;
    while (leaves < length) leaves *= 2;
    this.leaves = leaves;
    this.minima = workspace.ints(2 * leaves);
    this.minima.fill(NONE, 0, 2 * leaves);
  }

  /** The entry must be empty. */
  put(index: i32, value: i32): void {
    for (let node = this.leaves + index; node > 0 && this.minima[node] > value; node >>= 1) this.minima[node] = value;
  }

  /** Empties the first entry that is at most `bound`, and returns its index; −1 if there is none. */
  take(bound: i32): i32 {
    const minima = this.minima;
    if (minima[1] > bound) return -1;
    let leaf = 1;
    while (leaf < this.leaves) leaf = minima[2 * leaf] <= bound ? 2 * leaf : 2 * leaf + 1;
    minima[leaf] = NONE;
    for (let node = leaf >> 1; node > 0; node >>= 1) minima[node] = least(minima[2 * node], minima[2 * node + 1]);
    return leaf - this.leaves;
  }
}
