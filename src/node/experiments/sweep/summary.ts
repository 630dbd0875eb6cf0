import { join } from "node:path";
import type { Params } from "../../../core/params.ts";
import { toCsv } from "../../../formats/text/csv.ts";
import { writeWhole } from "../../files/write.ts";
import { describe } from "../statistics.ts";
import { gapOf, lossOf } from "./gaps.ts";
import { expectedRuntimeOf, paramNamesIn, type Sample, settingOf, type SweepData } from "./samples.ts";

/** A row of summary.csv. Figures about evaluations are over the solved runs only, and null if there are too few. */
export interface SummaryRow {
  problem: string;
  n: number;
  algorithm: string;
  fastForward: boolean;
  runs: number;
  solved: number;
  shareSolved: number;
  meanEvaluations: number | null;
  sdEvaluations: number | null;
  medianEvaluations: number | null;
  ci95Low: number | null;
  ci95High: number | null;
  meanOverN2: number | null;
  /** Up to the evaluation that first met the goal. Null too where a run of release 0.4.0 is among them. */
  meanFirstHit: number | null;
  /** All evaluations, of unsolved runs too, per solved run. */
  expectedRuntime: number | null;
  meanValue: number | null;
  sdValue: number | null;
  bestValue: number;
  /** The runs that stagnation restarted at least once. */
  restarted: number;
  /** As run, also by default. Null for the algorithms that take none. */
  move: string | null;
  meanSeconds: number;
  /** Unlike the mean, it is not swayed by a thread's first runs, which are slow. */
  medianSeconds: number;
  /** These four are there only for a problem with a best known value. Gaps are in percent of it. */
  bestKnown?: number;
  meanGap?: number | null;
  bestGap?: number | null;
  /** The runs that were as good, or better. */
  hits?: number;
  /** Its value of each varied setting and each param of a family, or null for none. Only where the sweep has any. */
  varied?: Record<string, Params[string] | null>;
}

export function bestOf({ problem, values }: Pick<Sample, "problem" | "values">): number {
  return values.reduce((best, next) => (problem.minimize ? Math.min(best, next) : Math.max(best, next)));
}

export function summaryOf(sample: Sample): SummaryRow {
  const { problem, values } = sample;
  const evaluations = describe(sample.solvedEvaluations);
  const value = describe(values);
  const seconds = describe(sample.seconds);
  const { bestKnown } = problem;
  const bestValue = bestOf(sample);
  return {
    problem: problem.name,
    n: problem.n,
    algorithm: sample.algorithm,
    fastForward: sample.fastForward,
    runs: values.length,
    solved: evaluations.count,
    shareSolved: evaluations.count / values.length,
    meanEvaluations: evaluations.mean,
    sdEvaluations: evaluations.deviation,
    medianEvaluations: evaluations.median,
    ci95Low: evaluations.low && Math.max(0, evaluations.low),
    ci95High: evaluations.high,
    meanOverN2: evaluations.mean && evaluations.mean / problem.n ** 2,
    expectedRuntime: evaluations.count > 0 ? expectedRuntimeOf(sample) : null,
    meanValue: value.mean,
    sdValue: Number.isNaN(value.deviation) ? null : value.deviation,
    bestValue,
    restarted: sample.restartedRuns,
    meanSeconds: seconds.mean ?? 0,
    medianSeconds: seconds.median ?? 0,
    ...(bestKnown !== undefined && {
      bestKnown,
      meanGap: gapOf(value.mean ?? NaN, problem),
      bestGap: gapOf(bestValue, problem),
      hits: values.filter((each) => lossOf(each, bestKnown, problem) <= 0).length,
    }),
    move: sample.move,
    meanFirstHit: sample.firstHits.length === evaluations.count ? describe(sample.firstHits).mean : null,
  };
}

export function summaryRows({ samples, manifest }: SweepData): SummaryRow[] {
  const names = [...new Set([...(manifest.varied ?? []), ...paramNamesIn(samples)])];
  return samples.map((sample) => ({
    ...summaryOf(sample),
    ...(names.length > 0 && {
      varied: Object.fromEntries(names.map((name) => [name, settingOf(sample, name) ?? null])),
    }),
  }));
}

const inSnakeCase = (key: string): string => key.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

/** Timings stay out of the file, so that a seed gives the same file on any machine. */
export function writeSummary(folder: string, rows: readonly SummaryRow[]): void {
  if (rows.length === 0) return;
  const keys = (Object.keys(rows.find((row) => "bestKnown" in row) ?? rows[0]) as (keyof SummaryRow)[]).filter(
    (key) => !key.endsWith("Seconds") && key !== "varied",
  );
  const fixed = keys.map(inSnakeCase);
  // The move has its column already.
  const varied = Object.keys(rows[0].varied ?? {}).filter((name) => name !== "move");
  const header = [...fixed, ...varied.map(inSnakeCase).map((name) => (fixed.includes(name) ? `param_${name}` : name))];
  const cell = (value: unknown): unknown =>
    typeof value === "number" && !Number.isInteger(value) ? Number(value.toPrecision(12)) : value;
  const cellsOf = (row: SummaryRow): unknown[] => [
    ...keys.map((key) => cell(row[key])),
    ...varied.map((name) => row.varied?.[name]),
  ];
  writeWhole(join(folder, "summary.csv"), toCsv([header, ...rows.map(cellsOf)]));
}
