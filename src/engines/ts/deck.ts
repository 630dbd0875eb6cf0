import { biasedWords, pairFitsOneWord } from "../../portable/draws.ts";
import { generate, highHalf, type StreamState } from "../../random/generator.ts";

const BLOCK = 256;

/**
 * The stream of uniform moves. A word times n has a position in its high half; the low half tells whether to reject
 * it, or yields the second position. A move with equal ends is rejected too, unless it is a flip.
 */
export class Deck {
  /** The two ends of each move, side by side. */
  readonly ends: Int32Array;
  private cursor = 0;
  private end: number;
  private readonly generator: Int32Array;
  private readonly words: Int32Array;
  private readonly oneWord: boolean;
  private readonly biased: number;

  constructor(
    private readonly size: number,
    private readonly flips: boolean,
    state: StreamState,
  ) {
    this.generator = new Int32Array(state.generator);
    this.ends = new Int32Array(Math.max(2 * BLOCK, state.unused.length));
    this.ends.set(state.unused);
    this.end = state.unused.length;
    this.oneWord = !flips && pairFitsOneWord(size);
    this.biased = biasedWords(this.oneWord ? size * size : size) | 0;
    this.words = new Int32Array(flips || this.oneWord ? BLOCK : 2 * BLOCK);
  }

  /** Returns where in `ends` the next move is. */
  next(): number {
    while (this.cursor === this.end) this.refill();
    return (this.cursor += 2) - 2;
  }

  save(): StreamState {
    return { generator: Array.from(this.generator), unused: Array.from(this.ends.subarray(this.cursor, this.end)) };
  }

  private refill(): void {
    generate(this.generator, this.words);
    this.cursor = 0;
    if (this.flips) this.end = this.dealFlips();
    else this.end = this.oneWord ? this.dealFromOneWord() : this.dealFromTwoWords();
  }

  private dealFlips(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const low = Math.imul(words[k], size);
      ends[end] = ends[end + 1] = highHalf(words[k], size, low);
      if (low >>> 0 >= biased) end += 2;
    }
    return end;
  }

  private dealFromOneWord(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const rest = Math.imul(words[k], size);
      const low = Math.imul(rest, size);
      const first = (ends[end] = highHalf(words[k], size, rest));
      const second = (ends[end + 1] = highHalf(rest, size, low));
      if (low >>> 0 >= biased && first !== second) end += 2;
    }
    return end;
  }

  /** Four words give first ends, and the next four the second ends. */
  private dealFromTwoWords(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const at = k + (k & ~3);
      const firstLow = Math.imul(words[at], size);
      const secondLow = Math.imul(words[at + 4], size);
      const first = (ends[end] = highHalf(words[at], size, firstLow));
      const second = (ends[end + 1] = highHalf(words[at + 4], size, secondLow));
      if (firstLow >>> 0 >= biased && secondLow >>> 0 >= biased && first !== second) end += 2;
    }
    return end;
  }
}
