import { Capacity } from "../../src/core/codes.portable";
import { floatAt, setFloat } from "../memory";
import { tally } from "../state";

const SEEN = memory.data(Capacity.Lambda * 8, 8);

/** Counts the different scores of an iteration's mutants into `tally.spread`, where λ control asks for that. */
export class Spread {
  static isCounted: bool = false;

  @inline static begin(isCounted: bool): void {
    Spread.isCounted = isCounted;
    if (isCounted) tally.spread = 0;
  }

  /** O(the count so far). */
  static note(score: f64): void {
    const count = <i32>tally.spread;
    for (let k = 0; k < count; k++) if (floatAt(SEEN, k) === score) return;
    setFloat(SEEN, count, score);
    tally.spread = count + 1;
  }
}
