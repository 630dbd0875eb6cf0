import { Outcome } from "../../core/codes.portable.ts";
import { Candidate } from "../../search/candidate.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";
import { Mutator } from "./mutator.portable.ts";

/** The (1+1) EA under a mutation other than the paper's. A list may hold a move twice. */
export function runMutations<Offspring extends Candidate>(
  offspring: Offspring,
  mutator: Mutator,
  slice: Slice,
  tally: Tally,
): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  do {
    const length = mutator.draw();
    if (mutator.scrambles) offspring.setMoves(mutator.firsts, mutator.seconds, length);
    else offspring.sample(length);
    const before = tally.score;
    const score = offspring.evaluate(before);
    tally.countSingleSteps(1, length);
    if (score < before) continue;
    offspring.commit();
    tally.score = score;
    if (score > before) return Outcome.Improved;
  } while (slice.singleStepsLeft(tally) > 0);
  return Outcome.Paused;
}
