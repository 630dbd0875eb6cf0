/** The most by which a sum of this size may be off through rounding, as 0.1 + 0.2 is from 0.3. It never hides a unit, or a cent. */
export function roundingAt(size: number): number {
  const share = 1e-13 * Math.abs(size);
  return share < 1e-3 ? share : 1e-3;
}

/** 0 for an excess that rounding explains. */
export function excessOf(amount: number, limit: number): number {
  return amount - limit > roundingAt(limit) ? amount - limit : 0;
}

// Math.max and Math.min would cost more in the kernel, for the sake of NaN.

export function greater(a: number, b: number): number {
  return a > b ? a : b;
}

export function lesser(a: number, b: number): number {
  return a < b ? a : b;
}
