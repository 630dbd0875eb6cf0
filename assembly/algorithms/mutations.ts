import { Mutator } from "../../src/algorithms/ea/mutator.portable";
import { Outcome } from "../../src/core/codes.portable";
import { DRAWN, setMove } from "../moves/list";
import { MoveBuffer } from "../moves/move-buffer";
import { slice, tally } from "../state";
import { tryOffspring } from "./one-plus-one";

function listOf(mutator: Mutator, length: i32): usize {
  if (mutator.scrambles) {
    for (let k = 0; k < length; k++) setMove(DRAWN, k, mutator.firsts[k], mutator.seconds[k]);
    return DRAWN;
  }
  const list = MoveBuffer.peek(length);
  MoveBuffer.skip(length);
  return list;
}

/** The (1+1) EA under a mutation other than the paper's. A list may hold a move twice. */
export function runMutations<Problem>(problem: Problem, mutator: Mutator): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  do {
    const length = mutator.draw();
    if (tryOffspring<Problem>(problem, listOf(mutator, length), length)) return Outcome.Improved;
  } while (slice.singleStepsLeft(tally) > 0);
  return Outcome.Paused;
}
