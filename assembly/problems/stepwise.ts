import { positionAt } from "../../src/portable/move-ends";
import { applyMove, undoList } from "../moves";
import { firstOf, secondOf } from "../moves/list";
import { tally } from "../state";

/** Prices a list for a problem that knows the gain of one move. The last move need not be applied. */
export function priceStepwise<Problem>(problem: Problem, list: usize, length: i32): f64 {
  let score = tally.score;
  for (let k = 0; k < length; k++) {
    score += problem.gainOf(firstOf(list, k), secondOf(list, k));
    if (k < length - 1) applyMove(firstOf(list, k), secondOf(list, k));
  }
  undoList(list, length - 1);
  return score;
}

/**
 * The gain of any move, for a problem that can score the part of its value which a stretch of positions decides.
 * It is what a move costs until the problem has a formula for it.
 */
export function gainByStretch<Problem>(problem: Problem, first: i32, second: i32): f64 {
  const low = positionAt(min(first, second));
  const high = positionAt(max(first, second));
  const before = problem.scoreOfStretch(low, high);
  applyMove(first, second);
  const after = problem.scoreOfStretch(low, high);
  applyMove(second, first);
  return after - before;
}
