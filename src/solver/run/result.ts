import type { Identity } from "../../algorithms/settings.ts";
import type { Verdict } from "../../problems/verdict.ts";
import type { EngineName } from "../../search/engine.ts";
import type { TracePoint } from "./trace.ts";

export type StopReason = "optimum" | "target" | "evaluations" | "time" | "patience" | "abort" | "finished";

/** What every result says of its run. */
export interface RunReport {
  engine: EngineName;
  seed: number;
  evaluations: number;
  iterations: number;
  /** Spent searching. */
  seconds: number;
  stoppedBy: StopReason;
  /** The version of lambdaperm. A seed gives the same run within a release. */
  release: string;
}

export interface Result<Item = number> extends Omit<Identity, "move" | "variant">, RunReport, Verdict<Item> {
  /** The problem's name. */
  problem: string;
  n: number;
  /** Null for an algorithm that takes none. */
  move: Identity["move"] | null;
  variant: Identity["variant"] | null;
  /** The number of the evaluation that first met the optimum or the target. `evaluations` counts whole iterations. */
  firstHit: number | null;
  /** How many times stagnation restarted the search. */
  restarts: number;
  /** Numbered from 0. For several permutations it is a list of orders. */
  solution: number[];
  /** The stops' names in the order of the solution, where the problem has names. */
  names?: string[];
  trace?: TracePoint[];
}

export type SeveralResult = Omit<Result, "solution"> & { solution: number[][] };

export const MOST_ITEMS_COPIED_EAGERLY = 2 ** 17;

/** What all progress says. */
export interface RunProgress {
  /** Of the best so far. */
  readonly value: number;
  readonly feasible: boolean;
  readonly evaluations: number;
  readonly iterations: number;
  readonly seconds: number;
  /** From 0 to 1: the way gone toward the nearest of the optimum, the budget and the time limit. */
  readonly fraction: number;
}

export interface Progress extends RunProgress {
  /** The best so far. Above 2^17 items it is copied only when read, so read it during the call. */
  readonly solution: number[];
  /** The λ of the last iteration; null unless the algorithm is `ga`. */
  readonly lambda: number | null;
}
