import type { RunOptions } from "../../../algorithms/options.ts";
import type { Roster } from "../../../formats/plans/roster.ts";
import type { Timeline } from "../../../formats/plans/times.ts";
import type { Tabulated } from "../../../plan/tabulate.ts";
import type { Term } from "../../../plan/term.ts";
import type { TspProblem } from "../../../problems/tsp/tsp.ts";
import type { ProblemFlags } from "../flags.ts";

export interface PlanFlags
  extends
    Pick<ProblemFlags, "instance" | "columns" | "metric" | "open">,
    Pick<RunOptions, "maxEvaluations" | "timeLimit" | "patience" | "target" | "seed" | "engine"> {
  groups?: number;
  size?: [number, number];
  choose?: [number, number];
  balance?: string[];
  together?: string[];
  apart?: string[];
  reward?: string[];
  capacity?: string[];
  origin?: string;
  window?: string[];
  duration?: string;
  speed?: number;
  start?: string;
  end?: string;
  due?: string;
  weight?: string;
  makespan?: boolean;
  json?: boolean;
  out?: string;
  plot?: string;
  checkpoint?: string;
  checkpointEvery?: number;
}

/** A file as a plan's problem. Its items are the indices of the roster's rows. */
export interface Job {
  readonly name: string;
  readonly roster: Roster;
  readonly tabulated: Tabulated<number>;
  /** What to say of the rows of a group, each in a few words. */
  readonly totals: ((rows: readonly number[]) => string)[];
  readonly timeline: Timeline;
  /** Where there is travel: the places of all rows, and the origin's row. */
  readonly tour?: TspProblem | undefined;
  readonly origin?: number | undefined;
  readonly isBenchmark: boolean;
}

/** The terms that the flags ask for, as they are gathered. */
export interface Terms {
  costs: Record<string, Term<number>>;
  rules: Record<string, Term<number>>;
  totals: Job["totals"];
}
