import { Tape } from "./tape.portable.ts";

/**
 * What a problem supplies to iterated local search. It holds a current solution and the last one that was kept.
 * Every call does a bounded piece of work. Tables and a half-built start are made again on resuming, so `prepare`, and
 * a `build` of several calls, must draw no random numbers.
 */
export abstract class Steps {
  /** Of the current solution. `descend` never lowers it. */
  score: number = 0;
  /** Candidates evaluated, and a rough count of all work, since the search last took them. */
  evaluations: i32 = 0;
  work: number = 0;
  /** The most evaluations of one call. */
  greatestCost: number = 1;
  /** The most numbers that `persist` writes. */
  stateLength: i32 = 0;
  /** The iterations of the first round, in which nothing worse is kept. */
  firstRound: number = 1;

  /** Works on tables that depend on the problem alone. Returns whether they are ready. */
  abstract prepare(): boolean;
  /** Makes a rough solution current, to have in hand while the start is built. Returns whether it has one. */
  abstract sketch(): boolean;
  /** Works on the start. Returns whether that has become the current solution. */
  abstract build(): boolean;
  abstract load(order: Ints): void;
  /** Returns whether the descent has ended. */
  abstract descend(): boolean;
  abstract kick(): void;
  abstract keep(): void;
  abstract revert(): void;
  /** The loss that is kept with a chance of 1/e when a round begins. */
  abstract temperature(): number;
  abstract store(order: Ints): void;
  abstract storeKept(order: Ints): void;
  abstract persist(tape: Tape): void;
}
