import { Capacity } from "../../../src/core/codes.portable";
import { BestMutant } from "../../algorithms/candidates";
import { Spread } from "../../algorithms/spread";
import { intAt, itemAt, setInt } from "../../memory";
import { holdsRepeat } from "../../moves/distinct";
import { firstOf, SECOND, secondOf } from "../../moves/list";
import { MoveBuffer } from "../../moves/move-buffer";
import { setup, tally } from "../../state";
import { sumOfLanes } from "../lanes";
import { bitsBelow, BLOCK, HamBlock } from "./blocks";
import { gainOfExchanges } from "./plain";

/** A label's slot is its low 16 bits, which a load gives with no masking. */
const SLOTS = 1 << 16;
const STAMPS = memory.data(SLOTS, 16);
/** Each list of a batch has its own stamp, and a byte of its rank. */
const MOST_LISTS = 255;
/** The rank of a list is its gain times this, plus more the earlier it is: the first of equals ranks highest. */
const RANK_PER_GAIN = 256;
const GREATEST_RANKS = memory.data(MOST_LISTS * 4, 4);
const LEAST_RANKS = memory.data(MOST_LISTS * 4, 4);
/** Vectors kept in memory, since V8 would work them out anew for each list. */
const LAST_MISPLACED = memory.data(16, 16);
const IN_TAIL = memory.data(16, 16);
/** The slack of a move that may be a repeat, or that would put an item in its place. */
const SUSPECT = 1 << 12;
const SUSPECT_RANK = (SUSPECT / 2) * RANK_PER_GAIN;

// Type arguments that compile one loop in two forms.
class AnyMoves {}
class NoGoodMoves {}

/**
 * Judges mutants of LabelledHam that are too long for slots, where they lie in the move buffer. A list loses at most
 * one for each placed label, which vectors count.
 * It gains more only where a move shares a label with an earlier one, which stamps find, or puts an
 * item in its place. That bounds its gain from above, and only a list that could then win has its moves applied.
 */
export class StampedMutants {
  private static stamp: i32 = 0;

  /**
   * Makes up to `count` mutants, and returns how many. It stops before one that holds a move twice, and with
   * `refuseGoodMoves` before any that may hold a move that puts an item in its place.
   */
  static takeFromBuffer(count: i32, length: i32, misplaced: i32, refuseGoodMoves: bool): i32 {
    // Applying the moves is faster for a handful, and for lists so long that they meet themselves at every turn.
    if (count * length < 12 || length * length > 3 * min(setup.size, SLOTS)) return 0;
    count = min(count, MOST_LISTS);
    if (count * length > Capacity.List) count = Capacity.List / length;
    const lists = MoveBuffer.peek(count * length);
    StampedMutants.prepare(count, length, misplaced);
    let best = StampedMutants.countLosses(lists, count, length << 2);
    // Once few moves are candidates, it is cheaper to look at those first and spare all moves the two loads.
    if (misplaced < setup.size >> 2 && !StampedMutants.holdGoodMove(lists, count * length, misplaced)) {
      StampedMutants.addSlacks<NoGoodMoves>(lists, count, length << 2);
    } else {
      StampedMutants.addSlacks<AnyMoves>(lists, count, length << 2);
    }
    for (let k = 0; k < count; k++) {
      const greatest = intAt(GREATEST_RANKS, k);
      if (greatest <= best) continue;
      const list = lists + ((k * length) << 2);
      if (greatest > SUSPECT_RANK && (refuseGoodMoves || holdsRepeat(list, length))) {
        return StampedMutants.takeFromBuffer(k, length, misplaced, refuseGoodMoves);
      }
      best = max(best, rankOf(gainOfExchanges(list, length), k));
    }
    // The plain steps find which of them is the first hit.
    if (tally.score + (best >> 8) >= tally.hitScore && tally.firstHit === 0) return 0;
    if (Spread.isCounted) StampedMutants.noteScores(lists, count, length);
    BestMutant.offer(lists + (((~best & MOST_LISTS) * length) << 2), length, tally.score + (best >> 8));
    MoveBuffer.skip(count * length);
    return count;
  }

  /** Only a list whose bounds differ has to be applied. */
  private static noteScores(list: usize, count: i32, length: i32): void {
    for (let k = 0; k < count; k++, list += length << 2) {
      const least = intAt(LEAST_RANKS, k);
      Spread.note(tally.score + (least === intAt(GREATEST_RANKS, k) ? least >> 8 : gainOfExchanges(list, length)));
    }
  }

  private static prepare(count: i32, length: i32, misplaced: i32): void {
    // An old stamp could only raise a false alarm, but those cost more than clearing does.
    if (StampedMutants.stamp + count > MOST_LISTS) {
      memory.fill(STAMPS, 0, min(setup.size, SLOTS));
      StampedMutants.stamp = 0;
    }
    v128.store(LAST_MISPLACED, i32x4.splat(misplaced - 1));
    v128.store(IN_TAIL, i32x4.ge_s(i32x4.splat((length - 1) & 3), i32x4(0, 1, 2, 3)));
  }

  private static holdGoodMove(block: usize, moves: i32, misplaced: i32): bool {
    for (; moves > 0; moves -= BLOCK, block += BLOCK * 4) {
      for (let left = HamBlock.candidates(block, misplaced) & bitsBelow(moves); left !== 0; left &= left - 1) {
        const first = firstOf(block, <i32>ctz(left));
        const second = secondOf(block, <i32>ctz(left));
        if (itemAt(first) === second) return true;
        if (itemAt(second) === first) return true;
      }
    }
    return false;
  }

  /** Gives each list the least rank that it can have, and returns the greatest of those. */
  private static countLosses(list: usize, count: i32, bytes: usize): i32 {
    const last = v128.load(LAST_MISPLACED);
    const inTail = v128.load(IN_TAIL);
    let best = i32.MIN_VALUE;
    let tail = list + ((bytes - 4) & ~15);
    for (let k = 0; k < count; k++, list += bytes, tail += bytes) {
      let sums = v128.and(lossesOfFour(tail, last), inTail);
      for (let at = list; at < tail; at += 16) sums = i32x4.add(sums, lossesOfFour(at, last));
      const least = rankOf(sumOfLanes<i32>(sums), k);
      best = max(least, best);
      setInt(GREATEST_RANKS, k, least);
      setInt(LEAST_RANKS, k, least);
    }
    return best;
  }

  /** Raises the rank of each list by the most that its unusual moves can add. */
  private static addSlacks<Moves>(at: usize, count: i32, bytes: usize): void {
    let stamp = StampedMutants.stamp + 1;
    const lastStamp = stamp + count - 1;
    let end = at + bytes;
    while (true) {
      at = StampedMutants.nextUnusual<Moves>(at, end, stamp);
      if (at < end) {
        const slack = StampedMutants.slackOfMove(firstOf(at, 0), secondOf(at, 0), load<i32>(LAST_MISPLACED) + 1, stamp);
        const k = stamp - 1 - StampedMutants.stamp;
        setInt(GREATEST_RANKS, k, intAt(GREATEST_RANKS, k) + slack * RANK_PER_GAIN);
        at += 4;
      } else {
        if (stamp === lastStamp) break;
        stamp++;
        end += bytes;
      }
    }
    StampedMutants.stamp = lastStamp;
  }

  /** A placed label that was met is not lost again, and a fresh misplaced one may get its item from it. */
  @inline private static slackOfMove(first: i32, second: i32, misplaced: i32, stamp: i32): i32 {
    const metFirst = i32(<i32>load<u8>(first & (SLOTS - 1), STAMPS) === stamp);
    const metSecond = i32(<i32>load<u8>(second & (SLOTS - 1), STAMPS) === stamp);
    store<u8>(first & (SLOTS - 1), stamp, STAMPS);
    store<u8>(second & (SLOTS - 1), stamp, STAMPS);
    const isSuspect = (metFirst & metSecond) | i32(itemAt(first) === second) | i32(itemAt(second) === first);
    return (metFirst ^ i32(first < misplaced)) + (metSecond ^ i32(second < misplaced)) + isSuspect * SUSPECT;
  }

  /** Stamps moves up to the first that may meet an earlier one or place an item. */
  @inline private static nextUnusual<Moves>(at: usize, end: usize, stamp: i32): usize {
    for (; at < end; at += 4) {
      // Separate tests compile to plain jumps; V8 turns `||` into flags first.
      let firstSlot: i32;
      let secondSlot: i32;
      if (idof<Moves>() === idof<AnyMoves>()) {
        const first = firstOf(at, 0);
        const second = secondOf(at, 0);
        if (itemAt(first) === second) break;
        if (itemAt(second) === first) break;
        firstSlot = first & (SLOTS - 1);
        secondSlot = second & (SLOTS - 1);
      } else {
        firstSlot = load<u16>(at);
        secondSlot = load<u16>(at, SECOND);
      }
      if (<i32>load<u8>(firstSlot, STAMPS) === stamp) break;
      if (<i32>load<u8>(secondSlot, STAMPS) === stamp) break;
      store<u8>(firstSlot, stamp, STAMPS);
      store<u8>(secondSlot, stamp, STAMPS);
    }
    return at;
  }
}

function rankOf(gain: i32, index: i32): i32 {
  return gain * RANK_PER_GAIN + MOST_LISTS - index;
}

/** For each of four moves, minus the number of its placed labels. */
function lossesOfFour(at: usize, lastMisplaced: v128): v128 {
  return i32x4.add(i32x4.gt_s(v128.load(at), lastMisplaced), i32x4.gt_s(v128.load(at, SECOND), lastMisplaced));
}
