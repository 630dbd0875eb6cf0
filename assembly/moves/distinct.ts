import { isDirected, plainMove } from "../../src/portable/move-ends";
import { setup } from "../state";
import { Deck } from "./deck";
import { DRAWN, firstOf, secondOf, setMove } from "./list";

const MOST_SLOT_BITS = 16;
const SLOTS = memory.data(4 << MOST_SLOT_BITS, 16);

/**
 * Builds the list DRAWN without repeats. A hash table holds the serial numbers of its moves; those of earlier
 * lists are lower, so the table needs no clearing between lists.
 */
export class DistinctMoves {
  private static firstSerial: i32 = 1;
  private static nextFirstSerial: i32 = 1;
  private static slotBits: i32 = 0;

  @inline static begin(length: i32): void {
    if (DistinctMoves.nextFirstSerial > 1 << 30) {
      memory.fill(SLOTS, 0, 4 << MOST_SLOT_BITS);
      DistinctMoves.nextFirstSerial = 1;
    }
    DistinctMoves.firstSerial = DistinctMoves.nextFirstSerial;
    DistinctMoves.nextFirstSerial += length;
    DistinctMoves.slotBits = min(MOST_SLOT_BITS, 37 - clz(length));
  }

  /** Puts a move at `index`, unless the list has it already. */
  static add(index: i32, first: i32, second: i32): bool {
    return DistinctMoves.insert(index, first, second, DistinctMoves.firstSerial, DistinctMoves.slotBits);
  }

  /** Fills the list from the deck, passing over repeats. */
  @inline static fill(length: i32): void {
    const firstSerial = DistinctMoves.firstSerial;
    const bits = DistinctMoves.slotBits;
    for (let count = 0; count < length;) {
      const wanted = length - count;
      let at = Deck.peek(wanted);
      Deck.skip(wanted);
      for (const end = at + (wanted << 2); at < end; at += 4) {
        count += i32(DistinctMoves.insert(count, firstOf(at, 0), secondOf(at, 0), firstSerial, bits));
      }
    }
  }

  @inline private static insert(index: i32, first: i32, second: i32, firstSerial: i32, bits: i32): bool {
    // Symmetric in the two ends, since most moves are the same move either way round.
    let slot = ((first * second + first + second) * 0x9e3779b1) >>> (32 - bits);
    for (let earlier: i32; (earlier = load<i32>(slot << 2, SLOTS) - firstSerial) >= 0;) {
      if (isSameMove(firstOf(DRAWN, earlier), secondOf(DRAWN, earlier), first, second)) return false;
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    store<i32>(slot << 2, firstSerial + index, SLOTS);
    setMove(DRAWN, index, first, second);
    return true;
  }
}

export function isSameMove(a: i32, b: i32, first: i32, second: i32): bool {
  return (a === first && b === second) || (a === second && b === first && !isDirected(plainMove(setup.move, first)));
}

/** Draws `length` distinct moves, uniformly and in random order. O(length) expected. */
export function drawDistinct(length: i32): usize {
  if (length === 1) return Deck.next();
  DistinctMoves.begin(length);
  DistinctMoves.fill(length);
  return DRAWN;
}
