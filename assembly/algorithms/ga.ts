import { Outcome, PlanKind } from "../../src/core/codes.portable";
import { floatAt } from "../memory";
import { BEST_MUTANT } from "../moves/list";
import { Binomial } from "../random/binomial";
import { PLAN, settings, setup, slice, tally } from "../state";
import { BestMutant, BestOffspring } from "./candidates";
import { CycleCrossover, makeOffspringOfCycles } from "./cycle-crossover";
import { makeMutants } from "./mutants";
import { makeOffspring } from "./offspring";
import { keepIfBestSeen } from "./passed-over";
import { selectSurvivor } from "./selection";
import { Spread } from "./spread";

/** The distribution of ℓ. With λ = 1 it is the EA's. */
export function lengthDistribution(lambda: f64): Binomial {
  const rate = slice.mutationRate;
  return Binomial.of(setup.moveCount, rate > 0 ? rate : settings.mutationChance(lambda, setup.moveCount));
}

/** The rest of an iteration of the paper's Algorithm 3, once its mutants are made. Returns whether it improved. */
export function crossAndSelect<Problem>(problem: Problem, lambda: f64, length: i32): bool {
  const count = <i32>ceil(lambda);
  tally.iterations += 1;
  tally.evaluations += count;
  tally.moves += count * length;
  tally.lambda = lambda;
  // Fast-forward makes its mutants in no order.
  tally.noteScore(BestMutant.score, tally.evaluations);
  const offspring = <i32>settings.offspringCount(lambda);
  const chance = slice.crossoverBias > 0 ? slice.crossoverBias : settings.crossoverChance(lambda);
  const cycles = CycleCrossover.cycles;
  if (cycles) {
    length = CycleCrossover.begin(cycles, length);
    makeOffspringOfCycles<Problem>(problem, cycles, offspring, chance);
  } else {
    makeOffspring<Problem>(problem, offspring, length, chance);
  }
  const improved = selectBest<Problem>(problem, length);
  if (cycles) CycleCrossover.end();
  return improved;
}

function selectBest<Problem>(problem: Problem, length: i32): bool {
  if (setup.practical && BestMutant.score > BestOffspring.score) {
    return selectSurvivor<Problem>(problem, BEST_MUTANT, length, BestMutant.score);
  }
  if (setup.passedOver !== 0 && BestMutant.score > BestOffspring.score) keepIfBestSeen(length);
  return selectSurvivor<Problem>(problem, BestOffspring.list, BestOffspring.length, BestOffspring.score);
}

export class GaIteration {
  /** Returns whether it improved. */
  @inline static run<Problem>(problem: Problem, lambda: f64, countsSpread: bool): bool {
    const length = lengthDistribution(lambda).draw();
    BestMutant.forget();
    Spread.begin(countsSpread);
    if (isDefined(problem.drawsSlots)) {
      if (problem.drawsSlots(<i32>ceil(lambda), length)) return problem.iterateOnSlots(lambda, length);
    }
    makeMutants<Problem>(problem, <i32>ceil(lambda), length);
    return crossAndSelect<Problem>(problem, lambda, length);
  }
}

export function runGa<Problem>(problem: Problem): Outcome {
  for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
    const lambda = floatAt(PLAN, step);
    if (tally.evaluations + settings.greatestCost(lambda) > slice.maxEvaluations) return Outcome.OutOfBudget;
    if (GaIteration.run<Problem>(problem, lambda, step === slice.countedStep)) return Outcome.Improved;
    if (step < slice.planLength - 1 || slice.planKind === PlanKind.Sequence) step++;
  }
  return Outcome.Paused;
}
