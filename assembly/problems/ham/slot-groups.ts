import { lanesFor, Slots, wordsPerSlot } from "../../../src/algorithms/ga/ham/slots.portable";
import { setInt } from "../../memory";
import { output, rotateLeft, SLOT_GENERATOR } from "../../random/generator";
import { setup } from "../../state";

// A group begins with a vector of findings of each kind, and then has a vector of first ends and one of second ends
// for each move. A mutant is named by the address of its lane in the first of these.

/** By how many words a mutant's window rose, and whether each of its moves has a fresh placed end. */
const RISE: usize = 0;
const ALL_LOSE: usize = 16;
/** Only once it is inspected: its moves that may gain, whether one may be a repeat, and whether a word is no slot. */
const CHANCES: usize = 32;
const MAY_REPEAT: usize = 48;
const IS_VOID: usize = 64;
const MOVES: usize = 80;
const BYTES_PER_MOVE: usize = 32;

// Slots are compared as words, which needs no multiplication. The vectors are kept in memory, since V8 would work them
// out anew in each turn of a loop.
const WIDTH = memory.data(16, 16);
const FIRST_SLOT = memory.data(16, 16);
const SECOND_SLOT = memory.data(16, 16);
const AFTER_PARTNERS = memory.data(16, 16);
const LAST_MISPLACED = memory.data(16, 16);
const BELOW_WINDOW = memory.data(16, 16);

export function bytesOfGroup(moves: i32): usize {
  return MOVES + moves * BYTES_PER_MOVE;
}

/** Draws groups of mutants, one in each lane of a vector, and judges each move as it comes. A `Word` is an i16 or an i32. */
export class SlotGroups {
  static isNarrow: bool = false;
  /** The words of a slot. */
  static width: i32 = 0;
  private static firstWord: i32 = 0;
  /** These divide half a number of words by half the width. */
  private static multiplier: u64 = 0;
  private static shift: u64 = 0;

  static prepare(): void {
    const width = wordsPerSlot(setup.size);
    SlotGroups.isNarrow = lanesFor(setup.size) === 8;
    SlotGroups.width = width;
    SlotGroups.firstWord = SlotGroups.isNarrow ? i16.MIN_VALUE : i32.MIN_VALUE - width * setup.size;
    SlotGroups.shift = SlotGroups.isNarrow ? ctz(width) : 62 - clz(width - 1);
    SlotGroups.multiplier = ((<u64>2) << SlotGroups.shift) / <u64>width + 1;
    SlotGroups.fill(WIDTH, width);
    SlotGroups.fill(FIRST_SLOT, SlotGroups.firstWordOf(0));
    SlotGroups.fill(SECOND_SLOT, SlotGroups.firstWordOf(1));
    SlotGroups.fill(AFTER_PARTNERS, SlotGroups.firstWordOf(Slots.AfterPartners));
  }

  @inline static beginIteration<Word>(length: i32, misplaced: i32): void {
    v128.store(LAST_MISPLACED, v128.splat<Word>(<Word>(SlotGroups.firstWordOf(misplaced) - 1)));
    v128.store(BELOW_WINDOW, SlotGroups.belowWindow<Word>(misplaced, length));
  }

  /** Returns whether the group must be inspected: whether it has an end near the first slot, or a move near the window. */
  static draw<Word>(group: usize, length: i32): bool {
    let s0 = v128.load(SLOT_GENERATOR);
    let s1 = v128.load(SLOT_GENERATOR, 16);
    let s2 = v128.load(SLOT_GENERATOR, 32);
    let s3 = v128.load(SLOT_GENERATOR, 48);
    let lastUnplaced = v128.load(LAST_MISPLACED);
    let lowest = v128.load(AFTER_PARTNERS);
    let allLose = i32x4.splat(-1);
    let nearWindow = i32x4.splat(0);
    const end = group + length * BYTES_PER_MOVE;
    let at = group;
    do {
      const first = wordsOf<Word>(s0, s3);
      const t0 = v128.xor(s0, v128.xor(s3, s1));
      const t1 = v128.xor(s1, v128.xor(s2, s0));
      const t2 = v128.xor(v128.xor(s2, s0), i32x4.shl(s1, 9));
      const t3 = rotateLeft(v128.xor(s3, s1), 11);
      v128.store(at, first, MOVES);
      const second = wordsOf<Word>(t0, t3);
      s0 = v128.xor(t0, v128.xor(t3, t1));
      s1 = v128.xor(t1, v128.xor(t2, t0));
      s2 = v128.xor(v128.xor(t2, t0), i32x4.shl(t1, 9));
      s3 = rotateLeft(v128.xor(t3, t1), 11);
      v128.store(at, second, MOVES + 16);

      const firstLoses = v128.gt<Word>(first, lastUnplaced);
      lastUnplaced = raisedIf<Word>(firstLoses, lastUnplaced);
      const secondLoses = v128.gt<Word>(second, lastUnplaced);
      lastUnplaced = raisedIf<Word>(secondLoses, lastUnplaced);
      const loses = v128.or(firstLoses, secondLoses);
      const lower = v128.min<Word>(first, second);
      allLose = v128.and(allLose, loses);
      lowest = v128.min<Word>(lowest, lower);
      nearWindow = v128.or(nearWindow, v128.andnot(v128.gt<Word>(lower, v128.load(BELOW_WINDOW)), loses));
      at += BYTES_PER_MOVE;
    } while (at < end);
    v128.store(SLOT_GENERATOR, s0);
    v128.store(SLOT_GENERATOR, s1, 16);
    v128.store(SLOT_GENERATOR, s2, 32);
    v128.store(SLOT_GENERATOR, s3, 48);
    v128.store(group, v128.sub<Word>(lastUnplaced, v128.load(LAST_MISPLACED)), RISE);
    v128.store(group, allLose, ALL_LOSE);
    return v128.any_true(v128.or(nearWindow, v128.lt<Word>(lowest, v128.load(AFTER_PARTNERS))));
  }

  static inspect<Word>(group: usize, length: i32, misplaced: i32): void {
    let lastUnplaced = v128.load(LAST_MISPLACED);
    let chances = i32x4.splat(0);
    let mayRepeat = chances;
    let isVoid = chances;
    for (let move = 0, at = group; move < length; move++, at += BYTES_PER_MOVE) {
      const first = v128.load(at, MOVES);
      const second = v128.load(at, MOVES + 16);
      const firstLoses = v128.gt<Word>(first, lastUnplaced);
      lastUnplaced = raisedIf<Word>(firstLoses, lastUnplaced);
      const secondLoses = v128.gt<Word>(second, lastUnplaced);
      lastUnplaced = raisedIf<Word>(secondLoses, lastUnplaced);
      const loses = v128.or(firstLoses, secondLoses);
      const mayGain = v128.andnot(v128.lt<Word>(second, v128.load(AFTER_PARTNERS)), loses);
      const belowWindow = SlotGroups.belowWindow<Word>(misplaced, move);
      const isFirstMet = v128.andnot(v128.ge<Word>(first, belowWindow), loses);
      chances = v128.sub<Word>(chances, mayGain);
      mayRepeat = v128.or(mayRepeat, v128.and(isFirstMet, v128.or(mayGain, v128.gt<Word>(second, belowWindow))));
      isVoid = v128.or(
        isVoid,
        v128.or(v128.lt<Word>(first, v128.load(FIRST_SLOT)), v128.lt<Word>(second, v128.load(SECOND_SLOT))),
      );
    }
    v128.store(group, chances, CHANCES);
    v128.store(group, mayRepeat, MAY_REPEAT);
    v128.store(group, isVoid, IS_VOID);
  }

  /** In words: the width of a slot for each placed label that the mutant touches. */
  @inline static lossOf<Word>(mutant: usize): i64 {
    return sizeof<Word>() === 2 ? <i64>load<u16>(mutant, RISE) : <i64>load<u32>(mutant, RISE);
  }

  @inline static allLose(mutant: usize): bool {
    return load<i16>(mutant, ALL_LOSE) !== 0;
  }

  @inline static chancesOf<Word>(mutant: usize): i32 {
    return load<Word>(mutant, CHANCES);
  }

  @inline static mayRepeat(mutant: usize): bool {
    return load<i16>(mutant, MAY_REPEAT) !== 0;
  }

  @inline static isVoid(mutant: usize): bool {
    return load<i16>(mutant, IS_VOID) !== 0;
  }

  /** Writes a mutant's slots, two for each move. */
  static listSlots<Word>(mutant: usize, length: i32, slots: usize): void {
    const firstWord = SlotGroups.firstWord;
    const multiplier = SlotGroups.multiplier;
    const shift = SlotGroups.shift;
    for (const end = slots + (length << 3); slots < end; slots += 8, mutant += BYTES_PER_MOVE) {
      setInt(slots, 0, inSlots<Word>(<i32>load<Word>(mutant, MOVES) - firstWord, multiplier, shift));
      setInt(slots, 1, inSlots<Word>(<i32>load<Word>(mutant, MOVES + 16) - firstWord, multiplier, shift));
    }
  }

  @inline private static firstWordOf(slot: i32): i32 {
    return SlotGroups.firstWord + slot * SlotGroups.width;
  }

  /** A word of the slot below the window, after so many moves; or the very first. */
  @inline private static belowWindow<Word>(misplaced: i32, moves: i32): v128 {
    return v128.splat<Word>(<Word>SlotGroups.firstWordOf(max(0, misplaced - 2 * moves - 1)));
  }

  private static fill(vector: usize, word: i32): void {
    v128.store(vector, SlotGroups.isNarrow ? i16x8.splat(<i16>word) : i32x4.splat(word));
  }
}

/** A slot is a word's upper bits, for which xoshiro128+ is made. Half-words need every bit to be good. */
function wordsOf<Word>(s0: v128, s3: v128): v128 {
  return sizeof<Word>() === 2 ? output(s0, s3) : i32x4.add(s0, s3);
}

function raisedIf<Word>(loses: v128, lastUnplaced: v128): v128 {
  return v128.add<Word>(lastUnplaced, v128.and(v128.load(WIDTH), loses));
}

function inSlots<Word>(words: i32, multiplier: u64, shift: u64): i32 {
  if (sizeof<Word>() === 2) return words >>> (<i32>shift);
  return <i32>((<u64>((<u32>words) >>> 1) * multiplier) >>> shift);
}
