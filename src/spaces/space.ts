import type { Words } from "../core/random/words.ts";
import type { Stages } from "../core/stages.ts";
import type { MoveName } from "./moves.ts";

/** What the solutions of a problem are, whatever their values. */
export interface Space {
  /** For messages, as in "ham has orders". */
  readonly noun: string;
  /** Those that a user may choose. `MOVES` says how each is applied, and how many there are. */
  readonly moves: readonly MoveName[];
  /** What is added to each entry for files and for printing. */
  readonly base: number;
  /** Makes a uniform solution. Stored sweeps are checked against it, so it must never change. */
  randomise(solution: Int32Array, words: Words): Stages;
  /** Refuses anything that is not a solution of size n. */
  check(name: string, solution: unknown, n: number): void;
}

/** The way between a user's solutions and the orders that a search works on. */
export interface Coding {
  encode(solution: ArrayLike<number>, order: Int32Array): void;
  /** Turns a copy of the order into the solution, in place if it can. */
  decode(order: number[]): number[];
}
