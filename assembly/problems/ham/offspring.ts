import { BestOffspring } from "../../algorithms/candidates";
import { itemAt } from "../../memory";
import { BEST_MUTANT, firstOf, secondOf } from "../../moves/list";
import { Subset } from "../../moves/subset";
import { Binomial, thresholdsPassed } from "../../random/binomial";
import { Words } from "../../random/words";
import { tally } from "../../state";
import { BLOCK } from "./blocks";
import { exchangeGain } from "./plain";

const MOST_TAKEN = 4;
/** Their words must fit in one block of Words. */
const MOST_IN_RUN = 48;
const SLOTS = 1024;
const STAMPS = memory.data(SLOTS * 2, 16);
/** For each move of the best mutant: its gain alone, plus TANGLED if it may share a label with an earlier one. */
const GAINS = memory.data(BLOCK * 4, 4);
const TANGLED = 64;

/**
 * Makes and prices the usual offspring on LabelledHam: a few moves that share no label, whose gains simply add up.
 * It reads the random words exactly as Binomial.draw and Subset.draw would, and stops before any other offspring.
 */
export class HamOffspring {
  private static stamp: i32 = 0;

  /** It pays where there are many offspring. None that it makes may be the whole mutant. */
  @inline static suit(count: i32, length: i32, lawOfTaken: Binomial): bool {
    return count >= 8 && length > MOST_TAKEN && length <= BLOCK && lawOfTaken.lowest <= 1;
  }

  static priceMoves(length: i32): void {
    const stamp = (HamOffspring.stamp = (HamOffspring.stamp + 1) & 0xffff);
    for (let at: usize = 0; at < <usize>(length << 2); at += 4) {
      const first = firstOf(BEST_MUTANT + at, 0);
      const second = secondOf(BEST_MUTANT + at, 0);
      const firstSlot = (first & (SLOTS - 1)) << 1;
      const secondSlot = (second & (SLOTS - 1)) << 1;
      const met = i32(<i32>load<u16>(firstSlot, STAMPS) === stamp) | i32(<i32>load<u16>(secondSlot, STAMPS) === stamp);
      store<u16>(firstSlot, stamp, STAMPS);
      store<u16>(secondSlot, stamp, STAMPS);
      store<i32>(at, exchangeGain(first, second, itemAt(first), itemAt(second)) + met * TANGLED, GAINS);
    }
  }

  /** Returns how many offspring it made, at most `count`. */
  static run(count: i32, length: i32, lawOfTaken: Binomial): i32 {
    count = min(count, MOST_IN_RUN);
    Words.ensure(count * (MOST_TAKEN + 1));
    const thresholds = v128.load(lawOfTaken.thresholds);
    const lowest = lawOfTaken.lowest;
    let cursor = Words.cursor;
    let bestGain = i32.MIN_VALUE;
    let bestTaken: u64 = 0;
    let made = 0;
    for (; made < count; made++) {
      const passed = thresholdsPassed(cursor, thresholds);
      if (passed === 4) break;
      let taken: u64 = 0;
      let gain = 0;
      let at = cursor;
      let last = length - lowest - passed;
      for (; last < length; last++) {
        at += 4;
        const product = <u64>load<u32>(at) * <u64>(last + 1);
        // So low a word may be biased.
        if (<u32>product < <u32>BLOCK) break;
        const drawn = <i32>(product >>> 32);
        const pick = select(last, drawn, (<i32>(taken >>> drawn)) & 1);
        taken |= (<u64>1) << pick;
        gain += load<i32>(pick << 2, GAINS);
      }
      if (last < length) break;
      // A tangled move has its own gain only when it is taken alone.
      if (gain > TANGLED / 2) {
        if (at > cursor + 4) break;
        gain -= TANGLED;
      }
      bestTaken = select(taken, bestTaken, gain > bestGain);
      bestGain = max(gain, bestGain);
      cursor = at + 4;
    }
    tally.evaluations += made;
    tally.moves += ((<i32>(cursor - Words.cursor)) >>> 2) - made;
    const score = tally.score + bestGain;
    if (made > 0 && !(score <= BestOffspring.score)) {
      BestOffspring.offer(BestOffspring.spare, Subset.gather(BestOffspring.spare, bestTaken, 0, 0), score);
    }
    Words.cursor = cursor;
    return made;
  }
}
