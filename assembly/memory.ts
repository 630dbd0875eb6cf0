import { outOfMemory } from "./host";

/**
 * The parent: a 32-bit item per position. Its address is a constant so that it folds into each load.
 * Fixed buffers and the few objects lie below it; arrays sized by the problem follow it.
 */
export const ORDER: usize = 1 << 20;

let arenaEnd: usize = ORDER;
/** Memory from here on has never been used. */
let untouched: usize = ORDER;

export function clearArena(): void {
  untouched = max(untouched, arenaEnd);
  heap.reset();
  arenaEnd = ORDER;
}

/** Sets aside bytes for the length of a run, with spare room for a last vector. They are not zeroed. */
export function reserve(bytes: usize): usize {
  const start = arenaEnd;
  arenaEnd = (start + bytes + 127) & ~63;
  const missingPages = <i32>((arenaEnd + 0xffff) >>> 16) - memory.size();
  // Each growth may set off a collection of the host's whole heap, so it takes more than is missing where it can.
  if (missingPages > 0 && memory.grow(missingPages + memory.size()) < 0 && memory.grow(missingPages) < 0) outOfMemory();
  return start;
}

/** Leaves fresh pages alone, so that room which is never used costs nothing. */
export function reserveZeroed(bytes: usize): usize {
  const start = reserve(bytes);
  if (start < untouched) memory.fill(start, 0, min(bytes, untouched - start));
  return start;
}

export function itemAt(position: i32): i32 {
  return load<i32>(position << 2, ORDER);
}

export function setItem(position: i32, item: i32): void {
  store<i32>(position << 2, item, ORDER);
}

export function intAt(array: usize, index: i32): i32 {
  return load<i32>(array + (index << 2));
}

export function setInt(array: usize, index: i32, value: i32): void {
  store<i32>(array + (index << 2), value);
}

export function floatAt(array: usize, index: i32): f64 {
  return load<f64>(array + (index << 3));
}

export function setFloat(array: usize, index: i32, value: f64): void {
  store<f64>(array + (index << 3), value);
}

/** Copies whole vectors, so up to 15 bytes too many. For short runs it beats memory.copy, which leaves Wasm. */
export function copyVectors(to: usize, from: usize, bytes: usize): void {
  for (let offset: usize = 0; offset < bytes; offset += 16) v128.store(to + offset, v128.load(from + offset));
}
