/** The high 32 bits of word · bound, given the low 32. The product is rounded by far less than the half added. */
export function highHalf(word: number, bound: number, low: number): number {
  return (((word >>> 0) * bound - (low >>> 0)) * 2 ** -32 + 0.5) | 0;
}

/** The same for a bound up to 2^16, which needs no floating point. */
export function highHalfBySmall(word: number, bound: number, low: number): number {
  return (Math.imul(word >>> 16, bound) + (~low >>> 16)) >>> 16;
}
