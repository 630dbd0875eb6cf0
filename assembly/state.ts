import { AlgorithmCode, Capacity, MoveCode } from "../src/portable/codes";

// Tally and Slice mirror the interfaces in src/engines/engine.ts, which explain the fields.

@unmanaged
export class Tally {
  score: f64;
  bestScore: f64;
  evaluations: f64;
  iterations: f64;
  moves: f64;
  lambda: f64;
  stepsDown: f64;
  lossOffered: f64;
  dueLambda: f64;
  idleDue: f64;
  idleDone: f64;
}

@unmanaged
export class Slice {
  untilIterations: f64;
  untilMoves: f64;
  untilEvaluations: f64;
  maxEvaluations: f64;
  temperature: f64;
  planLength: i32;
  planKind: i32;
}

@unmanaged
export class Setup {
  size: i32;
  algorithm: AlgorithmCode;
  move: MoveCode;
  practical: bool;
  fastForward: bool;
  /** m, the number of different moves. It outgrows 32 bits at n = 92,683. */
  moveCount: f64;
  /** Where the best order is kept while the parent is worse. */
  best: usize;
}

export const tally = changetype<Tally>(memory.data(offsetof<Tally>(), 8));
export const slice = changetype<Slice>(memory.data(offsetof<Slice>(), 8));
export const setup = changetype<Setup>(memory.data(offsetof<Setup>(), 8));

export const PLAN = memory.data(Capacity.Lambda * 8, 8);

export function sliceIsOver(): bool {
  return (
    tally.iterations >= slice.untilIterations ||
    tally.moves >= slice.untilMoves ||
    tally.evaluations >= slice.untilEvaluations
  );
}

/** How many iterations of one evaluation each this slice may run. */
export function singleStepsLeft(): i32 {
  const evaluations = min(slice.untilEvaluations, slice.maxEvaluations) - tally.evaluations;
  const steps = min(slice.untilIterations - tally.iterations, slice.untilMoves - tally.moves);
  return <i32>min(min(evaluations, steps), 268435456);
}

export function countSingleSteps(steps: i32, moves: i32): void {
  tally.iterations += steps;
  tally.evaluations += steps;
  tally.moves += moves;
}
