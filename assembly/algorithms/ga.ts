import { Outcome, PlanKind } from "../../src/portable/codes";
import { floatAt } from "../memory";
import { BEST_MUTANT, BEST_OFFSPRING, copyList, OFFSPRING } from "../moves/list";
import { Subset } from "../moves/subset";
import { Binomial } from "../random/binomial";
import { PLAN, setup, slice, sliceIsOver, tally } from "../state";
import { UniformMutation } from "./mutation";
import { selectSurvivor } from "./selection";

/** The law of ℓ. With λ = 1 it is the EA's. */
export function lawOfLength(lambda: f64): Binomial {
  return Binomial.of(setup.moveCount, min(1, lambda / setup.moveCount));
}

/** Leaves the best of `count` mutants in BEST_MUTANT. They are independent, so the first of equals is a fair pick. */
function mutationPhase<Mutation>(mutation: Mutation, count: i32, length: i32): f64 {
  let best: f64 = 0;
  for (let k = 0; k < count; k++) {
    const score = mutation.mutate(length);
    if (score > best || k === 0) {
      best = score;
      copyList(BEST_MUTANT, mutation.list, length);
    }
  }
  return best;
}

/** One iteration of the paper's Algorithm 3, given ℓ. Returns whether it improved the parent. */
export function gaIteration<Problem, Mutation>(problem: Problem, mutation: Mutation, lambda: f64, length: i32): bool {
  const count = <i32>ceil(lambda);
  const practical = setup.practical;
  const mutantScore = mutationPhase<Mutation>(mutation, count, length);

  const lawOfTaken = Binomial.of(length, 1 / lambda);
  let evaluations = count;
  let moves = count * length;
  let bestScore: f64 = 0;
  let bestLength = 0;
  for (let k = 0; k < count; k++) {
    const taken = lawOfTaken.draw();
    let list = BEST_MUTANT;
    let score = mutantScore;
    if (taken < length) {
      Subset.draw(length, taken);
      list = OFFSPRING;
    }
    if (taken < length || !practical) {
      score = problem.price(list, taken);
      evaluations++;
      moves += taken;
    }
    if (score > bestScore || k === 0) {
      bestScore = score;
      bestLength = taken;
      copyList(BEST_OFFSPRING, list, taken);
    }
  }

  tally.iterations += 1;
  tally.evaluations += evaluations;
  tally.moves += moves;
  tally.lambda = lambda;
  if (practical && mutantScore > bestScore) return selectSurvivor<Problem>(problem, BEST_MUTANT, length, mutantScore);
  return selectSurvivor<Problem>(problem, BEST_OFFSPRING, bestLength, bestScore);
}

export function runGa<Problem>(problem: Problem, mutation: UniformMutation<Problem>): Outcome {
  for (let step = 0; step < slice.planLength && !sliceIsOver(); ) {
    const lambda = floatAt(PLAN, step);
    if (tally.evaluations + 2 * ceil(lambda) > slice.maxEvaluations) return Outcome.OutOfBudget;
    const length = lawOfLength(lambda).draw();
    if (gaIteration<Problem, UniformMutation<Problem>>(problem, mutation, lambda, length)) return Outcome.Improved;
    if (step < slice.planLength - 1 || slice.planKind === PlanKind.Sequence) step++;
  }
  return Outcome.Paused;
}
