import { Outcome } from "../../core/codes.portable.ts";
import { log } from "../../core/math.portable.ts";
import { Candidate } from "../../search/candidate.portable.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";

export enum Tolerances {
  Bits = 12,
  Count = 4096,
}

/**
 * Fills a table with evenly likely quantiles of the exponential distribution. Accepting a loss below the temperature
 * times a random one has the chance exp(−loss / T), with no exponential in the loop.
 */
export function fillTolerances(table: Floats): void {
  for (let k = 0; k < Tolerances.Count; k++) table[k] = -log(((k as number) + 0.5) / 4096);
}

/** Metropolis steps at one temperature, until the best score so far is beaten. */
export function runMetropolis<Move extends Candidate>(
  move: Move,
  tolerances: Floats,
  slice: Slice,
  tally: Tally,
): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  const limit = slice.singleStepsLeft(tally) as i32;
  const span = slice.span as i32;
  let steps = 0;
  while (steps < limit && tally.score <= tally.bestScore) {
    steps++;
    if (span === 0) move.sample(1);
    else move.sampleWithin(span);
    const score = move.evaluate(tally.score);
    if (score < tally.score) {
      const loss = tally.score - score;
      if (loss < Infinity) tally.lossOffered += loss;
      if (loss > slice.temperature * tolerances[move.word() >>> (32 - Tolerances.Bits)]) continue;
      if (tally.score === tally.bestScore) move.keepBest();
      tally.stepsDown += 1;
    }
    const change: number = Math.abs(score - tally.score);
    if (change < Infinity) tally.changeAccepted += change;
    move.commit();
    tally.score = score;
  }
  tally.countSingleSteps(steps, steps);
  return tally.score > tally.bestScore ? Outcome.Improved : Outcome.Paused;
}
