import { BEST_MUTANT, OFFSPRING, OTHER_OFFSPRING } from "../moves/list";
import { Subset } from "../moves/subset";
import { HamOffspring } from "../problems/ham/offspring";
import { LabelledHam } from "../problems/ham/labelled";
import { Binomial } from "../random/binomial";
import { setup, tally } from "../state";
import { Mutants } from "./mutants";

/** The crossover phase: keeps the best offspring, the first of equals, and counts the evaluations. */
export class Offspring {
  static bestScore: f64 = NaN;
  static bestList: usize = 0;
  static bestLength: i32 = 0;
  /** The best list stays where it was made, and the next is made in the other buffer. */
  private static spare: usize = OFFSPRING;

  /** Makes `count` offspring of the best mutant, taking each of its moves with the given chance. */
  static make<Problem>(problem: Problem, count: i32, length: i32, chance: f64): void {
    const lawOfTaken = Binomial.of(length, chance);
    Offspring.bestScore = NaN;
    const inRuns = problem instanceof LabelledHam && HamOffspring.suit(count, length, lawOfTaken);
    if (inRuns) HamOffspring.priceMoves(length);
    for (; count > 0; count--) {
      if (inRuns && (count -= Offspring.makeRun(count, length, lawOfTaken)) === 0) break;
      const taken = lawOfTaken.draw();
      const list = taken < length ? Subset.draw(Offspring.spare, length, taken) : BEST_MUTANT;
      let score = Mutants.bestScore;
      // In the practical variant an offspring with all ℓ moves is the mutant again, and is not evaluated.
      if (taken < length || !setup.practical) {
        score = problem.price(list, taken);
        tally.evaluations += 1;
        tally.moves += taken;
      }
      if (!(score <= Offspring.bestScore)) Offspring.keep(list, taken, score);
    }
  }

  private static makeRun(count: i32, length: i32, lawOfTaken: Binomial): i32 {
    const made = HamOffspring.run(count, length, lawOfTaken);
    tally.evaluations += made;
    tally.moves += HamOffspring.moves;
    const score = tally.score + HamOffspring.bestGain;
    if (made > 0 && !(score <= Offspring.bestScore)) {
      Offspring.keep(Offspring.spare, Subset.gather(Offspring.spare, HamOffspring.bestTaken, 0, 0), score);
    }
    return made;
  }

  @inline private static keep(list: usize, length: i32, score: f64): void {
    Offspring.bestScore = score;
    Offspring.bestList = list;
    Offspring.bestLength = length;
    Offspring.spare ^= OFFSPRING ^ OTHER_OFFSPRING;
  }
}
