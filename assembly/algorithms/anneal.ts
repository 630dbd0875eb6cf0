import { Tolerance, tolerance } from "../../src/algorithms/anneal/tolerance.portable";
import { Outcome } from "../../src/core/codes.portable";
import { floatAt, ORDER, setFloat } from "../memory";
import { MoveBuffer } from "../moves/move-buffer";
import { Words } from "../random/words";
import { countSingleSteps, setup, slice, tally } from "../state";

const TOLERANCES = memory.data(8 << Tolerance.Bits, 8);

export function prepareAnneal(): void {
  if (floatAt(TOLERANCES, 0) !== 0) return;
  for (let k = 0; k < 1 << Tolerance.Bits; k++) setFloat(TOLERANCES, k, tolerance(k));
}

/** Metropolis steps at one temperature, until the best score so far is beaten. */
export function runAnneal<Problem>(problem: Problem): Outcome {
  if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
  const limit = <i32>slice.singleStepsLeft(tally);
  let steps = 0;
  while (steps < limit && tally.score <= tally.bestScore) {
    steps++;
    const move = MoveBuffer.next();
    const score = problem.evaluate(move, 1);
    if (score < tally.score) {
      const loss = tally.score - score;
      if (loss < Infinity) tally.lossOffered += loss;
      if (loss > slice.temperature * floatAt(TOLERANCES, Words.next() >>> (32 - Tolerance.Bits))) continue;
      if (tally.score === tally.bestScore) memory.copy(setup.best, ORDER, setup.size << 2);
      tally.stepsDown += 1;
    }
    const change = abs(score - tally.score);
    if (change < Infinity) tally.changeAccepted += change;
    problem.commit(move, 1);
    tally.score = score;
  }
  countSingleSteps(steps, steps);
  return tally.score > tally.bestScore ? Outcome.Improved : Outcome.Paused;
}
