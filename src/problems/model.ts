import type { ProblemCode } from "../core/codes.portable.ts";
import type { Coding } from "../spaces/coding.ts";
import type { MoveName } from "../spaces/moves.ts";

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
  /** The step to which the problem's numbers are rounded, in their own unit. Left out where that is 1 / scale. */
  readonly rounding?: number;
  /** Lower scores carry a penalty, and their value is infinite. Left out where only −Infinity is infeasible. */
  readonly leastFeasible?: number;
  readonly defaultMove: MoveName;
  /** What the kernel's class for this problem reads. */
  readonly data: Float64Array;
  /** From scratch. */
  score(order: Int32Array): number;
  /** The same for a plain array, which a user's function may keep. Left out where it would need copying anyway. */
  readonly scoreCopy?: (copy: number[]) => number;
  /** The change of score by one move, for the moves whose change a user's function gives. */
  readonly gains?: Partial<Record<MoveName, Gain>>;
  /** An optimal order by the problem's own numbers, for up to MOST_FOR_DYNAMIC_PROGRAMMING items. `labels` lists the items, and settles ties. Left out where only enumeration would do. */
  dynamicProgram?(labels: readonly number[]): number[];
  /** The same for a function that may return a promise. */
  scoreSoon?(order: Int32Array): number | PromiseLike<number>;
  /** For such a function: the model for one run, which has a `deferral`. */
  forRun?(concurrency: number): Model;
  readonly deferral?: Deferral;
  /** Set where the score comes from a user's function, which need not give the same answer twice. */
  readonly foreign?: boolean;
  /** Set where that function has a kernel of its own. */
  readonly compiled?: CompiledModel;
  /** What scoring has come across, since the last call, that the user should know. */
  takeNotice?(): string | undefined;
  /** Set where only the local search and `exact` know the problem, and the others have each order repaired and scored whole. */
  readonly isRepaired?: boolean;
  /** Left out where the order is the solution. */
  readonly coding?: Coding;
}

export type Gain = (order: Int32Array, first: number, second: number) => number;

export interface CompiledModel {
  /** The name of the file that it was compiled from. */
  readonly source: string;
  /** Deflated, and in base64. Undefined where another release built it. */
  readonly kernel: string | undefined;
  readonly sign: number;
  /** The same functions, slowly, on arrays that refuse an index out of range. */
  readonly guarded: Pick<Model, "score" | "gains">;
  /** Call where the two languages differ in the last digits. */
  noteDrift(): void;
}

/** Thrown to break off a step whose scores are not in yet. The step must leave the search as it found it. */
export const WAITING = Symbol("waiting");

/** How a run waits for an asynchronous function. deferred.ts explains it. */
export interface Deferral {
  /** Whether the function has turned out to return promises. */
  readonly isActive: boolean;
  /** Call before scores are acted on. It throws WAITING unless all are in. */
  settle(): void;
  /** Call once a step is through. */
  commit(): void;
  /** Resolves when the scores are in, the seconds are over or the signal aborts. */
  wait(seconds: number, signal?: AbortSignal): Promise<void>;
}

/** All that the rest of the library knows about one type of problem. */
export interface ProblemKind<Problem> {
  /** Validates again: a problem is plain data, which may have been posted or changed. */
  recheck(problem: Problem): Problem;
  minimizes(problem: Problem): boolean;
  /** The rules that it can keep. Left out where it keeps none. */
  readonly rules?: readonly ("pinned" | "before")[];
  /** Left out where none is known. */
  optimum?(problem: Problem): number | undefined;
  /** Whether a climb by this move is sure to get there, in polynomial time. Left out where just the default move is. */
  reachesOptimum?(problem: Problem, move: MoveName): boolean;
  /** The evaluations of a climb that is not sure to get there, where it gets more than `defaultBudget`. */
  budgetToOptimum?(problem: Problem): number;
  /** With a known optimum: whether RLS gets there in fewer evaluations than the GA. */
  rlsLeads?(problem: Problem, move: MoveName): boolean;
  /** The λ that theory suggests at each value. Left out where there is no such theory. */
  theoryLambda?(problem: Problem): (value: number) => number;
  /** Whether the engines know which of its moves can matter. */
  readonly fastForwards?: boolean;
  /** The evaluations of a run that nothing else ends, where not 1e7. */
  readonly defaultBudget?: number;
  /** Left out where the local search has no steps for it. */
  localSearch?(
    problem: Problem,
    model: Model,
  ): {
    /** The evaluations of a run that nothing else ends: a few seconds' worth at most, unless n is very large. */
    budget: number;
    /** Whether it is ahead of annealing at this size. */
    leads: boolean;
    /** Why it does badly on this problem, if it does. */
    weakness?: string;
  };
  /** What is doubtful in its data, which each run says once. */
  warning?(problem: Problem): string | undefined;
  /** What its items are called, if the problem says. */
  names?(problem: Problem): readonly string[] | undefined;
  /** Left out where every permutation is a solution. Messages count items from `base`. */
  checkSolution?(problem: Problem, name: string, solution: unknown, base: number): void;
  /** Says what is wrong with a best solution whose value is infinite. `proven` if there is no better. */
  whyInfeasible?(problem: Problem, solution: ArrayLike<number>, proven: boolean): string;
  /** From scratch, with the problem's own numbers. */
  value(problem: Problem, solution: ArrayLike<number>): number;
  model(problem: Problem): Model;
  /** What makes two problems the same. Stored files hold its digest, so it must never change. */
  identity(problem: Problem): unknown[];
}

export const NO_DATA = new Float64Array(0);
