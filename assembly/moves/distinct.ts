import { isDirected } from "../../src/portable/codes";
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
  @inline static add(index: i32, first: i32, second: i32): bool {
    const bits = DistinctMoves.slotBits;
    const firstSerial = DistinctMoves.firstSerial;
    // Symmetric in the two ends, since most moves are the same move either way round.
    let slot = (((first + second) * 0x9e3779b1 + first * second) * 0x85ebca6b) >>> (32 - bits);
    let isNew = true;
    for (let earlier: i32; isNew && (earlier = load<i32>(slot << 2, SLOTS) - firstSerial) >= 0;) {
      isNew = !isSameMove(firstOf(DRAWN, earlier), secondOf(DRAWN, earlier), first, second);
      slot = (slot + 1) & ((1 << bits) - 1);
    }
    if (isNew) {
      store<i32>(slot << 2, firstSerial + index, SLOTS);
      setMove(DRAWN, index, first, second);
    }
    return isNew;
  }
}

function isSameMove(a: i32, b: i32, first: i32, second: i32): bool {
  return (a === first && b === second) || (a === second && b === first && !isDirected(setup.move));
}

/** Draws `length` distinct moves, uniformly and in random order. O(length) expected. */
export function drawDistinct(length: i32): usize {
  if (length === 1) return Deck.next();
  DistinctMoves.begin(length);
  for (let count = 0; count < length;) {
    const move = Deck.next();
    if (DistinctMoves.add(count, firstOf(move, 0), secondOf(move, 0))) count++;
  }
  return DRAWN;
}
