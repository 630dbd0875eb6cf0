import { log } from "./math.ts";

/** How many of the 2^32 words must be rejected so that the rest spread evenly over `range` outcomes. */
export function biasedWords(range: number): number {
  return 4294967296 - Math.floor(4294967296 / range) * range;
}

/** Both positions of a move come from one word where that rejects at most one word in 128. */
export function pairFitsOneWord(size: number): boolean {
  return biasedWords(size * size) <= 33554432;
}

export enum Tolerance {
  Bits = 12,
}

/**
 * One of 2^12 evenly likely quantiles of the exponential law. Annealing accepts a loss below the temperature times
 * a random one: that is the chance exp(−loss / T), with no exponential in the loop.
 */
export function tolerance(index: number): number {
  return -log((index + 0.5) / 4096);
}
