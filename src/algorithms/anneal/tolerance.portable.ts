import { log } from "../../core/math.portable.ts";

export enum Tolerance {
  Bits = 12,
}

/**
 * One of 2^12 evenly likely quantiles of the exponential distribution. Annealing accepts a loss below the temperature times
 * a random one: that is the chance exp(−loss / T), with no exponential in the loop.
 */
export function tolerance(index: number): number {
  return -log((index + 0.5) / 4096);
}
