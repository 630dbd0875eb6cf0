// What the figures of varied settings show of a sample.
import { describe } from "../../experiments/statistics.ts";
import { gapOf } from "../../experiments/sweep/gaps.ts";
import { expectedRuntimeOf, type Sample } from "../../experiments/sweep/samples.ts";
import { runsNote } from "./series.ts";

export interface Estimate {
  mean: number;
  /** The 95% confidence interval, where there is one. */
  low?: number | undefined;
  high?: number | undefined;
  /** Whether it is an expected runtime with unsolved runs. */
  isPartial?: boolean;
}

export interface Measure {
  label: string;
  isHigherBetter: boolean;
  isRuntime: boolean;
  /** Undefined where the runs give none. */
  of(sample: Sample): Estimate | undefined;
}

function meanOf(values: readonly number[], least = -Infinity): Estimate | undefined {
  const { mean, low, high } = describe(values);
  if (mean === null || !Number.isFinite(mean)) return undefined;
  return low === null || high === null ? { mean } : { mean, low: Math.max(least, low), high };
}

function runtimeOf(sample: Sample): Estimate | undefined {
  const { solvedEvaluations, values } = sample;
  const solved = solvedEvaluations.length;
  if (solved > 0 && solved < values.length) return { mean: expectedRuntimeOf(sample), isPartial: true };
  return meanOf(solvedEvaluations, 0);
}

/** The expected runtime where any run was solved, and otherwise the gap or the value. */
export function measureOf(samples: readonly Sample[]): Measure {
  const usual = { isHigherBetter: false, isRuntime: false };
  const { minimize } = samples[0].problem;
  if (samples.some(({ solvedEvaluations }) => solvedEvaluations.length > 0))
    return { ...usual, label: "Evaluations", isRuntime: true, of: runtimeOf };
  if (samples.every(({ problem }) => problem.bestKnown))
    return {
      ...usual,
      label: "Gap to the best known, %",
      of: ({ values, problem }) => meanOf(values.map((value) => gapOf(value, problem) ?? NaN)),
    };
  return {
    ...usual,
    label: `Value (${minimize ? "less" : "more"} is better)`,
    isHigherBetter: !minimize,
    of: ({ values }) => meanOf(values),
  };
}

export function measureNote({ isHigherBetter }: Measure, samples: readonly Sample[]): string {
  return `${isHigherBetter ? "Higher" : "Lower"} is better. Means of ${runsNote(samples.map(({ values }) => values.length))}`;
}
