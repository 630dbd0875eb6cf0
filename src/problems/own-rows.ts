/** From this many numbers on, a second copy would cost more time and memory than it is worth. */
const LEAST_SHARED = 2 ** 19;

const own = new WeakSet<object>();

/** Notes that a list of rows was made here, as arrays of numbers, and is not a caller's. */
export function markOwn(rows: number[][]): number[][] {
  own.add(rows);
  return rows;
}

/** Whether rows may be checked where they lie. A caller's are always copied, since the caller may change them. */
export function mayShare(rows: ArrayLike<unknown>, width: number): rows is number[][] {
  return rows.length * width >= LEAST_SHARED && own.has(rows);
}
