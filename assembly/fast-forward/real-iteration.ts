import { AlgorithmCode } from "../../src/portable/codes";
import { Endgame, firstRelevantIndex } from "../../src/portable/odds";
import { BestMutant } from "../algorithms/candidates";
import { crossAndSelect } from "../algorithms/ga";
import { makeMutants } from "../algorithms/mutants";
import { tryOffspring } from "../algorithms/one-plus-one";
import { itemAt } from "../memory";
import { Deck } from "../moves/deck";
import { DistinctMoves } from "../moves/distinct";
import { DRAWN, firstOf, secondOf } from "../moves/list";
import { LabelledHam } from "../problems/ham/labelled";
import { HamMutants } from "../problems/ham/mutants";
import { Words } from "../random/words";
import { setup } from "../state";
import { Odds } from "./odds";

function isRelevant(first: i32, second: i32, misplaced: i32): bool {
  if (max(first, second) >= misplaced) return false;
  return misplaced <= Endgame.Misplaced || itemAt(first) === second || itemAt(second) === first;
}

/** Puts a uniform relevant move at `index`. No move before it is relevant, so it is no repeat. */
function addRelevant(index: i32, misplaced: i32): void {
  let first = Words.below(misplaced);
  let second: i32;
  if (misplaced <= Endgame.Misplaced) {
    second = Words.below(misplaced - 1);
    second += i32(second >= first);
  } else {
    // Both labels of a 2-cycle lead to the same move, so the higher one is passed over.
    while ((second = itemAt(first)) < first && itemAt(second) === first) first = Words.below(misplaced);
  }
  DistinctMoves.add(index, first, second);
}

/** Distinct moves whose first relevant one is at `slot`; with a slot past the end, none is relevant. */
function drawConditioned(length: i32, slot: i32, misplaced: i32): usize {
  DistinctMoves.begin(length);
  for (let count = 0; count < length;) {
    if (count === slot) {
      addRelevant(count++, misplaced);
      continue;
    }
    const move = Deck.next();
    if (count < slot && isRelevant(firstOf(move, 0), secondOf(move, 0), misplaced)) continue;
    if (DistinctMoves.add(count, firstOf(move, 0), secondOf(move, 0))) count++;
  }
  return DRAWN;
}

function addConditioned(problem: LabelledHam, length: i32, slot: i32): void {
  const list = drawConditioned(length, slot, problem.misplaced);
  BestMutant.offer(list, length, problem.price(list, length));
}

/** The ordinary iteration, given that it holds a relevant move. Returns whether it improved the parent. */
export function realIteration(problem: LabelledHam, odds: Odds, lambda: f64): bool {
  const count = <i32>ceil(lambda);
  const length = odds.drawLength(lambda);
  const index = <i32>firstRelevantIndex(count * length, odds.logMiss, Words.fraction());
  if (setup.algorithm !== AlgorithmCode.Ga) {
    return tryOffspring<LabelledHam>(problem, drawConditioned(length, index, problem.misplaced), length);
  }
  const before = index / length;
  BestMutant.forget();
  const made =
    problem.misplaced > Endgame.Misplaced ? HamMutants.takeFromDeck(before, length, problem.misplaced, true) : 0;
  for (let k = made; k < before; k++) addConditioned(problem, length, length);
  addConditioned(problem, length, index % length);
  makeMutants<LabelledHam>(problem, count - before - 1, length);
  return crossAndSelect<LabelledHam>(problem, lambda, length);
}
