// Dynamic programs over the sets of items that can open an order. Both take about 2^n · n² steps.

/** The states that a program fills in, which count as its evaluations. */
export function statesFor(size: number): number {
  return size * 2 ** (size - 1);
}

export const MOST_FOR_DYNAMIC_PROGRAMMING = 16;

/**
 * The order of `size` items with the greatest sum of `gain(before, last, item)`, where `before` is the set of the
 * items before `item`, as bits, and `last` the one just before it, or −1; plus `closing(item)` for the final one.
 * Where the gain does not depend on `last`, leave `closing` out. Undefined if every sum is −Infinity.
 */
export function bestOrder(
  size: number,
  gain: (before: number, last: number, item: number) => number,
  closing?: (item: number) => number,
): number[] | undefined {
  const sets = 2 ** size;
  const scores = new Float64Array(sets * size).fill(-Infinity);
  /** For each set, the item that ends its best order; and for each state, the item before the last. */
  const bestEnds = new Int8Array(sets).fill(-1);
  const previous = new Int8Array(sets * size);
  for (let set = 1; set < sets; set++) {
    for (let item = 0, best = -Infinity; item < size; item++) {
      const before = set & ~(1 << item);
      if (before === set) continue;
      const state = set * size + item;
      // Bit k + 1 stands for the item k, so that bit 0 can stand for none.
      for (let lasts = closing && before ? before << 1 : 1 << (bestEnds[before] + 1); lasts > 0; lasts &= lasts - 1) {
        const last = 30 - Math.clz32(lasts & -lasts);
        const score = (last < 0 ? 0 : scores[before * size + last]) + gain(before, last, item);
        if (score <= scores[state]) continue;
        scores[state] = score;
        previous[state] = last;
      }
      const total = scores[state] + (closing && set === sets - 1 ? closing(item) : 0);
      if (total > best) [best, bestEnds[set]] = [total, item];
    }
  }
  if (size > 0 && bestEnds[sets - 1] < 0) return undefined;
  const order: number[] = [];
  for (let set = sets - 1, item = bestEnds[set]; set > 0; set ^= 1 << order[0]) {
    order.unshift(item);
    item = previous[set * size + item];
  }
  return order;
}
