// Math.min and Math.max would go through doubles in the kernel.

export function least(a: i32, b: i32): i32 {
  return a < b ? a : b;
}

export function most(a: i32, b: i32): i32 {
  return a > b ? a : b;
}

export function copyInts(to: Ints, from: Ints, count: i32): void {
  for (let k = 0; k < count; k++) to[k] = from[k];
}

export function swapInts(array: Ints, first: i32, second: i32): void {
  const value = array[first];
  array[first] = array[second];
  array[second] = value;
}

function sink(items: Ints, keys: Floats, at: i32, end: i32): void {
  for (let child = 2 * at + 1; child < end; at = child, child = 2 * at + 1) {
    if (child + 1 < end && keys[items[child + 1]] < keys[items[child]]) child++;
    if (keys[items[at]] <= keys[items[child]]) return;
    swapInts(items, at, child);
  }
}

/** Fills `items` with 0..count−1, the greatest key first (heapsort). */
export function sortByFallingKey(items: Ints, keys: Floats, count: i32): void {
  for (let k = 0; k < count; k++) items[k] = k;
  for (let at = count >> 1; at >= 0; at--) sink(items, keys, at, count);
  for (let end = count - 1; end > 0; end--) {
    swapInts(items, 0, end);
    sink(items, keys, 0, end);
  }
}

/** 1 if two labels are equal, without a branch, which would be mispredicted half the time. */
export function same(a: i32, b: i32): i32 {
  return ((a ^ b) - 1) >>> 31;
}
