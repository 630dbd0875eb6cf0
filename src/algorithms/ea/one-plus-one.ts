import { Outcome } from "../../core/codes.portable.ts";
import type { Binomial } from "../../core/random/binomial.ts";
import { MoveList } from "../../search/move-list.ts";
import { evaluateCounted, type Parent, selectSurvivor } from "../../search/parents/parent.ts";
import type { Sampler } from "../../search/sampler.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";

/** One iteration of the (1+1) EA or of RLS, given its moves. Returns whether it improved the parent. */
export function tryOffspring(parent: Parent, tally: Tally, offspring: MoveList): boolean {
  const score = evaluateCounted(parent, tally, offspring);
  parent.settle?.();
  tally.iterations++;
  return selectSurvivor(parent, tally, offspring, score);
}

/** The paper's Algorithm 1, the (1+1) EA. With no distribution for ℓ, which is then 1, it is RLS. */
export class OnePlusOne {
  private readonly offspring = new MoveList();

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly lengths?: Binomial,
  ) {}

  run(slice: Slice, tally: Tally): Outcome {
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    const { parent, sampler, offspring, lengths } = this;
    const { moveBuffer, words } = sampler;
    let idleSteps = 0;
    let idleMoves = 0;
    let improved = false;
    for (let left = slice.singleStepsLeft(tally) | 0; left > 0 && !improved;) {
      const length = lengths ? lengths.draw(words) : 1;
      const steps = parent.runIdleSteps?.(moveBuffer, length, lengths ? 1 : left) ?? 0;
      idleSteps += steps;
      idleMoves += steps * length;
      left -= steps;
      if (steps > 0) continue;
      // A hit is noted by its number.
      tally.countSingleSteps(idleSteps, idleMoves);
      idleSteps = 0;
      idleMoves = 0;
      sampler.drawMoves(offspring, length);
      improved = tryOffspring(parent, tally, offspring);
      left--;
    }
    tally.countSingleSteps(idleSteps, idleMoves);
    return improved ? Outcome.Improved : Outcome.Paused;
  }
}
