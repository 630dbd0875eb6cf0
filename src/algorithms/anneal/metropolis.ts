import { Outcome } from "../../core/codes.portable.ts";
import { MoveList } from "../../search/move-list.ts";
import type { Parent } from "../../search/parents/parent.ts";
import type { Sampler } from "../../search/sampler.ts";
import { evaluate } from "../../search/selection.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { Tolerance, tolerance } from "./tolerance.portable.ts";

/** Metropolis steps at one temperature, until the best score so far is beaten. */
export class Anneal {
  private readonly move = new MoveList();
  private readonly tolerances = Float64Array.from({ length: 2 ** Tolerance.Bits }, (_, index) => tolerance(index));

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly keepBest: () => void,
  ) {}

  run(slice: Slice, tally: Tally): Outcome {
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    const { parent, sampler, move } = this;
    for (let left = slice.singleStepsLeft(tally) | 0; left > 0; left--) {
      sampler.drawMoves(move, 1);
      const score = evaluate(parent, tally, move);
      parent.settle?.();
      tally.iterations++;
      if (score < tally.score) {
        const loss = tally.score - score;
        if (loss < Infinity) tally.lossOffered += loss;
        if (loss > slice.temperature * this.tolerances[sampler.words.next() >>> (32 - Tolerance.Bits)]) continue;
        if (tally.score === tally.bestScore) this.keepBest();
        tally.stepsDown++;
      }
      const change = Math.abs(score - tally.score);
      if (change < Infinity) tally.changeAccepted += change;
      parent.commit(move);
      tally.score = score;
      if (score > tally.bestScore) return Outcome.Improved;
    }
    return Outcome.Paused;
  }
}
