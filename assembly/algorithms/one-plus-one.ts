import { AlgorithmCode, Outcome } from "../../src/portable/codes";
import { drawDistinct } from "../moves/distinct";
import { HamScreen } from "../problems/ham/screen";
import { LabelledHam } from "../problems/ham/labelled";
import { countSingleSteps, setup, singleStepsLeft, slice, tally } from "../state";
import { lawOfLength } from "./ga";
import { selectSurvivor } from "./selection";

/** Below this size moves meet, or improve, too often for whole blocks to pass the screen. */
const LEAST_SCREENED = 64;

/** One iteration of the (1+1) EA or of RLS, given its moves. Returns whether it improved the parent. */
export function tryOffspring<Problem>(problem: Problem, list: usize, length: i32): bool {
  const score = problem.price(list, length);
  countSingleSteps(1, length);
  return selectSurvivor<Problem>(problem, list, length, score);
}

function screen(problem: LabelledHam, limit: i32): i32 {
  const isRls = setup.algorithm === AlgorithmCode.Rls;
  const steps = isRls
    ? HamScreen.singleMoves(limit, problem.misplaced)
    : HamScreen.offspringLists(limit, problem.misplaced, lawOfLength(1));
  countSingleSteps(steps, isRls ? steps : HamScreen.movesUsed);
  return steps;
}

export function runOnePlusOne<Problem>(problem: Problem): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  const isRls = setup.algorithm === AlgorithmCode.Rls;
  const lengths = lawOfLength(1);
  for (let left = singleStepsLeft(); left > 0; left--) {
    if (problem instanceof LabelledHam) {
      if (setup.size >= LEAST_SCREENED) left -= screen(problem, left - 1);
    }
    const length = isRls ? 1 : lengths.draw();
    if (tryOffspring<Problem>(problem, drawDistinct(length), length)) return Outcome.Improved;
  }
  return Outcome.Paused;
}
