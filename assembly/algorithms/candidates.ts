// The best of an iteration's candidates. They are independent, so keeping the first of equals is a fair pick.
import { BEST_MUTANT, copyList, OFFSPRING, OTHER_OFFSPRING } from "../moves/list";

/** Its moves are the list BEST_MUTANT. */
export class BestMutant {
  /** NaN while there is none. */
  static score: f64 = NaN;

  @inline static forget(): void {
    BestMutant.score = NaN;
  }

  static offer(list: usize, length: i32, score: f64): void {
    if (score <= BestMutant.score) return;
    BestMutant.score = score;
    copyList(BEST_MUTANT, list, length);
  }
}

export class BestOffspring {
  /** NaN while there is none. */
  static score: f64 = NaN;
  static list: usize = 0;
  static length: i32 = 0;
  /** Where to make the next offspring. The best stays where it was made, in the other buffer. */
  static spare: usize = OFFSPRING;

  @inline static forget(): void {
    BestOffspring.score = NaN;
  }

  @inline static offer(list: usize, length: i32, score: f64): void {
    if (score <= BestOffspring.score) return;
    BestOffspring.score = score;
    BestOffspring.list = list;
    BestOffspring.length = length;
    BestOffspring.spare ^= OFFSPRING ^ OTHER_OFFSPRING;
  }
}
