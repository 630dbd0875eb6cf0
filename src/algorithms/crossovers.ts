import { CrossoverCode } from "../core/codes.portable.ts";
import type { Params } from "../core/params.ts";

/**
 * Gets its own copies of the parent and of the best mutant, and returns an offspring. `bias` is the paper's c, and
 * `random` is uniform on (0, 1), from the run's seed.
 */
export type Crossover = (
  parent: number[],
  mutant: number[],
  bias: number,
  random: () => number,
  params: Params,
) => ArrayLike<number>;

const CODES = { subsample: CrossoverCode.Subsample, cycle: CrossoverCode.Cycle };

export type CrossoverName = keyof typeof CODES;

export const CROSSOVER_NAMES = Object.keys(CODES) as CrossoverName[];

export function crossoverCodeOf(crossover: CrossoverName | Crossover): CrossoverCode {
  return typeof crossover === "function" ? CrossoverCode.Own : CODES[crossover];
}
