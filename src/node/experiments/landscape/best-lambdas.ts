import jStat from "jstat";
import { extentOf } from "../../../core/extent.ts";
import type { LandscapeCell } from "./cells.ts";

export interface BestLambdas {
  least: number;
  most: number;
  /** Over all the λ in the range, since the lowest of many noisy means is too low. */
  evaluationsPerImprovement: number;
}

/**
 * Of the cells at one distance, the range of the λ that no other beats at 5%, with Bonferroni's adjustment. A waiting
 * time is about exponential, so the logarithm of a mean of k has a variance of about 1/k.
 */
export function bestLambdas(cells: readonly LandscapeCell[]): BestLambdas {
  const z = jStat.normal.inv(1 - 0.05 / Math.max(1, cells.length - 1), 0, 1);
  const beats = (a: LandscapeCell, b: LandscapeCell): boolean =>
    Math.log(b.evaluationsPerImprovement / a.evaluationsPerImprovement) >
    z * Math.sqrt(1 / a.improvements + 1 / b.improvements);
  const unbeaten = cells.filter((cell) => !cells.some((other) => beats(other, cell)));
  const [least, most] = extentOf(unbeaten.map(({ lambda }) => lambda));
  const within = cells.filter(({ lambda }) => lambda >= least && lambda <= most);
  const evaluations = within.reduce((sum, cell) => sum + cell.evaluationsPerImprovement * cell.improvements, 0);
  const improvements = within.reduce((sum, cell) => sum + cell.improvements, 0);
  return { least, most, evaluationsPerImprovement: evaluations / improvements };
}
