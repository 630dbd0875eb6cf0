import { AlgorithmCode, Outcome, PlanKind } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import type { LabelledHamParent } from "../../search/parents/labelled-ham.ts";
import type { Sampler } from "../../search/sampler.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { workspaceOn } from "../../search/workspace.ts";
import { MIXED, Odds } from "./iteration-odds.portable.ts";
import { idleCharge, idleIterations, idleWithin, relevantMoves } from "./odds.portable.ts";
import { RealIteration } from "./real-iteration.ts";

/** Simulates the runtime on Ham: charges the iterations that hold no relevant move, and runs the others. */
export class FastForward {
  private readonly odds: Odds;
  private readonly realIteration: RealIteration;
  private readonly isGa: boolean;

  constructor(
    setup: EngineSetup,
    private readonly parent: LabelledHamParent,
    private readonly sampler: Sampler,
    private readonly lambdas: Float64Array,
  ) {
    this.odds = new Odds(setup.algorithm, sampler.moveCount, setup.practical, workspaceOn(sampler.words));
    this.realIteration = new RealIteration(setup, parent, sampler, lambdas);
    this.isGa = setup.algorithm === AlgorithmCode.Ga;
  }

  run(slice: Slice, tally: Tally): Outcome {
    const { odds, parent, lambdas } = this;
    const mixed = slice.planKind === PlanKind.Mixture;
    const fits = (lambda: number): boolean => tally.evaluations + this.greatestCost(lambda) <= slice.maxEvaluations;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      let lambda = mixed ? MIXED : lambdas[step];
      odds.update(relevantMoves(parent.misplaced, parent.twoCycles), lambda, lambdas, slice.planLength);
      if (mixed || (slice.planKind === PlanKind.Resting && step === slice.planLength - 1)) {
        this.skipIdle(slice, tally, lambda);
        if (tally.iterations >= slice.untilIterations) break;
        lambda = tally.dueLambda;
        if (tally.idleDone < tally.idleDue || !fits(lambda)) return Outcome.OutOfBudget;
        tally.dueLambda = 0;
      } else {
        // λ is about to change, so this iteration is decided alone.
        if (!fits(lambda)) return Outcome.OutOfBudget;
        step++;
        if (this.sampler.words.fraction() >= odds.chanceOfReal) {
          tally.iterations++;
          tally.evaluations += idleCharge(1, odds.idleCost);
          continue;
        }
      }
      if (this.realIteration.run(tally, odds, lambda)) return Outcome.Improved;
    }
    return Outcome.Paused;
  }

  private greatestCost(lambda: number): number {
    return this.isGa ? 2 * Math.ceil(lambda) : 1;
  }

  /** Draws the wait for the next real iteration, unless one is under way, and charges as much of it as is allowed. */
  private skipIdle(slice: Slice, tally: Tally, lambda: number): void {
    const cost = this.odds.idleCost;
    if (tally.dueLambda === 0) {
      tally.idleDue = idleIterations(this.odds.logIdle, this.sampler.words.fraction());
      tally.idleDone = 0;
      tally.dueLambda = this.odds.drawLambda();
    }
    const start = tally.evaluations - idleCharge(tally.idleDone, cost);
    const affordable = idleWithin(slice.maxEvaluations - start, cost, this.greatestCost(lambda)) - tally.idleDone;
    const skipped = Math.max(
      0,
      Math.min(tally.idleDue - tally.idleDone, affordable, slice.untilIterations - tally.iterations),
    );
    tally.iterations += skipped;
    tally.idleDone += skipped;
    tally.evaluations = start + idleCharge(tally.idleDone, cost);
  }
}
