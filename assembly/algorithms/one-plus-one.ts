import { AlgorithmCode, Outcome } from "../../src/core/codes.portable";
import { drawDistinct } from "../moves/distinct";
import { setup, slice, tally } from "../state";
import { lengthDistribution } from "./ga";
import { selectSurvivor } from "./selection";

/** One iteration of the (1+1) EA or of RLS, given its moves. Returns whether it improved the parent. */
export function tryOffspring<Problem>(problem: Problem, list: usize, length: i32): bool {
  const score = problem.evaluate(list, length);
  tally.countSingleSteps(1, length);
  return selectSurvivor<Problem>(problem, list, length, score);
}

export function runOnePlusOne<Problem>(problem: Problem): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  const isRls = setup.algorithm === AlgorithmCode.Rls;
  const lengths = lengthDistribution(1);
  for (let left = <i32>slice.singleStepsLeft(tally); left > 0; left--) {
    if (isDefined(problem.runIdleSteps)) left -= problem.runIdleSteps(left - 1, lengths);
    const length = isRls ? 1 : lengths.draw();
    if (!tryOffspring<Problem>(problem, drawDistinct(length), length)) continue;
    tally.improvedAt = tally.evaluations;
    if (tally.score >= slice.untilScore) return Outcome.Improved;
  }
  return Outcome.Paused;
}
