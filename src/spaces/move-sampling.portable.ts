import { biasedWords } from "../core/random/bias.portable.ts";
import { End } from "./move-ends.portable.ts";

/**
 * How random words become the two ends of a move, each uniform on 0..n−1. A pair with equal ends is rejected.
 * With two words to a move, four words give first ends and the next four the second ends.
 */
export enum SamplingMethod {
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

export function samplingMethodFor(size: number, flips: boolean): SamplingMethod {
  if (flips) return SamplingMethod.Flips;
  // One word serves where it rejects at most one move in 128.
  const oneWord: boolean = biasedWords(size * size) <= 33554432;
  if (biasedWords(size) === 0) return oneWord ? SamplingMethod.MaskOneWord : SamplingMethod.MaskTwoWords;
  return oneWord ? SamplingMethod.MultiplyOneWord : SamplingMethod.MultiplyTwoWords;
}

export function biasedWordsFor(method: SamplingMethod, size: number): number {
  return biasedWords(method === SamplingMethod.MultiplyOneWord ? size * size : size);
}

/**
 * A mixture's moves are sampled on twice as many positions. Half of each end is then its position, and the lowest bit of the
 * first decides for the second kind. A move whose two ends come out equal is rejected.
 */
export function mixedEnd(sampled: i32, firstSampled: i32): i32 {
  return (sampled >> 1) | ((firstSampled & 1) * End.Mark);
}
