import type { TracePoint } from "../../../solver/run/trace.ts";
import type { RunRecord } from "../../experiments/sweep/record.ts";
import type { Sample } from "../../experiments/sweep/samples.ts";

/** Some runs of one algorithm, on the problem that a figure is about. */
export interface Traced {
  sample: Sample;
  runs: RunRecord[];
}

/** A run's improvements and its end, in evaluations or in seconds. */
export interface Course {
  trace: TracePoint[];
  end: number;
}

export interface Followed {
  sample: Sample;
  courses: Course[];
}

export function byEvaluations(traced: readonly Traced[]): Followed[] {
  return traced.map(({ sample, runs }) => ({
    sample,
    courses: runs.map(({ trace, evaluations }) => ({ trace, end: evaluations })),
  }));
}

/** By the clock where that has ended runs, since algorithms differ in what an evaluation costs. */
export function byLimit(traced: readonly Traced[]): { unit: "Seconds" | "Evaluations"; followed: Followed[] } {
  const all = traced.flatMap(({ runs }) => runs);
  if (!all.some(({ stoppedBy }) => stoppedBy === "time") || !all.every(({ timeline }) => timeline))
    return { unit: "Evaluations", followed: byEvaluations(traced) };
  const courseOf = ({ timeline = [], seconds }: RunRecord): Course => ({
    trace: timeline.map(([at, value]) => [at, value, 1]),
    end: Math.max(seconds, timeline.at(-1)?.[0] ?? 0),
  });
  return { unit: "Seconds", followed: traced.map(({ sample, runs }) => ({ sample, courses: runs.map(courseOf) })) };
}
