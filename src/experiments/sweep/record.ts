import { algorithmLabel } from "../../base/algorithm-text.ts";
import type { Result } from "../../solver/run/result.ts";
import type { TracePoint } from "../../solver/run/trace.ts";
import type { Identity } from "../../solver/settings/settings.ts";
import { isRunNumber } from "../store/run-set.ts";
import type { RecordFormat } from "../store/store.ts";

/** A line of runs.jsonl: a result without its solution. */
export interface RunRecord extends Omit<Result, "solution" | "names" | "trace" | "value"> {
  /** From 1. */
  run: number;
  /** JSON turns an infeasible run's infinity into null. */
  value: number | null;
  trace: TracePoint[];
  /** What its algorithm had for itself in the sweep, as in `move=jump`. */
  settings?: string;
  /** Under a time limit: the best value by the clock, thinned as the trace is. */
  timeline?: [seconds: number, value: number][];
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

export function isSolved({ stoppedBy }: RunRecord): boolean {
  return stoppedBy === "optimum" || stoppedBy === "target";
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
      trace.every((point) => Array.isArray(point) && point.length === 3)
    );
  },
  cellOf: cellKey,
  runsOf: (record) => [record.run],
};
