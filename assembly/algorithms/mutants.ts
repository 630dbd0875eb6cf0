import { Deck } from "../moves/deck";
import { drawDistinct } from "../moves/distinct";
import { BEST_MUTANT, copyList } from "../moves/list";
import { HamMutants } from "../problems/ham/mutants";
import { LabelledHam } from "../problems/ham/labelled";
import { tally } from "../state";

/** The mutation phase: keeps the best mutant in BEST_MUTANT. They are independent, so the first of equals is a fair pick. */
export class Mutants {
  /** NaN while there is no mutant. */
  static bestScore: f64 = NaN;

  @inline static begin(): void {
    Mutants.bestScore = NaN;
  }

  static offer(list: usize, length: i32, score: f64): void {
    if (score <= Mutants.bestScore) return;
    Mutants.bestScore = score;
    copyList(BEST_MUTANT, list, length);
  }

  /** Makes `count` mutants of `length` distinct uniform moves. */
  static addUniform<Problem>(problem: Problem, count: i32, length: i32): void {
    if (problem instanceof LabelledHam) {
      if (Mutants.addFromDeck(problem, count, length, false)) return;
    }
    for (let k = 0; k < count; k++) {
      const list = drawDistinct(length);
      Mutants.offer(list, length, problem.price(list, length));
    }
  }

  /** Takes the mutants as they lie in the deck. If that would not do, it takes nothing and returns false. */
  static addFromDeck(problem: LabelledHam, count: i32, length: i32, refuseGoodMoves: bool): bool {
    if (!HamMutants.suit(count, length)) return false;
    const gain = HamMutants.bestGain(Deck.peek(count * length), count, length, problem.misplaced);
    if (HamMutants.sawRepeat || (refuseGoodMoves && HamMutants.sawGoodMove)) return false;
    Mutants.offer(HamMutants.bestList, length, tally.score + gain);
    Deck.skip(count * length);
    return true;
  }
}
