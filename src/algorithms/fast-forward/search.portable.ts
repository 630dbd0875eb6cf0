import { AlgorithmCode, Outcome, PlanKind } from "../../core/codes.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";
import { MIXED, Odds } from "./iteration-odds.portable.ts";
import { idleCharge, idleIterations, idleWithin } from "./odds.portable.ts";

/** What each engine supplies. */
interface Iterations {
  /** How many moves could improve the parent now. */
  relevantMoves(): number;
  /** Runs an iteration that holds a relevant move. Returns whether it improved the parent. */
  run(tally: Tally, odds: Odds, lambda: number): boolean;
}

/** Simulates the runtime on Ham: charges the iterations that hold no relevant move, and runs the others. */
export class FastForward<Real extends Iterations> {
  constructor(
    private readonly real: Real,
    private readonly odds: Odds,
    private readonly algorithm: AlgorithmCode,
    private readonly lambdas: Floats,
    private readonly random: Workspace,
  ) {}

  run(slice: Slice, tally: Tally): Outcome {
    const odds = this.odds;
    const lambdas = this.lambdas;
    const mixed = slice.planKind === PlanKind.Mixture;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      let lambda = mixed ? MIXED : lambdas[step];
      odds.update(this.real.relevantMoves(), lambda, lambdas, slice.planLength as i32);
      if (mixed || (slice.planKind === PlanKind.Resting && step === slice.planLength - 1)) {
        this.skipIdle(slice, tally, lambda);
        if (tally.iterations >= slice.untilIterations) break;
        lambda = tally.dueLambda;
        if (tally.idleDone < tally.idleDue || !this.fits(slice, tally, lambda)) return Outcome.OutOfBudget;
        tally.dueLambda = 0;
      } else {
        // λ is about to change, so this iteration is decided alone.
        if (!this.fits(slice, tally, lambda)) return Outcome.OutOfBudget;
        step++;
        if (this.random.fraction() >= odds.chanceOfReal) {
          tally.iterations++;
          tally.evaluations += idleCharge(1, odds.idleCost);
          continue;
        }
      }
      if (this.real.run(tally, odds, lambda)) return Outcome.Improved;
    }
    return Outcome.Paused;
  }

  private fits(slice: Slice, tally: Tally, lambda: number): boolean {
    return tally.evaluations + this.greatestCost(lambda) <= slice.maxEvaluations;
  }

  private greatestCost(lambda: number): number {
    return this.algorithm === AlgorithmCode.Ga ? 2 * Math.ceil(lambda) : 1;
  }

  /** Draws the wait for the next real iteration, unless one is under way, and charges as much of it as is allowed. */
  private skipIdle(slice: Slice, tally: Tally, lambda: number): void {
    const cost = this.odds.idleCost;
    if (tally.dueLambda === 0) {
      tally.idleDue = idleIterations(this.odds.logIdle, this.random.fraction());
      tally.idleDone = 0;
      tally.dueLambda = this.odds.drawLambda();
    }
    const start = tally.evaluations - idleCharge(tally.idleDone, cost);
    const affordable = idleWithin(slice.maxEvaluations - start, cost, this.greatestCost(lambda)) - tally.idleDone;
    const allowed: number = Math.min(affordable, slice.untilIterations - tally.iterations);
    const skipped: number = Math.max(0, Math.min(tally.idleDue - tally.idleDone, allowed));
    tally.iterations += skipped;
    tally.idleDone += skipped;
    tally.evaluations = start + idleCharge(tally.idleDone, cost);
  }
}
