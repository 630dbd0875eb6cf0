import type { RunOptions } from "../../../algorithms/options.ts";
import type { Items } from "../../../formats/items.ts";
import type { Numbering } from "../../../formats/plans/instance.ts";
import type { PlanRequest } from "../../../formats/rosters/request.ts";
import type { Roster } from "../../../formats/rosters/roster.ts";
import type { Total } from "../../../formats/rosters/totals.ts";
import type { Tabulated } from "../../../plan/tabulate.ts";
import type { TspProblem } from "../../../problems/tsp/tsp.ts";
import { type ProblemFlags, type SearchFlags } from "../flags.ts";

export interface PlanFlags
  extends
    Omit<PlanRequest, "origin" | "destination" | "groups" | "open" | "travelTimes">,
    Pick<ProblemFlags, "instance" | "columns" | "metric" | "open">,
    Pick<SearchFlags, "maxEvaluations" | "timeLimit" | "patience" | "target" | "engine">,
    Pick<RunOptions, "seed"> {
  /** A count, "any", or the path of a table. */
  groups?: number | string;
  origin?: string;
  destination?: string;
  travelTimes?: string;
  travelUnit?: string;
  headings?: string;
  json?: boolean;
  out?: string;
  plot?: string;
  checkpoint?: string;
  checkpointEvery?: number;
}

/** Its places are rows. */
export interface JobGroup {
  /** From a table of the groups. */
  readonly name?: string | undefined;
  readonly origin?: number | undefined;
  readonly destination?: number | undefined;
  readonly reloadsAt?: number | undefined;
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
  /** Where there is travel: the places of all rows, and what the file says of them. */
  readonly tour?: TspProblem | undefined;
  readonly items?: Items | undefined;
  readonly hasTravel: boolean;
  readonly groups: readonly JobGroup[];
  /** For a benchmark. */
  readonly numbering?: Numbering | undefined;
}
