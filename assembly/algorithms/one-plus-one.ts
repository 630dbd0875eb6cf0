import { AlgorithmCode, Outcome } from "../../src/portable/codes";
import { HamScreen } from "../problems/ham-screen";
import { LabelledHam } from "../problems/labelled-ham";
import { countSingleSteps, setup, singleStepsLeft, slice, tally } from "../state";
import { lawOfLength } from "./ga";
import { UniformMutation } from "./mutation";
import { selectSurvivor } from "./selection";

/** Below this size moves meet, or improve, too often for whole blocks to pass the screen. */
const LEAST_SCREENED = 64;

/** One iteration of the (1+1) EA or of RLS, given ℓ. Returns whether it improved the parent. */
export function onePlusOneIteration<Problem, Mutation>(problem: Problem, mutation: Mutation, length: i32): bool {
  const score = mutation.mutate(length);
  countSingleSteps(1, length);
  return selectSurvivor<Problem>(problem, mutation.list, length, score);
}

function screen(problem: LabelledHam, limit: i32): i32 {
  const isRls = setup.algorithm === AlgorithmCode.Rls;
  const steps = isRls
    ? HamScreen.singleMoves(limit, problem.misplaced)
    : HamScreen.offspringLists(limit, problem.misplaced, lawOfLength(1));
  countSingleSteps(steps, isRls ? steps : HamScreen.movesUsed);
  return steps;
}

export function runOnePlusOne<Problem>(problem: Problem, mutation: UniformMutation<Problem>): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  const isRls = setup.algorithm === AlgorithmCode.Rls;
  const lengths = lawOfLength(1);
  for (let left = singleStepsLeft(); left > 0; left--) {
    if (problem instanceof LabelledHam) {
      if (setup.size >= LEAST_SCREENED) left -= screen(problem, left - 1);
    }
    const length = isRls ? 1 : lengths.draw();
    if (onePlusOneIteration<Problem, UniformMutation<Problem>>(problem, mutation, length)) return Outcome.Improved;
  }
  return Outcome.Paused;
}
