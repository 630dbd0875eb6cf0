import { MoveCode } from "../../src/core/codes.portable";
import { plainMove, positionAt } from "../../src/spaces/move-ends.portable";
import { applyPlain, undoList } from "../moves";
import { firstOf, secondOf } from "../moves/list";
import { setup, tally } from "../state";

/** Evaluates a list for a problem that knows the gain of one plain move. The last move need not be applied. */
export function evaluateStepwise<Problem>(problem: Problem, list: usize, length: i32): f64 {
  let score = tally.score;
  for (let k = 0; k < length; k++) {
    const move = plainMove(setup.move, firstOf(list, k));
    const first = positionAt(firstOf(list, k));
    const second = positionAt(secondOf(list, k));
    score += problem.gainOf(move, first, second);
    if (k < length - 1) applyPlain(move, first, second);
  }
  undoList(list, length - 1);
  return score;
}

/**
 * The gain of any move, for a problem that can score the part of its value which a segment of positions decides.
 * It is what a move costs until the problem has a formula for it.
 */
export function gainBySegment<Problem>(problem: Problem, move: MoveCode, first: i32, second: i32): f64 {
  const low = min(first, second);
  const high = max(first, second);
  const before = problem.scoreOfSegment(low, high);
  applyPlain(move, first, second);
  const after = problem.scoreOfSegment(low, high);
  applyPlain(move, second, first);
  return after - before;
}
