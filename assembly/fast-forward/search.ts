import { MIXED, Odds } from "../../src/algorithms/fast-forward/iteration-odds.portable";
import { idleCharge, idleIterations, idleWithin, relevantMoves } from "../../src/algorithms/fast-forward/odds.portable";
import { AlgorithmCode, Outcome, PlanKind } from "../../src/core/codes.portable";
import { floatAt } from "../memory";
import { LabelledHam } from "../problems/ham/labelled";
import { Words } from "../random/words";
import { Search } from "../search";
import { PLAN, setup, slice, tally } from "../state";
import { Floats, Workspace } from "../workspace";
import { realIteration } from "./real-iteration";

function greatestCost(lambda: f64): f64 {
  return setup.algorithm === AlgorithmCode.Ga ? 2 * ceil(lambda) : 1;
}

function fits(lambda: f64): bool {
  return tally.evaluations + greatestCost(lambda) <= slice.maxEvaluations;
}

/** Simulates the runtime on Ham: charges the iterations that hold no relevant move, and runs the others. */
@final
export class FastForward extends Search {
  private readonly odds: Odds = new Odds(setup.algorithm, setup.moveCount, setup.practical, new Workspace());

  constructor(private readonly problem: LabelledHam) {
    super();
  }

  evaluateInFull(): f64 {
    return this.problem.evaluateInFull();
  }

  run(): Outcome {
    const problem = this.problem;
    const odds = this.odds;
    const mixed = slice.planKind === PlanKind.Mixture;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      let lambda = mixed ? MIXED : floatAt(PLAN, step);
      odds.update(
        relevantMoves(problem.misplaced, problem.twoCycles),
        lambda,
        changetype<Floats>(PLAN),
        <i32>slice.planLength,
      );
      if (mixed || (slice.planKind === PlanKind.Resting && step === slice.planLength - 1)) {
        this.skipIdle(lambda);
        if (tally.iterations >= slice.untilIterations) break;
        lambda = tally.dueLambda;
        if (tally.idleDone < tally.idleDue || !fits(lambda)) return Outcome.OutOfBudget;
        tally.dueLambda = 0;
      } else {
        // λ is about to change, so this iteration is decided alone.
        if (!fits(lambda)) return Outcome.OutOfBudget;
        step++;
        if (Words.fraction() >= odds.chanceOfReal) {
          tally.iterations += 1;
          tally.evaluations += idleCharge(1, odds.idleCost);
          continue;
        }
      }
      if (realIteration(problem, odds, lambda)) return Outcome.Improved;
    }
    return Outcome.Paused;
  }

  /** Draws the wait for the next real iteration, unless one is under way, and charges as much of it as is allowed. */
  private skipIdle(lambda: f64): void {
    const cost = this.odds.idleCost;
    if (tally.dueLambda === 0) {
      tally.idleDue = idleIterations(this.odds.logIdle, Words.fraction());
      tally.idleDone = 0;
      tally.dueLambda = this.odds.drawLambda();
    }
    const start = tally.evaluations - idleCharge(tally.idleDone, cost);
    const affordable = idleWithin(slice.maxEvaluations - start, cost, greatestCost(lambda)) - tally.idleDone;
    const skipped = max(
      0,
      min(min(tally.idleDue - tally.idleDone, affordable), slice.untilIterations - tally.iterations),
    );
    tally.iterations += skipped;
    tally.idleDone += skipped;
    tally.evaluations = start + idleCharge(tally.idleDone, cost);
  }
}
