import { type AlgorithmCode, type Outcome, type PlanKind, ProblemCode } from "../portable/codes.ts";
import type { Model } from "../problems/model.ts";
import type { MoveName } from "../problems/moves.ts";
import type { StreamState } from "../random/generator.ts";

export type EngineName = "wasm" | "ts";

/** The running counts of a search. The solver owns them and an engine updates them. */
export interface Tally {
  /** The parent's. */
  score: number;
  bestScore: number;
  evaluations: number;
  iterations: number;
  /** Moves priced: the measure of work by which slices are sized. */
  moves: number;
  /** The λ of the last iteration. */
  lambda: number;
  /** Annealing: the worse neighbours accepted, and the sum of the losses of all worse neighbours. */
  stepsDown: number;
  lossOffered: number;
  /** Fast-forward: the λ of the next real iteration (0 until drawn), and the idle ones due and done before it. */
  dueLambda: number;
  idleDue: number;
  idleDone: number;
}

export function emptyTally(): Tally {
  return {
    score: -Infinity,
    bestScore: -Infinity,
    evaluations: 0,
    iterations: 0,
    moves: 0,
    lambda: 1,
    stepsDown: 0,
    lossOffered: 0,
    dueLambda: 0,
    idleDue: 0,
    idleDone: 0,
  };
}

/** One request to an engine. It pauses between iterations, once a count has reached its `until`. */
export interface Slice {
  untilIterations: number;
  untilMoves: number;
  untilEvaluations: number;
  /** Unlike the others, never passed: an iteration starts only if its greatest cost fits. */
  maxEvaluations: number;
  temperature: number;
  planLength: number;
  planKind: PlanKind;
}

export interface RandomState {
  /** Its unused moves are flat pairs of positions. */
  moves: StreamState;
  choices: StreamState;
}

export interface EngineSetup {
  model: Model;
  algorithm: AlgorithmCode;
  move: MoveName;
  practical: boolean;
  fastForward: boolean;
  /** Whether the parent can become worse, so that the best order needs a place of its own. */
  keepsBest: boolean;
  random: RandomState;
}

/** Both engines give the same run from the same setup, bit for bit. The arrays are live views. */
export interface Engine {
  readonly name: EngineName;
  readonly order: Int32Array;
  /** The best order while the parent is worse. Empty unless `keepsBest`. */
  readonly best: Int32Array;
  /** The position that each label stands for. Empty unless `usesLabels`. */
  readonly positions: Int32Array;
  /** Where λ control writes its plan. */
  readonly lambdas: Float64Array;
  /** Takes the order as the caller left it, and returns its score from scratch. */
  adopt(): number;
  /** Runs until an improvement or the end of the slice. */
  run(slice: Slice, tally: Tally): Outcome;
  saveRandom(): RandomState;
  /** Gives up the engine's memory. Its views must not be used again. */
  release(): void;
}

/** Climbing Ham by exchanges works on labels, not positions: see assembly/problems/ham/labelled.ts. */
export function usesLabels({ model, move, keepsBest }: EngineSetup): boolean {
  return model.code === ProblemCode.Ham && move === "exchange" && !keepsBest;
}

export function sliceIsOver(slice: Slice, tally: Tally): boolean {
  return (
    tally.iterations >= slice.untilIterations ||
    tally.moves >= slice.untilMoves ||
    tally.evaluations >= slice.untilEvaluations
  );
}
