/** How many of the 2^32 words must be rejected so that the rest spread evenly over `range` outcomes. */
export function biasedWords(range: number): number {
  return range < 1 ? 0 : 4294967296 - Math.floor(4294967296 / range) * range;
}
