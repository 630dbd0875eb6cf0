import { algorithmLabel } from "../../../algorithms/algorithm-text.ts";
import type { Identity } from "../../../algorithms/settings.ts";
import { meets } from "../../../core/ties.ts";
import type { Result, RunReport } from "../../../solver/run/result.ts";
import type { TracePoint } from "../../../solver/run/trace.ts";
import type { ProblemEntry } from "../store/manifest.ts";
import { isRunNumber } from "../store/run-set.ts";
import type { RecordFormat } from "../store/store.ts";
import type { Improvement } from "./improvements.ts";

/** A line of runs.jsonl. */
export interface RunRecord extends Identity, RunReport, Pick<Result, "problem" | "n" | "restarts"> {
  /** From 1. */
  run: number;
  /** JSON turns an infeasible run's infinity into null. */
  value: number | null;
  trace: TracePoint[];
  /** Release 0.4.0 stored neither. The budget is the most evaluations that it could have made. */
  firstHit?: number | null;
  budget?: number;
  /** Far more finely than the trace, for an export. Release 0.4.0 stored none. */
  improvements?: Improvement[];
  /** What its algorithm had for itself in the sweep, as in `move=jump`. */
  settings?: string;
  /** Under a time limit: the best value by the clock, thinned as the trace is. */
  timeline?: [seconds: number, value: number][];
  /** With a known optimum: the best value within each budget of budgets.ts below its evaluations. Release 0.3.0 stored none. */
  byBudget?: (number | null)[];
}

type Method = Omit<Identity, "seed"> & Pick<RunRecord, "settings">;

/** How the sweep was asked for a run's algorithm. The runs of `auto` stay apart from those of the one it picked. */
export function sweptAs(run: Method): string {
  // Of the λ that `auto` picks, only a number depends on the options.
  const asked = run.requested
    ? { ...run, algorithm: "auto", lambda: typeof run.lambda === "number" ? run.lambda : null }
    : run;
  return algorithmLabel(asked) + (run.settings ? `:${run.settings}` : "");
}

/** Fast-forwarded runs are cells of their own, so the two kinds are never pooled. */
export function cellKey(cell: Method & Pick<RunRecord, "problem" | "n">): string {
  return `${cell.n} ${cell.fastForward} ${sweptAs(cell)} ${cell.problem}`;
}

export function pickOf({ algorithm, move }: Method): string {
  return move === "learned" ? move : algorithm;
}

/** A later release's `auto` may pick another algorithm for a cell. The runs of the two are never pooled. */
export function sampleKey(record: Parameters<typeof cellKey>[0]): string {
  return `${pickOf(record)} ${cellKey(record)}`;
}

/** It goes by the value, since the plain GA may evaluate the optimum and not stop. An exact search proves its own. */
export function isSolved({ stoppedBy, value }: RunRecord, problem: ProblemEntry, target: unknown): boolean {
  if (value === null) return false;
  if (stoppedBy === "optimum" && problem.optimum === null) return true;
  // Folders of release 0.2.0 state no rounding, but only a function can be noisy.
  if (stoppedBy === "target" && problem.type !== "custom") return true;
  return [problem.optimum, target].some(
    (goal) => typeof goal === "number" && meets(value, goal, problem.minimize, problem),
  );
}

export const RUN_FORMAT: RecordFormat<RunRecord> = {
  file: "runs.jsonl",
  summed: false,
  isRecord(line): line is RunRecord {
    const record = (line ?? {}) as Partial<RunRecord>;
    const { run, problem, algorithm, stoppedBy, release, n, evaluations, seconds, value, fastForward, trace } = record;
    return (
      isRunNumber(run) &&
      [problem, algorithm, stoppedBy, release].every((text) => typeof text === "string") &&
      [n, evaluations, seconds, value === null ? 0 : value].every(Number.isFinite) &&
      typeof fastForward === "boolean" &&
      Array.isArray(trace) &&
      trace.every((point) => Array.isArray(point) && point.length >= 3)
    );
  },
  cellOf: cellKey,
  runsOf: (record) => [record.run],
};
