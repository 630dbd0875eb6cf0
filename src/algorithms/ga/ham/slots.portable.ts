// On Ham the GA draws each end of a move as a uniform slot, and each mutant has a shuffle of its own from slots to
// labels. Any such bijection gives uniform moves, even one that depends on the ends before. That of reader.portable.ts
// lets comparisons alone tell what a mutant loses, and whether it may gain or hold a move twice.

export enum Slots {
  /** A second end leaves out slot 0, since it has one choice fewer. Below this slot it may be a good partner of the first. */
  AfterPartners = 3,
  /** Below this size moves meet too often, and applying them is faster. */
  LeastSize = 256,
}

/**
 * A mutant of ℓ moves may hold one twice, and so is read, with a chance of about 5ℓ³/n². Past a tenth, stamps are
 * faster. Nor may a mutant too often hold a word that is no slot.
 */
export function mostSlottedMoves(size: i32): i32 {
  const n: number = size as number;
  const leftOver: number = lanesFor(size) === 8 ? 0 : 4294967296 - (wordsPerSlot(size) as number) * n;
  let most = 1024;
  while (50 * (most as number) * most * most > n * n || (most as number) * leftOver > 1073741824) most--;
  return most;
}

/** For a handful of mutants or moves, applying them is faster. */
export function areWorthSlots(count: i32, length: i32): boolean {
  return count >= 7 && length >= 3;
}

/**
 * Mutants are drawn in groups, one in each lane of a vector. For each move, a vector of words gives the first ends and
 * the next one the second ends. Where 16 bits divide evenly into slots, a group has eight mutants.
 */
export function lanesFor(size: i32): i32 {
  return size <= 65536 && (size & (size - 1)) === 0 ? 8 : 4;
}

/** A slot is a range of so many signed words, counted from the top. A mutant with one that is left over is passed over. */
export function wordsPerSlot(size: i32): i32 {
  if (lanesFor(size) === 8) return (65536 / (size as number)) as i32;
  // An even number, by which the kernel can divide with one multiplication.
  return 2 * (Math.floor(2147483648 / (size as number)) as i32);
}
