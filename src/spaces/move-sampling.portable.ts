import { End } from "./move-ends.portable.ts";

/** How many of the 2^32 words must be rejected so that the rest spread evenly over `range` outcomes. */
export function biasedWords(range: number): number {
  return range < 1 ? 0 : 4294967296 - Math.floor(4294967296 / range) * range;
}

/**
 * How random words become the two ends of a move, each uniform on 0..n−1. A pair with equal ends is rejected.
 * With two words to a move, four words give first ends and the next four the second ends.
 */
export enum DealMethod {
  /** n is a power of two up to 2^16: the low bits of each half of a word. */
  MaskOneWord,
  MaskTwoWords,
  /** The high half of word · n is one end; the low half, times n, gives the other (Brackett-Rozinsky and Lemire). */
  MultiplyOneWord,
  /** The high half of word · n, rejected where the low half shows a bias (Lemire). */
  MultiplyTwoWords,
  /** The same for one position, which stands for both ends. */
  Flips,
}

export function dealMethodFor(size: number, flips: boolean): DealMethod {
  if (flips) return DealMethod.Flips;
  // One word serves where it rejects at most one move in 128.
  const oneWord: boolean = biasedWords(size * size) <= 33554432;
  if (biasedWords(size) === 0) return oneWord ? DealMethod.MaskOneWord : DealMethod.MaskTwoWords;
  return oneWord ? DealMethod.MultiplyOneWord : DealMethod.MultiplyTwoWords;
}

export function biasedWordsFor(method: DealMethod, size: number): number {
  return biasedWords(method === DealMethod.MultiplyOneWord ? size * size : size);
}

/**
 * A mixture's moves are dealt on twice as many positions. Half of each end is then its position, and the lowest bit of the
 * first decides for the second kind. A move whose two ends come out equal is rejected.
 */
export function mixedEnd(dealt: i32, firstDealt: i32): i32 {
  return (dealt >> 1) | ((firstDealt & 1) * End.Mark);
}
