import { Odds } from "../../src/algorithms/fast-forward/iteration-odds.portable";
import {
  firstRelevantIndex,
  mayTakeAllMoves,
  neutralMovesMatter,
  nextRelevantIndex,
} from "../../src/algorithms/fast-forward/odds.portable";
import { Winner } from "../../src/algorithms/fast-forward/winner.portable";
import { AlgorithmCode } from "../../src/core/codes.portable";
import { BestMutant } from "../algorithms/candidates";
import { crossAndSelect, GaIteration, lengthDistribution } from "../algorithms/ga";
import { tryOffspring } from "../algorithms/one-plus-one";
import { itemAt } from "../memory";
import { DistinctMoves, drawDistinct } from "../moves/distinct";
import { DRAWN, firstOf, listOf, secondOf } from "../moves/list";
import { MoveBuffer } from "../moves/move-buffer";
import { LabelledHam } from "../problems/ham/labelled";
import { StampedMutants } from "../problems/ham/stamps";
import { Binomial } from "../random/binomial";
import { Words } from "../random/words";
import { setup, tally } from "../state";
import { Ints } from "../workspace";

function isRelevant(first: i32, second: i32, misplaced: i32, takesNeutral: bool): bool {
  // An exchange that places an item lies between misplaced labels; asking that first would be a coin toss.
  return takesNeutral ? max(first, second) < misplaced : itemAt(first) === second || itemAt(second) === first;
}

/** Puts a uniform relevant move at `index`. No move before it is relevant, so it is no repeat. */
function addRelevant(index: i32, misplaced: i32, takesNeutral: bool): void {
  let first = Words.below(misplaced);
  let second: i32;
  if (takesNeutral) {
    second = Words.below(misplaced - 1);
    second += i32(second >= first);
  } else {
    // Both labels of a 2-cycle lead to the same move, so the higher one is passed over.
    while (itemAt(first) < first && itemAt(itemAt(first)) === first) first = Words.below(misplaced);
    second = itemAt(first);
  }
  DistinctMoves.add(index, first, second);
}

/** Distinct moves whose first relevant one is at `slot`; with a slot past the end, none is relevant. */
function drawConditioned(problem: LabelledHam, length: i32, slot: i32): usize {
  const misplaced = problem.misplaced;
  const takesNeutral = neutralMovesMatter(misplaced, problem.twoCycles);
  DistinctMoves.begin(length);
  for (let count = 0; count < slot;) {
    const moves = MoveBuffer.peek(slot - count);
    let clear = 0;
    while (count + clear < slot && !isRelevant(firstOf(moves, clear), secondOf(moves, clear), misplaced, takesNeutral))
      clear++;
    if (clear === 0) MoveBuffer.skip(1);
    else count = DistinctMoves.addSome(count, count + clear);
  }
  if (slot < length) {
    addRelevant(slot, misplaced, takesNeutral);
    for (let count = slot + 1; count < length;) count = DistinctMoves.addSome(count, length);
  }
  return DRAWN;
}

function addConditioned(problem: LabelledHam, length: i32, slot: i32): void {
  const list = drawConditioned(problem, length, slot);
  BestMutant.offer(list, length, problem.evaluate(list, length));
}

/** Makes mutants with no relevant move until one scores above `bar`. Returns whether one did. */
function isBeaten(problem: LabelledHam, count: i32, length: i32, bar: f64): bool {
  const score = BestMutant.score;
  BestMutant.score = bar;
  for (; count > 0; count--) {
    if (
      neutralMovesMatter(problem.misplaced, problem.twoCycles) ||
      StampedMutants.takeFromBuffer(1, length, problem.misplaced, true) === 0
    ) {
      addConditioned(problem, length, length);
    }
    if (BestMutant.score > bar) return true;
  }
  BestMutant.score = score;
  return false;
}

/** Counts an iteration whose best mutant holds no relevant move, and so is as good as idle. */
function chargeLost(lambda: f64, count: i32, length: i32): void {
  tally.iterations += 1;
  tally.evaluations += 2 * count;
  tally.moves += length;
  tally.lambda = lambda;
  if (!setup.practical || !mayTakeAllMoves(lambda, length)) return;
  const takenDistribution = Binomial.of(length, 1 / lambda);
  for (let k = 0; k < count; k++) if (takenDistribution.draw() === length) tally.evaluations -= 1;
}

/** An ordinary iteration. Returns whether it improved the parent. */
export function fullIteration(problem: LabelledHam, lambda: f64): bool {
  if (setup.algorithm === AlgorithmCode.Ga) return GaIteration.run<LabelledHam>(problem, lambda, false);
  const length = setup.algorithm === AlgorithmCode.Rls ? 1 : lengthDistribution(1).draw();
  return tryOffspring<LabelledHam>(problem, drawDistinct(length), length);
}

/** An iteration that holds a relevant move. Returns whether it improved the parent. */
export function realIteration(problem: LabelledHam, odds: Odds, lambda: f64): bool {
  const count = <i32>ceil(lambda);
  const distribution = lengthDistribution(lambda);
  const length = odds.drawLength(
    lambda,
    distribution.lowest,
    changetype<Ints>(distribution.thresholds),
    distribution.outcomes,
  );
  let index = <i32>firstRelevantIndex(count * length, odds.logMiss, Words.fraction());
  if (setup.algorithm !== AlgorithmCode.Ga) {
    return tryOffspring<LabelledHam>(problem, drawConditioned(problem, length, index), length);
  }
  BestMutant.forget();
  let others = count;
  let othersBefore = 0;
  for (; index < count * length; others--) {
    const mutant = index / length;
    const best = BestMutant.score;
    addConditioned(problem, length, index - mutant * length);
    if (BestMutant.score !== best) othersBefore = mutant - (count - others);
    index = (mutant + 1) * length;
    index += <i32>nextRelevantIndex(count * length - index, odds.logMiss, Words.fraction());
  }
  // The first of equals wins.
  const score = BestMutant.score;
  if (isBeaten(problem, othersBefore, length, score - 1) || isBeaten(problem, others - othersBefore, length, score)) {
    chargeLost(lambda, count, length);
    return false;
  }
  return crossAndSelect<LabelledHam>(problem, lambda, length);
}

/** A GA iteration whose best mutant holds a relevant move. Returns whether it improved the parent. */
export function iterationWith(problem: LabelledHam, winner: Winner, lambda: f64): bool {
  const length = winner.draw(problem.misplaced);
  const list = listOf(changetype<usize>(winner.firsts), changetype<usize>(winner.seconds), length);
  const score = problem.evaluate(list, length);
  if (!winner.winsWith(<i32>(score - tally.score))) {
    chargeLost(lambda, <i32>ceil(lambda), length);
    return false;
  }
  BestMutant.forget();
  BestMutant.offer(list, length, score);
  return crossAndSelect<LabelledHam>(problem, lambda, length);
}
