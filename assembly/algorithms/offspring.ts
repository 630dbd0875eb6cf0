import { BEST_MUTANT } from "../moves/list";
import { Subset } from "../moves/subset";
import { Binomial } from "../random/binomial";
import { setup, tally } from "../state";
import { BestMutant, BestOffspring } from "./candidates";

/** The crossover phase: makes `count` offspring, each taking the best mutant's moves with the given chance. */
export function makeOffspring<Problem>(problem: Problem, count: i32, length: i32, chance: f64): void {
  const takenDistribution = Binomial.of(length, chance);
  BestOffspring.forget();
  for (let left = count; left > 0; left--) {
    if (isDefined(problem.makeOffspringInBulk)) {
      left -= problem.makeOffspringInBulk(left, count, length, takenDistribution);
      if (left === 0) break;
    }
    const taken = takenDistribution.draw();
    const list = taken < length ? Subset.draw(BestOffspring.spare, length, taken) : BEST_MUTANT;
    let score = BestMutant.score;
    // In the practical variant an offspring with all ℓ moves is the mutant again, and is not evaluated.
    if (taken < length || !setup.practical) {
      score = problem.evaluate(list, taken);
      tally.evaluations += 1;
      tally.moves += taken;
      tally.noteScore(score, tally.evaluations);
    }
    BestOffspring.offer(list, taken, score);
  }
}
