import { isDirected, plainMove } from "../../src/spaces/move-ends.portable";
import { setup } from "../state";
import { DRAWN, firstOf, SECOND, secondOf, setMove } from "./list";
import { MoveBuffer } from "./move-buffer";

const MOST_SLOT_BITS = 16;
const SLOTS = memory.data(2 << MOST_SLOT_BITS, 16);

/**
 * Builds the list DRAWN without repeats. A hash table holds the serial numbers of its moves; those of earlier
 * lists are lower, so the table is cleared only when they outgrow 16 bits.
 */
export class DistinctMoves {
  private static firstSerial: i32 = 1;
  private static nextFirstSerial: i32 = 1;
  private static slotMask: i32 = 0;

  @inline static begin(length: i32): void {
    if (DistinctMoves.nextFirstSerial + length > 0xffff) {
      memory.fill(SLOTS, 0, 2 << MOST_SLOT_BITS);
      DistinctMoves.nextFirstSerial = 1;
    }
    DistinctMoves.firstSerial = DistinctMoves.nextFirstSerial;
    DistinctMoves.nextFirstSerial += length;
    DistinctMoves.slotMask = (2 << min(MOST_SLOT_BITS, 38 - clz(length))) - 2;
  }

  /** Puts a move at `index`, unless the list has it already. */
  static add(index: i32, first: i32, second: i32): bool {
    const mask = DistinctMoves.slotMask;
    let slot = hashOf(first, second) & mask;
    while (<i32>load<u16>(slot, SLOTS) >= DistinctMoves.firstSerial) {
      const earlier = <i32>load<u16>(slot, SLOTS) - DistinctMoves.firstSerial;
      if (isSameMove(firstOf(DRAWN, earlier), secondOf(DRAWN, earlier), first, second)) return false;
      slot = (slot + 2) & mask;
    }
    store<u16>(slot, DistinctMoves.firstSerial + index, SLOTS);
    setMove(DRAWN, index, first, second);
    return true;
  }

  /** Adds moves from the move buffer, up to the first that finds its slot taken. Returns the list's new length. */
  static addSome(count: i32, length: i32): i32 {
    const firstSerial = DistinctMoves.firstSerial;
    const mask = DistinctMoves.slotMask;
    let at = MoveBuffer.peek(length - count);
    for (; count < length; count++, at += 4) {
      const first = firstOf(at, 0);
      const second = secondOf(at, 0);
      const slot = hashOf(first, second) & mask;
      if (<i32>load<u16>(slot, SLOTS) >= firstSerial) break;
      store<u16>(slot, firstSerial + count, SLOTS);
      store<i32>(count << 2, first, DRAWN);
      store<i32>(count << 2, second, DRAWN + SECOND);
    }
    MoveBuffer.cursor = at;
    if (count === length) return count;
    MoveBuffer.skip(1);
    return count + i32(DistinctMoves.add(count, firstOf(at, 0), secondOf(at, 0)));
  }
}

/** Symmetric in the two ends, since most moves are the same move either way round. */
function hashOf(first: i32, second: i32): i32 {
  return ((first * second + first + second) * 0x9e3779b1) >>> (31 - MOST_SLOT_BITS);
}

function isSameMove(a: i32, b: i32, first: i32, second: i32): bool {
  return (a === first && b === second) || (a === second && b === first && !isDirected(plainMove(setup.move, first)));
}

/** Of the four moves at an address. Equal moves have equal sums of ends, and others seldom do. */
export function surelyDistinct(list: usize): bool {
  const sums = i32x4.add(v128.load(list), v128.load(list, SECOND));
  const neighbours = i32x4.eq(sums, v128.shuffle<i32>(sums, sums, 1, 2, 3, 0));
  return !v128.any_true(v128.or(neighbours, i32x4.eq(sums, v128.shuffle<i32>(sums, sums, 2, 3, 0, 1))));
}

/** The most moves that `surelyAllDistinct` compares. */
const MOST_COMPARED = 24;

function lowHalves(at: usize): v128 {
  return v128.shuffle<u16>(v128.load(at), v128.load(at, 16), 0, 2, 4, 6, 8, 10, 12, 14);
}

/** Sixteen bits for each of eight moves, the same either way round. */
function keysAt(list: usize): v128 {
  const first = lowHalves(list);
  const second = lowHalves(list + SECOND);
  return i16x8.add(i16x8.mul(first, second), i16x8.add(first, second));
}

/** Compares each key with those of `others` that stand one to four places further round. */
function meetAhead(keys: v128, others: v128): v128 {
  const one = i16x8.eq(keys, v128.shuffle<u16>(others, others, 1, 2, 3, 4, 5, 6, 7, 0));
  const two = i16x8.eq(keys, v128.shuffle<u16>(others, others, 2, 3, 4, 5, 6, 7, 0, 1));
  const three = i16x8.eq(keys, v128.shuffle<u16>(others, others, 3, 4, 5, 6, 7, 0, 1, 2));
  const four = i16x8.eq(keys, v128.shuffle<u16>(others, others, 4, 5, 6, 7, 0, 1, 2, 3));
  return v128.or(v128.or(one, two), v128.or(three, four));
}

function meetAnywhere(keys: v128, others: v128): v128 {
  return v128.or(meetAhead(keys, others), meetAhead(v128.shuffle<u32>(keys, keys, 2, 3, 0, 1), others));
}

/** Compares all pairs of a longer list, eight at a time. What lies past its end can only raise a false alarm. */
function surelyAllDistinct(list: usize, length: i32): bool {
  let met = i32x4.splat(0);
  for (let at = list; at < list + (length << 2); at += 32) {
    const keys = keysAt(at);
    met = v128.or(met, meetAhead(keys, keys));
    for (let earlier = list; earlier < at; earlier += 32) met = v128.or(met, meetAnywhere(keys, keysAt(earlier)));
  }
  return !v128.any_true(met);
}

/** Draws `length` distinct moves, uniformly and in random order. O(length) expected. Good until the next draw. */
export function drawDistinct(length: i32): usize {
  if (length === 1) return MoveBuffer.next();
  if (
    length <= 4
      ? surelyDistinct(MoveBuffer.peek(length))
      : length <= MOST_COMPARED && surelyAllDistinct(MoveBuffer.peek(length), length)
  ) {
    MoveBuffer.skip(length);
    return MoveBuffer.cursor - (length << 2);
  }
  DistinctMoves.begin(length);
  for (let count = 0; count < length;) count = DistinctMoves.addSome(count, length);
  return DRAWN;
}

export function holdsRepeat(list: usize, length: i32): bool {
  DistinctMoves.begin(length);
  for (let k = 0; k < length; k++) if (!DistinctMoves.add(k, firstOf(list, k), secondOf(list, k))) return true;
  return false;
}
