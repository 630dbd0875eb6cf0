import { Capacity } from "../../src/core/codes.portable";
import { Words } from "../random/words";
import { BEST_MUTANT, firstOf, secondOf, setMove } from "./list";

const TAKEN = memory.data(Capacity.List / 8 + 8, 8);

/** Crossover: a uniform subset of the best mutant's moves, in their order (Floyd's method). */
export class Subset {
  /** Returns the list: `out`, or for a single move, the likeliest subset, the move where it lies. */
  @inline static draw(out: usize, length: i32, count: i32): usize {
    if (count === 1) return BEST_MUTANT + (Words.below(length) << 2);
    Subset.drawMany(out, length, count);
    return out;
  }

  private static drawMany(out: usize, length: i32, count: i32): void {
    for (let last = length - count; last < length; last++) {
      let pick = Words.below(last + 1);
      if ((load<u64>((pick >>> 6) << 3, TAKEN) >>> pick) & 1) pick = last;
      store<u64>((pick >>> 6) << 3, load<u64>((pick >>> 6) << 3, TAKEN) | ((<u64>1) << pick), TAKEN);
    }
    for (let base = 0, gathered = 0; gathered < count; base += 64) {
      gathered = Subset.gather(out, load<u64>(base >>> 3, TAKEN), base, gathered);
      store<u64>(base >>> 3, 0, TAKEN);
    }
  }

  /** Appends the moves whose bits are set, counted from `base`, to the `gathered` moves of `out`. */
  @inline static gather(out: usize, taken: u64, base: i32, gathered: i32): i32 {
    for (; taken !== 0; taken &= taken - 1) {
      const index = base + <i32>ctz(taken);
      setMove(out, gathered++, firstOf(BEST_MUTANT, index), secondOf(BEST_MUTANT, index));
    }
    return gathered;
  }
}
