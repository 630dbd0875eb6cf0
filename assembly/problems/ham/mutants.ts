import { Capacity } from "../../../src/portable/codes";
import { BestMutant } from "../../algorithms/candidates";
import { itemAt } from "../../memory";
import { Deck } from "../../moves/deck";
import { isSameMove } from "../../moves/distinct";
import { Exchange } from "../../moves/exchange";
import { firstOf, SECOND, secondOf } from "../../moves/list";
import { setup, tally } from "../../state";
import { bitsBelow, BLOCK, HamBlock } from "./blocks";
import { exchangeGain } from "./plain";

/** A label's slot is its low 16 bits, which a load gives with no masking. */
const SLOTS = 1 << 16;
const STAMPS = memory.data(SLOTS, 16);
/** A bit for each move of the batch: whether its first label is placed, and SECOND_BITS further on, its second. */
const SECOND_BITS = Capacity.List / 8 + 16;
const PLACED_BITS = memory.data(2 * SECOND_BITS, 8);
/** The bits that one unaligned load is sure to hold. */
const WINDOW = 56;

// Type arguments that compile one loop in two forms.
class AnyMoves {}
class NoGoodMoves {}

/**
 * Prices mutants of LabelledHam where they lie in the deck, and writes nothing to the parent. A move that shares no
 * label with an earlier one, and puts no item in its place, loses one for each placed label, which vectors count.
 * Stamps and two loads find the other moves, and those are priced exactly.
 */
export class HamMutants {
  static bestList: usize = 0;
  /** Whether a list held a move twice. Its gain then means nothing. */
  static sawRepeat: bool = false;
  /** Whether a list held a move that, applied alone, would put an item in its place. */
  static sawGoodMove: bool = false;
  private static stamp: i32 = 0;

  /** Takes the mutants as they lie in the deck. If that would not do, it takes nothing and returns false. */
  static takeFromDeck(count: i32, length: i32, misplaced: i32, refuseGoodMoves: bool): bool {
    if (!HamMutants.suit(count, length)) return false;
    const gain = HamMutants.bestGain(Deck.peek(count * length), count, length, misplaced);
    if (HamMutants.sawRepeat || (refuseGoodMoves && HamMutants.sawGoodMove)) return false;
    BestMutant.offer(HamMutants.bestList, length, tally.score + gain);
    Deck.skip(count * length);
    return true;
  }

  /** Applying the moves is faster for a handful, and for lists so long that they often meet themselves. */
  @inline static suit(count: i32, length: i32): bool {
    return count * length >= 12 && count * length <= Capacity.List && length * length <= min(setup.size, SLOTS);
  }

  /** The greatest gain among `count` lists that lie end to end. */
  static bestGain(lists: usize, count: i32, length: i32, misplaced: i32): i32 {
    HamMutants.sawRepeat = HamMutants.sawGoodMove = false;
    if (HamMutants.stamp + count > 255) HamMutants.clearStamps();
    // Once few moves are candidates, it is cheaper to look at those first and spare all moves the two loads.
    const sparse = misplaced < setup.size - (setup.size >> 2);
    if (HamMutants.markPlaced(lists, count * length, misplaced, sparse)) {
      return HamMutants.bestOfLists<NoGoodMoves>(lists, count, length, misplaced);
    }
    return HamMutants.bestOfLists<AnyMoves>(lists, count, length, misplaced);
  }

  /** Fills PLACED_BITS. If `vet`, it also looks at the candidates, and returns whether none places an item. */
  private static markPlaced(block: usize, moves: i32, misplaced: i32, vet: bool): bool {
    for (let bits = PLACED_BITS; moves > 0; moves -= BLOCK, block += BLOCK * 4, bits += 8) {
      const firsts = HamBlock.placed(block, misplaced, false);
      const seconds = HamBlock.placed(block + SECOND, misplaced, false);
      store<u64>(bits, firsts);
      store<u64>(bits, seconds, SECOND_BITS);
      let left = vet ? ~(firsts | seconds) & bitsBelow(moves) : 0;
      for (; left !== 0; left &= left - 1) {
        const first = firstOf(block, <i32>ctz(left));
        const second = secondOf(block, <i32>ctz(left));
        if (itemAt(first) === second) break;
        if (itemAt(second) === first) break;
      }
      if (left !== 0) vet = false;
    }
    return vet;
  }

  private static bestOfLists<Moves>(list: usize, count: i32, length: i32, misplaced: i32): i32 {
    let stamp = HamMutants.stamp;
    let bestGain = i32.MIN_VALUE;
    let bestList = list;
    for (let start = 0, moves = count * length; start < moves; start += length) {
      stamp = (stamp + 1) & 255;
      let gain = -HamMutants.countPlaced(start, length);
      const end = list + (length << 2);
      const at = HamMutants.nextUnusual<Moves>(list, end, stamp);
      if (at < end) gain += HamMutants.corrections<Moves>(list, at, end, misplaced, stamp);
      bestList = select(list, bestList, gain > bestGain);
      bestGain = max(gain, bestGain);
      list = end;
    }
    HamMutants.stamp = stamp;
    HamMutants.bestList = bestList;
    return bestGain;
  }

  private static corrections<Moves>(list: usize, at: usize, end: usize, misplaced: i32, stamp: i32): i32 {
    let sum = 0;
    for (; at < end; at = HamMutants.nextUnusual<Moves>(at + 4, end, stamp)) {
      sum += HamMutants.correction(list, at, misplaced, stamp);
    }
    return sum;
  }

  /** An old stamp could only raise a false alarm, but those cost more than this does. */
  private static clearStamps(): void {
    memory.fill(STAMPS, 0, min(setup.size, SLOTS));
    HamMutants.stamp = 0;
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

  @inline private static countPlaced(start: i32, length: i32): i32 {
    let count = 0;
    for (; length > WINDOW; length -= WINDOW, start += WINDOW) count += HamMutants.countInWindow(start, WINDOW);
    return count + HamMutants.countInWindow(start, length);
  }

  @inline private static countInWindow(start: i32, length: i32): i32 {
    const window = (((<u64>1) << length) - 1) << (start & 7);
    const at = start >>> 3;
    return <i32>(
      (popcnt(load<u64>(at, PLACED_BITS) & window) + popcnt(load<u64>(at, PLACED_BITS + SECOND_BITS) & window))
    );
  }

  /** What a move gains beyond the count, found by following its two items back through the moves before it. */
  private static correction(list: usize, move: usize, misplaced: i32, stamp: i32): i32 {
    const first = firstOf(move, 0);
    const second = secondOf(move, 0);
    const firstSlot = STAMPS + (first & (SLOTS - 1));
    const secondSlot = STAMPS + (second & (SLOTS - 1));
    if ((i32(<i32>load<u8>(firstSlot) === stamp) & i32(<i32>load<u8>(secondSlot) === stamp)) !== 0)
      HamMutants.lookForRepeat(list, move);
    store<u8>(firstSlot, stamp);
    store<u8>(secondSlot, stamp);
    if (itemAt(first) === second || itemAt(second) === first) HamMutants.sawGoodMove = true;
    let origins = i32x4.replace_lane(i32x4.splat(first), 1, second);
    while (move > list) {
      move -= 4;
      origins = Exchange.origins(origins, v128.load32_splat(move), v128.load32_splat(move, SECOND));
    }
    const gain = exchangeGain(
      first,
      second,
      itemAt(i32x4.extract_lane(origins, 0)),
      itemAt(i32x4.extract_lane(origins, 1)),
    );
    return gain + i32(first >= misplaced) + i32(second >= misplaced);
  }

  private static lookForRepeat(list: usize, move: usize): void {
    for (let at = list; at < move; at += 4) {
      if (isSameMove(firstOf(at, 0), secondOf(at, 0), firstOf(move, 0), secondOf(move, 0))) HamMutants.sawRepeat = true;
    }
  }
}
