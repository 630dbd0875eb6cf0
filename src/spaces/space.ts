import { freshStream, Stream } from "../core/random/generator.ts";
import { Words } from "../core/random/words.ts";
import { atOnce, type Stages } from "../core/stages.ts";
import type { MoveName } from "./moves.ts";

export interface Range {
  readonly start: number;
  readonly count: number;
}

/** What the solutions of a problem are, whatever their values. */
export interface Space {
  /** For messages, as in "ham has orders". */
  readonly noun: string;
  /** Those that a user may choose. `MOVES` says how each is applied, and how many there are. */
  readonly moves: readonly MoveName[];
  /** What is added to each entry for files and for printing. */
  readonly base: number;
  /** Set where not every pair of positions makes a move: where its first end may lie, and where its second then may. */
  readonly regions?: readonly (readonly [Range, Range])[] | undefined;
  /** Set at fixed weight. */
  readonly ones?: number;
  /** Set where a solution is a list of orders. */
  readonly parts?: readonly Range[];
  /** Makes the order of a uniform solution. Stored sweeps are checked against it, so it must never change. */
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

/** A coding in which each place of the order stands for one entry of the solution, so that a move changes few. */
export interface Placement {
  /** The solution's length. */
  readonly n: number;
  /** The positions and items that no place stands for. */
  readonly pinned: readonly (readonly number[])[];
  positionOf(order: Int32Array, place: number): number;
  entryAt(order: Int32Array, place: number): number;
}

/** Of a user's own problem. */
export interface OwnCoding extends Coding {
  readonly size: number;
  /** Not under `before`, where a repair may shift any item. */
  readonly placement?: Placement | undefined;
  /** Leaves the order alone, and returns a new array. */
  decode(order: ArrayLike<number>): number[];
}

/** For a function of which nothing is known. */
export function usualMoveOf({ moves }: Space): MoveName {
  return moves.includes("jump") ? "jump" : moves[0];
}

/** The order that a climb with this seed starts from. */
export function startIn(space: Space, size: number, seed: number): Int32Array {
  const order = new Int32Array(size);
  atOnce(space.randomise(order, new Words(freshStream(seed, Stream.Solver))));
  return order;
}
