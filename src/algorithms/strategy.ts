import type { Outcome } from "../core/codes.portable.ts";
import type { StreamState } from "../core/random/generator.ts";
import type { Slice } from "../search/tally.portable.ts";
import type { ControlState } from "./ga/lambda/control.ts";

export interface StrategyState {
  control?: ControlState;
  restarts?: { count: number; due: number; words: StreamState };
  /** The random numbers of a user's mutation. */
  mutation?: StreamState;
  /** The local search's tape, in base64. Only the release that wrote it can read it. */
  localSearch?: { release: string; tape: string };
  /** Enumeration: a bit for each order, in base64. */
  tried?: string;
  cooling?: { temperature: number; stageStart: number; stageEnd: number };
  learning?: {
    turns: number;
    /** Whose turn it is, from which count of evaluations to which. */
    move: number;
    start: number;
    end: number;
    records: { change: number; tries: number; credit: number }[];
  };
}

/** What steers an engine between its calls: λ and restarts for the climbers, the temperature for annealing. */
export interface Strategy {
  readonly restarts: number;
  /** Completes the slice and makes one call of the engine, or does one step of its own. */
  advance(slice: Slice & { lambdas: Float64Array }): Outcome;
  /** Whether every solution has been accounted for. */
  isExhausted?(): boolean;
  save(): StrategyState;
}
