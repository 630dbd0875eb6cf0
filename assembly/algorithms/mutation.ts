import { Deck } from "../moves/deck";
import { drawDistinct } from "../moves/distinct";
import { HamMutant } from "../problems/ham-mutant";
import { LabelledHam } from "../problems/labelled-ham";
import { tally } from "../state";

/** Makes mutants of distinct uniform moves. Fast-forward passes the same algorithms another source. */
@final
export class UniformMutation<Problem> {
  /** The moves of the last mutant. */
  list: usize = 0;

  constructor(private readonly problem: Problem) {}

  /** Makes a mutant and returns its score. */
  @inline mutate(length: i32): f64 {
    const problem = this.problem;
    if (problem instanceof LabelledHam) {
      if (HamMutant.suits(length)) {
        const list = Deck.peek(length);
        const gain = HamMutant.gain(list, length, problem.misplaced);
        if (gain !== HamMutant.REPEATS) {
          Deck.skip(length);
          this.list = list;
          return tally.score + gain;
        }
      }
    }
    return this.drawAndPrice(length);
  }

  private drawAndPrice(length: i32): f64 {
    this.list = drawDistinct(length);
    return this.problem.price(this.list, length);
  }
}
