import type { RunOptions } from "../../../algorithms/options.ts";
import type { Items } from "../../../formats/items.ts";
import type { PlanRequest } from "../../../formats/rosters/request.ts";
import type { Roster } from "../../../formats/rosters/roster.ts";
import type { Total } from "../../../formats/rosters/totals.ts";
import type { Tabulated } from "../../../plan/tabulate.ts";
import type { TspProblem } from "../../../problems/tsp/tsp.ts";
import type { ProblemFlags } from "../flags.ts";

export interface PlanFlags
  extends
    Omit<PlanRequest, "origin" | "groups" | "open">,
    Pick<ProblemFlags, "instance" | "columns" | "metric" | "open" | "groups">,
    Pick<RunOptions, "maxEvaluations" | "timeLimit" | "patience" | "target" | "seed" | "engine"> {
  origin?: string;
  headings?: string;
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
  readonly totals: Total[];
  /** How the file was understood. */
  readonly guesses: string[];
  writeTime(time: number): string;
  /** Where there is travel: the places of all rows, what the file says of them, and the origin's row. */
  readonly tour?: TspProblem | undefined;
  readonly items?: Items | undefined;
  readonly origin?: number | undefined;
  readonly isBenchmark: boolean;
}
