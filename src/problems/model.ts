import { ProblemCode } from "../core/codes.portable.ts";
import type { MoveName } from "../spaces/moves.ts";
import type { Coding, Placement, Space } from "../spaces/space.ts";
import type { DeferredScores } from "./deferred.ts";

/**
 * A problem as the engines see it: an order of the items 0..size−1 and a score to maximise. The score of a built-in
 * problem is a whole number (its value times `scale`, negated if minimised), so sums are exact in any order, an
 * incremental score never drifts, and the engines agree.
 */
export interface Model {
  readonly code: ProblemCode;
  readonly size: number;
  readonly scale: number;
  /** How far rounding to whole units may move a score from the value times the scale. */
  readonly slack: number;
  readonly defaultMove: MoveName;
  /** What the kernel's class for this problem reads. */
  readonly data: Float64Array;
  /** From scratch. */
  score(order: Int32Array): number;

  /** Left out where the order is the solution. */
  readonly coding?: Coding | undefined;
  /** Set where infeasible solutions have finite scores. */
  readonly penalties?: Penalties | undefined;
  /** Set where the score comes from a user's function, which need not give the same answer twice. */
  readonly blackBox?: BlackBox;
  /** An optimal order by the problem's own numbers, where few items allow that. `labels` lists them, and settles ties. */
  readonly dynamicProgram?: ((labels: readonly number[]) => number[]) | undefined;
}

export interface Penalties {
  /** Lower scores carry a penalty, and their value is infinite. */
  readonly leastFeasible: number;
  /** The step to which the problem's numbers would be rounded without penalties. Values within it tie. */
  readonly rounding: number;
  readonly warning: string | undefined;
}

/** Whether only the local search and `exact` know the problem, so that the others have each order repaired and scored whole. */
export function isRepaired({ code }: Model): boolean {
  return code === ProblemCode.RuledTour;
}

export function isAsynchronous({ blackBox }: Model): boolean {
  return blackBox?.deferral?.isActive === true;
}

/** The change of score by one move. */
export type Gain = (order: Int32Array, first: number, second: number) => number;

/** Turns a true score into the one that the search sees. */
export type Noise = (score: number, random: () => number, order: () => Int32Array) => number;

export interface BlackBox {
  readonly noise?: Noise | undefined;
  /** The user's deltas. They read the solution, which under a `placement` is not the order. */
  readonly gains: Partial<Record<MoveName, Gain>>;
  readonly placement?: Placement | undefined;
  readonly space: Space;
  /** The score, or a promise of it. */
  scoreSoon(order: Int32Array): number | PromiseLike<number>;
  /** The model for one run, which has a `deferral` if the function may return promises. */
  forRun(concurrency: number): Model;
  /** What scoring has come across that the user should know. A run takes them out. */
  readonly notices: Set<string>;
  /** The score of a plain array, which the function may keep. Left out where it would need copying anyway. */
  readonly scoreCopy?: ((copy: number[]) => number) | undefined;
  readonly deferral?: DeferredScores;
  readonly compiled?: CompiledModel;
}

export interface CompiledModel {
  /** The name of the file that it was compiled from. */
  readonly source: string;
  /** Deflated, and in base64. Undefined where another release built it. */
  readonly kernel: string | undefined;
  readonly sign: number;
  /** The same functions, slowly, on arrays that refuse an index out of range. */
  readonly guarded: Pick<Model, "score"> & Pick<BlackBox, "gains">;
  /** Call where the two languages differ in the last digits. */
  noteDrift(): void;
}

export const NO_DATA = new Float64Array(0);

/** Breaks the step off if the score has to be waited for. */
export function settledScore(model: Model, order: Int32Array): number {
  const score = model.score(order);
  model.blackBox?.deferral?.settle();
  return score;
}
