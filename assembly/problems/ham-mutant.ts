import { itemAt } from "../memory";
import { firstOf, SECOND, secondOf } from "../moves/list";
import { setup } from "../state";
import { exchangeGain } from "./ham";

const SLOTS = 1 << 14;
const STAMPS = memory.data(SLOTS, 16);

/**
 * Prices a mutant of LabelledHam where it lies in the deck, and writes nothing to the parent. A move that shares no
 * label with an earlier one, and puts no item in its place, loses one for each placed label, which vectors count.
 * Stamps and two loads find the other moves, and those are priced exactly.
 */
export class HamMutant {
  /** Returned for a list that holds a move twice. */
  static readonly REPEATS: i32 = i32.MIN_VALUE;
  /** Set when a list holds a move that, applied alone, would put an item in its place. */
  static sawGoodMove: bool = false;
  private static stamp: i32 = 0;

  /** Long lists meet themselves so often that applying them is faster. */
  @inline static suits(length: i32): bool {
    return length * length <= min(setup.size, SLOTS);
  }

  @inline static gain(list: usize, length: i32, misplaced: i32): i32 {
    const stamp = HamMutant.nextStamp();
    const end = list + (length << 2);
    let gain = -HamMutant.countPlaced(list, length, misplaced);
    for (let at = list; ; at += 4) {
      at = HamMutant.nextUnusual(at, end, stamp);
      if (at >= end) break;
      const correction = HamMutant.correction(list, <i32>(at - list) >>> 2, misplaced, stamp);
      if (correction === HamMutant.REPEATS) {
        gain = correction;
        break;
      }
      gain += correction;
    }
    return gain;
  }

  @inline private static nextStamp(): i32 {
    if (++HamMutant.stamp > 255) {
      memory.fill(STAMPS, 0, min(setup.size, SLOTS));
      HamMutant.stamp = 1;
    }
    return HamMutant.stamp;
  }

  /** Stamps moves up to the first that may meet an earlier one or place an item. A false alarm only costs time. */
  @inline private static nextUnusual(at: usize, end: usize, stamp: i32): usize {
    for (; at < end; at += 4) {
      const first = load<i32>(at);
      const second = load<i32>(at, SECOND);
      if (itemAt(first) === second || itemAt(second) === first) break;
      const firstSlot = first & (SLOTS - 1);
      const secondSlot = second & (SLOTS - 1);
      if (<i32>load<u8>(firstSlot, STAMPS) === stamp || <i32>load<u8>(secondSlot, STAMPS) === stamp) break;
      store<u8>(firstSlot, stamp, STAMPS);
      store<u8>(secondSlot, stamp, STAMPS);
    }
    return at;
  }

  @inline private static countPlaced(list: usize, length: i32, misplaced: i32): i32 {
    const lastMisplaced = i32x4.splat(misplaced - 1);
    let negated = i32x4.splat(0);
    let at = list;
    for (; length > 4; length -= 4, at += 16) negated = i32x4.add(negated, HamMutant.placedEnds(at, lastMisplaced));
    const inList = i32x4.gt_s(i32x4.splat(length), i32x4(0, 1, 2, 3));
    negated = i32x4.add(negated, v128.and(inList, HamMutant.placedEnds(at, lastMisplaced)));
    negated = i32x4.add(negated, v128.shuffle<i32>(negated, negated, 2, 3, 0, 1));
    return -(i32x4.extract_lane(negated, 0) + i32x4.extract_lane(negated, 1));
  }

  @inline private static placedEnds(at: usize, lastMisplaced: v128): v128 {
    return i32x4.add(i32x4.gt_s(v128.load(at), lastMisplaced), i32x4.gt_s(v128.load(at, SECOND), lastMisplaced));
  }

  /** What a move gains beyond the count, found by following its two items back through the moves before it. */
  private static correction(list: usize, index: i32, misplaced: i32, stamp: i32): i32 {
    const first = firstOf(list, index);
    const second = secondOf(list, index);
    store<u8>(first & (SLOTS - 1), stamp, STAMPS);
    store<u8>(second & (SLOTS - 1), stamp, STAMPS);
    if (itemAt(first) === second || itemAt(second) === first) HamMutant.sawGoodMove = true;
    let firstOrigin = first;
    let secondOrigin = second;
    for (let k = index - 1; k >= 0; k--) {
      const a = firstOf(list, k);
      const b = secondOf(list, k);
      const both = a ^ b;
      if (both === (first ^ second) && (a === first || a === second)) return HamMutant.REPEATS;
      firstOrigin ^= both & -(i32(firstOrigin === a) | i32(firstOrigin === b));
      secondOrigin ^= both & -(i32(secondOrigin === a) | i32(secondOrigin === b));
    }
    const counted = i32(first >= misplaced) + i32(second >= misplaced);
    return exchangeGain(first, second, itemAt(firstOrigin), itemAt(secondOrigin)) + counted;
  }
}
