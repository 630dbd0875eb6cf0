import { BestOffspring } from "../../algorithms/candidates";
import { intAt, itemAt } from "../../memory";
import { BEST_MUTANT, firstOf, SECOND, secondOf } from "../../moves/list";
import { Subset } from "../../moves/subset";
import { Binomial } from "../../random/binomial";
import { Words } from "../../random/words";
import { tally } from "../../state";
import { BLOCK } from "./blocks";
import { exchangeGain } from "./plain";

const MOST_TAKEN = 4;
/** Their words must fit in one block of Words. */
const MOST_IN_RUN = 48;
const SLOTS = 2048;
/** For each label, the serial number of the last move that touched it. */
const TOUCHED_BY = memory.data(SLOTS * 2, 16);
/** The gain of each move of the best mutant when it is taken alone. */
const GAINS = memory.data(BLOCK * 4, 4);

/**
 * Makes and evaluates the usual offspring on LabelledHam: a few moves that share no label, whose gains simply add up.
 * It reads the random words exactly as Binomial.draw and Subset.draw would, and stops before any other offspring.
 */
export class HamOffspring {
  private static firstSerial: i32 = 0;
  /** The moves that may share a label with another. */
  private static tangled: u64 = 0;

  /** It pays where there are many offspring. None that it makes may be the whole mutant. */
  @inline static suit(count: i32, length: i32, takenDistribution: Binomial): bool {
    return count >= 8 && length > MOST_TAKEN && length <= BLOCK && takenDistribution.lowest <= 1;
  }

  static evaluateMoves(length: i32): void {
    const firstSerial = (HamOffspring.firstSerial + BLOCK) & 0xffff;
    HamOffspring.firstSerial = firstSerial;
    let tangled: u64 = 0;
    for (let k = 0; k < length; k++) {
      const first = firstOf(BEST_MUTANT, k);
      const second = secondOf(BEST_MUTANT, k);
      const firstSlot = (first & (SLOTS - 1)) << 1;
      const secondSlot = (second & (SLOTS - 1)) << 1;
      const metFirst = (<u32>load<u16>(firstSlot, TOUCHED_BY)) ^ firstSerial;
      const metSecond = (<u32>load<u16>(secondSlot, TOUCHED_BY)) ^ firstSerial;
      if (min(metFirst, metSecond) < <u32>BLOCK)
        tangled |= bit(k) | bit(min(metFirst, <u32>k)) | bit(min(metSecond, <u32>k));
      store<u16>(firstSlot, firstSerial + k, TOUCHED_BY);
      store<u16>(secondSlot, firstSerial + k, TOUCHED_BY);
      store<i32>(k << 2, exchangeGain(first, second, itemAt(first), itemAt(second)), GAINS);
    }
    HamOffspring.tangled = tangled;
  }

  /** Returns how many offspring it made, at most `count`. It stops after one that meets the goal. */
  @inline static run(count: i32, length: i32, takenDistribution: Binomial): i32 {
    const enough = <i32>min<f64>(ceil(tally.hitScore - tally.score), i32.MAX_VALUE);
    return HamOffspring.runOn(GAINS, HamOffspring.tangled, count, length, takenDistribution, enough);
  }

  /** The same for a plain winner, whose list holds the gains. It stops after an offspring that gains `enough`. */
  @inline static runPlain(count: i32, length: i32, takenDistribution: Binomial, enough: i32): i32 {
    return HamOffspring.runOn(BEST_MUTANT + SECOND, 0, count, length, takenDistribution, enough);
  }

  private static runOn(
    gains: usize,
    tangled: u64,
    count: i32,
    length: i32,
    takenDistribution: Binomial,
    enough: i32,
  ): i32 {
    count = min(count, MOST_IN_RUN);
    Words.ensure(count * (MOST_TAKEN + 1));
    // Entry k of these is then the greatest draw that takes k + 1 moves.
    const thresholds = takenDistribution.thresholds + 4 - (takenDistribution.lowest << 2);
    const takesNone = takenDistribution.lowest === 0 ? load<i32>(takenDistribution.thresholds) : -1;
    let cursor = Words.cursor;
    let bestGain = i32.MIN_VALUE;
    let bestTaken: u64 = 0;
    let left = count;
    for (; left > 0 && bestGain < enough; left--) {
      const drawn = <i32>(load<u32>(cursor) >>> 1);
      let size = 0;
      let taken: u64 = 0;
      let gain = 0;
      if (drawn > load<i32>(thresholds, 4)) {
        if (drawn > load<i32>(thresholds, 12)) break;
        size = 3 + i32(drawn > load<i32>(thresholds, 8));
        let last = length - size;
        for (let at = cursor; last < length; last++) {
          at += 4;
          const product = <u64>load<u32>(at) * <u64>(last + 1);
          if (mayBeBiased(product)) break;
          const pick = select(last, <i32>(product >>> 32), (<i32>(taken >>> (product >>> 32))) & 1);
          taken |= bit(pick);
          gain += intAt(gains, pick);
        }
        if (last < length) break;
      } else if (drawn > takesNone) {
        // One move or two is as good as a coin toss, so both are picked and a mask drops the second.
        const takesTwo = (load<i32>(thresholds) - drawn) >> 31;
        const product = <u64>load<u32>(cursor, 4) * <u64>(length + takesTwo);
        const nextProduct = <u64>load<u32>(cursor, 8) * <u64>length;
        if (mayBeBiased(product)) break;
        if (mayBeBiased(nextProduct)) break;
        const pick = <i32>(product >>> 32);
        const next = select(length - 1, <i32>(nextProduct >>> 32), <i32>(nextProduct >>> 32) === pick);
        size = 1 - takesTwo;
        taken = bit(pick) | (bit(next) & (<i64>takesTwo));
        gain = intAt(gains, pick) + (intAt(gains, next) & takesTwo);
      }
      if (popcnt(taken & tangled) > 1) break;
      bestTaken = select(taken, bestTaken, gain > bestGain);
      bestGain = max(gain, bestGain);
      cursor += 4 + (size << 2);
    }
    const made = count - left;
    tally.evaluations += made;
    tally.moves += ((<i32>(cursor - Words.cursor)) >>> 2) - made;
    const score = tally.score + bestGain;
    if (made > 0 && !(score <= BestOffspring.score)) {
      tally.noteScore(score, tally.evaluations);
      BestOffspring.offer(BestOffspring.spare, Subset.gather(BestOffspring.spare, bestTaken, 0, 0), score);
    }
    Words.cursor = cursor;
    return made;
  }
}

function bit(index: i32): u64 {
  return (<u64>1) << index;
}

/** Only so low a remainder can be one that Words.below rejects. */
function mayBeBiased(product: u64): bool {
  return <u32>product < <u32>BLOCK;
}
