import { drawDistinct } from "../moves/distinct";
import { BestMutant } from "./candidates";

/** The mutation phase: makes `count` mutants of `length` distinct uniform moves, and keeps the best. */
export function makeMutants<Problem>(problem: Problem, count: i32, length: i32): void {
  if (isDefined(problem.makeMutantsInBulk)) {
    if (problem.makeMutantsInBulk(count, length)) return;
  }
  for (let k = 0; k < count; k++) {
    const list = drawDistinct(length);
    BestMutant.offer(list, length, problem.price(list, length));
  }
}
