import type { Identity } from "../../algorithms/settings.ts";
import type { EngineName } from "../../search/engine.ts";
import type { TracePoint } from "./trace.ts";

export type StopReason = "optimum" | "target" | "evaluations" | "time" | "patience" | "abort" | "finished";

export interface Result extends Identity {
  /** The problem's name. */
  problem: string;
  n: number;
  engine: EngineName;
  /** In the problem's own sign, recomputed from scratch. */
  value: number;
  evaluations: number;
  iterations: number;
  /** How many times stagnation restarted the search. */
  restarts: number;
  /** Spent searching. */
  seconds: number;
  stoppedBy: StopReason;
  /** The version of lambdaperm. A seed gives the same run within a release. */
  release: string;
  /** Numbered from 0. For several permutations it is a list of orders. */
  solution: number[];
  /** The stops' names in the order of the solution, where the problem has names. */
  names?: string[];
  trace?: TracePoint[];
}

export const MOST_ITEMS_COPIED_EAGERLY = 2 ** 17;

export interface Progress {
  /** The best so far. */
  readonly value: number;
  /** The best so far. Above 2^17 items it is copied only when read, so read it during the call. */
  readonly solution: number[];
  readonly evaluations: number;
  readonly iterations: number;
  readonly seconds: number;
  /** The λ of the last iteration; null unless the algorithm is `ga`. */
  readonly lambda: number | null;
  /** From 0 to 1: the way gone toward the nearest of the optimum, the budget and the time limit. */
  readonly fraction: number;
}
