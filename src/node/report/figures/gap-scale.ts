import type * as Plot from "@observablehq/plot";
import { lossOf } from "../../experiments/sweep/gaps.ts";
import type { Sample } from "../../experiments/sweep/samples.ts";
import { bestOf } from "../../experiments/sweep/summary.ts";
import { logAxis } from "./svg.ts";

/** Gaps to the best value of one problem: the best known, unless a run has done better. */
export class GapScale {
  readonly best: number;
  private readonly problem: Sample["problem"];
  private readonly label: string;
  /** The loss that is a gap of 1. */
  private readonly unit: number;

  constructor(samples: readonly Sample[]) {
    const [{ problem }] = samples;
    const { bestKnown } = problem;
    this.problem = problem;
    const found = bestOf({ problem, values: samples.map(bestOf) });
    const isKnown = bestKnown !== undefined && lossOf(found, bestKnown, problem) >= 0;
    this.best = isKnown ? bestKnown : found;
    this.unit = Math.abs(this.best) / 100 || 1;
    this.label = `Gap to the best ${isKnown ? "known" : "found"}${this.best === 0 ? ", which is 0" : ", %"}`;
  }

  gapOf(value: number): number {
    return lossOf(value, this.best, this.problem) / this.unit;
  }

  valueAt(gap: number): number {
    return this.best + (this.problem.minimize ? gap : -gap) * this.unit;
  }

  /** A logarithmic axis for these gaps. It has no 0, so that is drawn a step beyond the least of the others. */
  axisFor(gaps: readonly number[]): { zero: number; domain: number[]; axis: Plot.AxisXOptions & Plot.AxisYOptions } {
    const positive = gaps.filter((gap) => gap > 0 && gap < Infinity);
    const greatest = positive.reduce((most, gap) => Math.max(most, gap), 0) || 1;
    const least = positive.reduce((low, gap) => Math.min(low, gap), greatest);
    const lowestTick = 10 ** Math.floor(Math.log10(Math.max(least, greatest / 1e7)));
    const zero = lowestTick / 3;
    const { ticks, text, ...axis } = logAxis(this.label, [lowestTick, greatest * 1.3]);
    const hasZero = gaps.some((gap) => gap <= zero);
    return {
      zero,
      domain: [(hasZero ? zero : lowestTick) / 1.3, greatest * 1.3],
      axis: {
        ...axis,
        ticks: [...(hasZero ? [zero] : []), ...(ticks as number[])],
        text: (tick: number) => (tick === zero ? "0" : (text as (tick: number) => string)(tick)),
      },
    };
  }
}
