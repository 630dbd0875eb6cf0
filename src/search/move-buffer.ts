import { MoveCode } from "../core/codes.portable.ts";
import { generate, type StreamState } from "../core/random/generator.ts";
import { highHalf, highHalfBySmall } from "../core/random/high-half.ts";
import { isMixture } from "../spaces/move-ends.portable.ts";
import { biasedWordsFor, mixedEnd, SamplingMethod, samplingMethodFor } from "../spaces/move-sampling.portable.ts";
import { type RegionSampler, RegionSampling } from "../spaces/regions.portable.ts";
import { samplerOf } from "../spaces/regions.ts";
import type { MoveList } from "./move-list.ts";

const BLOCK = 1024;

/** The stream of uniform moves, made a block ahead. SamplingMethod says how. */
export class MoveBuffer {
  /** The two ends of each move, side by side. */
  readonly ends: Int32Array;
  cursor = 0;
  end: number;
  private readonly generator: Int32Array;
  private readonly words: Int32Array;
  private readonly method: SamplingMethod;
  private readonly biased: number;
  private readonly isMixture: boolean;
  /** How many values an end is sampled from. */
  private readonly size: number;

  private readonly regions: RegionSampler | undefined;

  constructor(positions: number, move: MoveCode, state: StreamState, regionTable: Float64Array = new Float64Array(0)) {
    this.isMixture = isMixture(move);
    this.regions = samplerOf(regionTable, this.isMixture ? 2 : 1);
    const size = this.isMixture ? 2 * positions : positions;
    this.size = size;
    this.generator = new Int32Array(state.generator);
    this.ends = new Int32Array(Math.max(2 * BLOCK, state.unused.length));
    this.ends.set(state.unused);
    this.end = state.unused.length;
    this.method = samplingMethodFor(size, move === MoveCode.Flip);
    this.biased = biasedWordsFor(this.method, size) | 0;
    const twoWords = this.method === SamplingMethod.MaskTwoWords || this.method === SamplingMethod.MultiplyTwoWords;
    this.words = new Int32Array(twoWords ? 2 * BLOCK : BLOCK);
  }

  /** Returns where in `ends` the next move is. */
  next(): number {
    while (this.cursor === this.end) this.refill();
    const at = this.cursor;
    this.cursor = at + 2;
    return at;
  }

  /** Passes over moves that are known to lie in the move buffer. */
  skip(length: number): void {
    this.cursor += 2 * length;
  }

  /** Takes moves that are known to lie in the move buffer, as they come. */
  take(list: MoveList, length: number): void {
    const { ends, cursor } = this;
    list.length = 0;
    for (let at = cursor; at < cursor + 2 * length; at += 2) list.push(ends[at], ends[at + 1]);
    this.skip(length);
  }

  save(): StreamState {
    return { generator: Array.from(this.generator), unused: Array.from(this.ends.subarray(this.cursor, this.end)) };
  }

  private refill(): void {
    generate(this.generator, this.words);
    this.cursor = 0;
    if (this.regions) this.end = this.sampleIn(this.regions);
    else if (this.method === SamplingMethod.Flips) this.end = this.sampleFlips();
    else if (this.method === SamplingMethod.MultiplyOneWord) this.end = this.sampleFromOneWord();
    else if (this.method === SamplingMethod.MultiplyTwoWords) this.end = this.sampleFromTwoWords();
    else this.end = this.sampleByMask();
    if (this.isMixture) this.end = this.mix();
  }

  private mix(): number {
    const { ends } = this;
    let end = 0;
    for (let at = 0; at < this.end; at += 2) {
      ends[end + 1] = mixedEnd(ends[at + 1], ends[at]);
      ends[end] = mixedEnd(ends[at], ends[at]);
      if (ends[end] !== ends[end + 1]) end += 2;
    }
    return end;
  }

  private sampleIn(regions: RegionSampler): number {
    const { words, ends } = this;
    let end = 0;
    for (let at = 0; at < words.length; at += RegionSampling.WordsPerMove) {
      regions.sample(words, at);
      ends[end] = regions.first;
      ends[end + 1] = regions.second;
      if (regions.first !== regions.second) end += 2;
    }
    return end;
  }

  private sampleByMask(): number {
    const { words, ends } = this;
    const lastPosition = this.size - 1;
    const oneWord = this.method === SamplingMethod.MaskOneWord;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const at = oneWord ? k : k + (k & ~3);
      const first = words[at] & lastPosition;
      const second = (oneWord ? words[at] >>> 16 : words[at + 4]) & lastPosition;
      ends[end] = first;
      ends[end + 1] = second;
      if (first !== second) end += 2;
    }
    return end;
  }

  private sampleFlips(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const low = Math.imul(words[k], size);
      ends[end] = highHalf(words[k], size, low);
      ends[end + 1] = ends[end];
      if (low >>> 0 >= biased) end += 2;
    }
    return end;
  }

  private sampleFromOneWord(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const word = words[k];
      const rest = Math.imul(word, size);
      const low = Math.imul(rest, size);
      const first = highHalfBySmall(word, size, rest);
      const second = highHalfBySmall(rest, size, low);
      if (low >>> 0 < biased >>> 0 || first === second) continue;
      ends[end++] = first;
      ends[end++] = second;
    }
    return end;
  }

  private sampleFromTwoWords(): number {
    const { words, ends, size, biased } = this;
    let end = 0;
    for (let k = 0; k < BLOCK; k++) {
      const at = k + (k & ~3);
      const firstLow = Math.imul(words[at], size);
      const secondLow = Math.imul(words[at + 4], size);
      const first = highHalf(words[at], size, firstLow);
      const second = highHalf(words[at + 4], size, secondLow);
      ends[end] = first;
      ends[end + 1] = second;
      if (firstLow >>> 0 >= biased && secondLow >>> 0 >= biased && first !== second) end += 2;
    }
    return end;
  }
}
