import { generate } from "../../../core/random/generator.ts";
import type { Tally } from "../../../search/tally.portable.ts";
import { isAtLeast, type SlotReader } from "./reader.portable.ts";
import { lanesFor, Slots, wordsPerSlot } from "./slots.portable.ts";

/** Two vectors of four. */
const WORDS_PER_MOVE = 8;

/** The mutation phase from slots. Only a mutant that could win by a good move, or could hold a move twice, is read. */
export class HamMutants {
  /** Two for each move: those of the best mutant, once all are made. */
  readonly slots: Int32Array;
  /** The words of the group at hand, and of the best mutant's. */
  private group: Int32Array;
  private bestGroup: Int32Array;
  private readonly lanes: number;
  private readonly offset: number;
  private readonly perWord: number;
  /** Of the mutant that was judged last. */
  private chances = 0;
  private mayRepeat = false;
  /** Whether a word is no slot, or a second end is slot 0. */
  private isVoid = false;

  constructor(
    private readonly generator: Int32Array,
    private readonly reader: SlotReader,
    size: number,
    mostMoves: number,
  ) {
    this.lanes = lanesFor(size);
    const width = this.lanes === 8 ? 2 ** 32 / size : wordsPerSlot(size);
    this.offset = width * (size + 1) - 2 ** 31 + 0.5;
    this.perWord = 1 / width;
    this.slots = new Int32Array(2 * mostMoves);
    this.group = new Int32Array(WORDS_PER_MOVE * mostMoves);
    this.bestGroup = this.group.slice();
  }

  /** Returns the best gain. A mutant that is void or holds a move twice is passed over, which leaves the others uniform. */
  make(tally: Tally, count: number, length: number, misplaced: number, gains?: Set<number>): number {
    const { reader } = this;
    let bestGain = -2 * length - 1;
    let bestLane = 0;
    for (let left = count; left > 0;) {
      const { group } = this;
      const bestBefore = bestGain;
      generate(this.generator, group, WORDS_PER_MOVE * length, this.lanes === 8);
      for (let lane = 0; lane < this.lanes && left > 0; lane++) {
        let gain = 0 - this.lossOf(lane, length, misplaced);
        if (this.isVoid) continue;
        if (this.mayRepeat || (this.chances > 0 && (gains || gain + 2 * this.chances > bestGain))) {
          this.listSlots(group, lane, length);
          reader.read(this.slots, length, misplaced);
          if (reader.holdsRepeat) continue;
          gain = reader.gain;
          tally.noteScore(tally.score + gain, tally.evaluations + count - left + 1);
        }
        gains?.add(gain);
        if (gain > bestGain) bestLane = lane;
        bestGain = Math.max(gain, bestGain);
        left--;
      }
      if (bestGain === bestBefore) continue;
      this.group = this.bestGroup;
      this.bestGroup = group;
    }
    this.listSlots(this.bestGroup, bestLane, length);
    return bestGain;
  }

  private listSlots(group: Int32Array, lane: number, length: number): void {
    const { slots, offset, perWord } = this;
    const shift = this.shiftOf(lane);
    for (let end = 0, at = this.firstWordOf(lane); end < 2 * length; end++, at += 4)
      slots[end] = slotOf(group[at] << shift, offset, perWord);
  }

  private firstWordOf(lane: number): number {
    return this.lanes === 8 ? lane >> 1 : lane;
  }

  /** Of two lanes that share a word, the first has its low half. */
  private shiftOf(lane: number): number {
    return this.lanes === 8 ? 16 * (~lane & 1) : 0;
  }

  /** The placed labels that a mutant touches. It also notes the moves that may gain, and whether one may be a repeat. */
  private lossOf(lane: number, length: number, misplaced: number): number {
    const { group, offset, perWord } = this;
    const shift = this.shiftOf(lane);
    const end = WORDS_PER_MOVE * length;
    let high = misplaced | 0;
    let faults = 0;
    this.chances = 0;
    this.mayRepeat = false;
    for (let at = this.firstWordOf(lane), low = high; at < end; at = (at + WORDS_PER_MOVE) | 0, low = (low - 2) | 0) {
      const first = slotOf(group[at] << shift, offset, perWord);
      const second = slotOf(group[(at + 4) | 0] << shift, offset, perWord);
      faults |= first | (second - 1);
      const highBefore = high;
      high = (high + isAtLeast(first, high)) | 0;
      high = (high + isAtLeast(second, high)) | 0;
      const isFirstMet = isAtLeast(first, low);
      const mayGain = isAtLeast(Slots.AfterPartners - 1, second);
      if ((isAtLeast(highBefore, high) & (mayGain | (isFirstMet & isAtLeast(second, low)))) === 0) continue;
      this.chances += mayGain;
      if (isFirstMet) this.mayRepeat = true;
    }
    this.isVoid = faults < 0;
    return high - misplaced;
  }
}

/** A word that is left over gives −1. */
function slotOf(word: number, offset: number, perWord: number): number {
  return ((((word + offset) * perWord) | 0) - 1) | 0;
}
