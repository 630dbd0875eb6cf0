import { drawDistinct } from "../moves/distinct";
import { tally } from "../state";
import { BestMutant } from "./candidates";
import { Spread } from "./spread";

/** The mutation phase: makes `count` mutants of `length` distinct uniform moves, and keeps the best. */
export function makeMutants<Problem>(problem: Problem, count: i32, length: i32): void {
  for (let left = count; left > 0; left--) {
    if (isDefined(problem.makeMutantsInBulk)) {
      left -= problem.makeMutantsInBulk(left, length);
      if (left === 0) break;
    }
    const list = drawDistinct(length);
    const score = problem.evaluate(list, length);
    if (Spread.isCounted) Spread.note(score);
    tally.noteScore(score, tally.evaluations + (count - left + 1));
    BestMutant.offer(list, length, score);
  }
}
