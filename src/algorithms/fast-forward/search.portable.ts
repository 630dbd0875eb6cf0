import { AlgorithmCode, Outcome, PlanKind } from "../../core/codes.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";
import { MIXED, Odds } from "./iteration-odds.portable.ts";
import { greatestSkippedLambda, idleCharge, idleIterations, idleWithin, relevantMoves } from "./odds.portable.ts";
import { Winner } from "./winner.portable.ts";

/** What each engine supplies. */
interface Iterations {
  /** The parent's. */
  misplaced(): i32;
  twoCycles(): i32;
  /** Runs an ordinary iteration. Returns whether it improved the parent. */
  runInFull(tally: Tally, lambda: number): boolean;
  /** Runs an iteration that holds a relevant move. */
  run(tally: Tally, odds: Odds, lambda: number): boolean;
  /** The same for a GA iteration whose best mutant holds one. */
  runWith(winner: Winner, tally: Tally, lambda: number): boolean;
}

/** Simulates the runtime on Ham: charges the iterations in which no relevant move can count, and runs the others. */
export class FastForward<Real extends Iterations> {
  constructor(
    private readonly real: Real,
    private readonly odds: Odds,
    private readonly winner: Winner,
    private readonly algorithm: AlgorithmCode,
    private readonly size: i32,
    private readonly lambdas: Floats,
    private readonly random: Workspace,
  ) {}

  run(slice: Slice, tally: Tally): Outcome {
    const odds = this.odds;
    const winnerOdds = this.winner.odds;
    const lambdas = this.lambdas;
    const mixed = slice.planKind === PlanKind.Mixture;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      let lambda = mixed ? MIXED : lambdas[step];
      const resting = slice.planKind === PlanKind.Resting && step === slice.planLength - 1;
      const misplaced = this.real.misplaced();
      const twoCycles = this.real.twoCycles();
      const relevant = relevantMoves(misplaced, twoCycles);
      const greatestSkipped = greatestSkippedLambda(this.size, misplaced, twoCycles);
      const skipsLost = resting && lambda <= greatestSkipped && winnerOdds.appliesTo(misplaced, twoCycles, lambda);
      if (skipsLost) winnerOdds.update(misplaced, relevant, lambda);
      else odds.update(relevant, greatestSkipped, lambda, lambdas, slice.planLength as i32);
      if (mixed || resting) {
        if (tally.dueLambda === 0) {
          tally.idleDue = idleIterations(skipsLost ? winnerOdds.logIdle : odds.logIdle, this.random.fraction());
          tally.idleDone = 0;
          tally.dueLambda = mixed ? odds.drawLambda() : lambda;
        }
        this.skipIdle(slice, tally, lambda, skipsLost ? winnerOdds.idleCost : odds.idleCost);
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
      if (lambda > greatestSkipped ? this.real.runInFull(tally, lambda) : this.runRelevant(tally, lambda, skipsLost))
        return Outcome.Improved;
    }
    return Outcome.Paused;
  }

  private runRelevant(tally: Tally, lambda: number, skipsLost: boolean): boolean {
    return skipsLost ? this.real.runWith(this.winner, tally, lambda) : this.real.run(tally, this.odds, lambda);
  }

  private fits(slice: Slice, tally: Tally, lambda: number): boolean {
    return tally.evaluations + this.greatestCost(lambda) <= slice.maxEvaluations;
  }

  private greatestCost(lambda: number): number {
    return this.algorithm === AlgorithmCode.Ga ? 2 * Math.ceil(lambda) : 1;
  }

  /** Charges as much of the wait for the next real iteration as is allowed. */
  private skipIdle(slice: Slice, tally: Tally, lambda: number, cost: number): void {
    const start = tally.evaluations - idleCharge(tally.idleDone, cost);
    const affordable = idleWithin(slice.maxEvaluations - start, cost, this.greatestCost(lambda)) - tally.idleDone;
    const allowed: number = Math.min(affordable, slice.untilIterations - tally.iterations);
    const skipped: number = Math.max(0, Math.min(tally.idleDue - tally.idleDone, allowed));
    tally.iterations += skipped;
    tally.idleDone += skipped;
    tally.evaluations = start + idleCharge(tally.idleDone, cost);
  }
}
