import { Capacity } from "../../src/core/codes.portable";
import { positionAt } from "../../src/spaces/move-ends.portable";
import { copyVectors } from "../memory";

// A list of moves is an address. Its first positions lie there and its second positions SECOND bytes further on,
// so a vector load reads one end of four moves, and any segment of the move buffer is a list as it lies.

const LIST_BYTES: usize = Capacity.List * 4 + 64;
const BUFFER_BYTES: usize = LIST_BYTES + 8192;

export const SECOND: usize = 4 * LIST_BYTES + BUFFER_BYTES;

export const DRAWN: usize = memory.data(<i32>(2 * SECOND), 16);
export const BEST_MUTANT: usize = DRAWN + LIST_BYTES;
export const OFFSPRING: usize = BEST_MUTANT + LIST_BYTES;
export const OTHER_OFFSPRING: usize = OFFSPRING + LIST_BYTES;
export const MOVE_BUFFER: usize = OTHER_OFFSPRING + LIST_BYTES;

export function firstOf(list: usize, index: i32): i32 {
  return load<i32>(list + (index << 2));
}

export function secondOf(list: usize, index: i32): i32 {
  return load<i32>(list + (index << 2), SECOND);
}

export function setMove(list: usize, index: i32, first: i32, second: i32): void {
  store<i32>(list + (index << 2), first);
  store<i32>(list + (index << 2), second, SECOND);
}

/** Makes DRAWN the list of these ends. */
export function listOf(firsts: usize, seconds: usize, length: i32): usize {
  copyVectors(DRAWN, firsts, length << 2);
  copyVectors(DRAWN + SECOND, seconds, length << 2);
  return DRAWN;
}

export function copyList(to: usize, from: usize, length: i32): void {
  copyVectors(to, from, length << 2);
  copyVectors(to + SECOND, from + SECOND, length << 2);
}

/** No move changes a position outside its two ends, so a list changes none below this one. */
export function lowestTouched(list: usize, length: i32): i32 {
  let lowest = i32.MAX_VALUE;
  for (let k = 0; k < length; k++) lowest = min(lowest, positionAt(min(firstOf(list, k), secondOf(list, k))));
  return lowest;
}

export function highestTouched(list: usize, length: i32): i32 {
  let highest = -1;
  for (let k = 0; k < length; k++) highest = max(highest, positionAt(max(firstOf(list, k), secondOf(list, k))));
  return highest;
}

/** Puts the lower end of each move first, from one address to another or up to three moves beyond. */
export function sortEnds(list: usize, end: usize): void {
  for (let at = list; at < end; at += 16) {
    const firsts = v128.load(at);
    const seconds = v128.load(at, SECOND);
    v128.store(at, i32x4.min_s(firsts, seconds));
    v128.store(at, i32x4.max_s(firsts, seconds), SECOND);
  }
}
