import { same } from "../../core/integers.portable.ts";
import { exchange } from "../../spaces/moves.ts";
import { inverseOf } from "../../spaces/permutation.ts";
import type { MoveBuffer } from "../move-buffer.ts";
import { type BestCandidate, MoveList } from "../move-list.ts";
import type { Tally } from "../tally.portable.ts";
import type { Parent } from "./parent.ts";

const SLOTS = 4096;

/**
 * Ham under exchanges, with positions renamed so that the misplaced ones are the labels 0..misplaced−1. The kernel
 * gains its speed from that, and fast-forward draws from it; moves name labels, so this engine keeps them too.
 */
export class LabelledHamParent implements Parent {
  misplaced = 0;
  /** Counted for fast-forward only. */
  twoCycles = 0;
  /** The inverse of the order. Only fast-forward improves often enough to need it. */
  private holders: Int32Array | undefined;
  /** For each label, by its low bits, the last list that touched it. */
  private readonly stamps = new Int32Array(SLOTS);
  private stamp = 0;
  private readonly mutant = new MoveList();

  constructor(
    readonly order: Int32Array,
    private readonly positions: Int32Array,
    private readonly fastForward: boolean,
  ) {}

  evaluateInFull(): number {
    const { order } = this;
    const firstPlaced = order.findIndex((item, label) => item === label);
    this.misplaced = firstPlaced < 0 ? order.length : firstPlaced;
    if (this.fastForward) {
      this.holders = inverseOf(order);
      this.twoCycles = order.reduce((count, _, label) => count + this.inTwoCycle(label), 0) / 2;
    }
    return order.length - this.misplaced;
  }

  evaluate({ ends, length }: MoveList, score: number): number {
    const { order } = this;
    if (length === 0) return score;
    const last = 2 * length - 2;
    let gain = 0;
    for (let k = 0; k <= last; k += 2) {
      const first = ends[k];
      const second = ends[k + 1];
      const firstItem = order[first];
      const secondItem = order[second];
      gain += same(secondItem, first) + same(firstItem, second) - same(firstItem, first) - same(secondItem, second);
      if (k === last) break;
      order[first] = secondItem;
      order[second] = firstItem;
    }
    for (let k = last - 2; k >= 0; k -= 2) exchange(order, ends[k], ends[k + 1]);
    return score + gain;
  }

  /** Only a mutant whose bound shows that it could win is applied. */
  makeMutantsInBulk(moveBuffer: MoveBuffer, tally: Tally, left: number, length: number, best: BestCandidate): number {
    const { mutant } = this;
    let made = 0;
    for (; made < left; made++) {
      const mostGain = this.boundGain(moveBuffer, length);
      if (mostGain === undefined) break;
      if (tally.score + mostGain <= best.score) {
        moveBuffer.skip(length);
      } else {
        moveBuffer.take(mutant, length);
        best.offer(mutant, this.evaluate(mutant, tally.score));
        tally.noteScore(best.score, tally.evaluations + made + 1);
      }
    }
    tally.evaluations += made;
    tally.moves += made * length;
    return made;
  }

  /**
   * The most that the move buffer's next moves can gain, where that is quick to see and they are surely distinct. No move is
   * applied: each loses its placed labels, and one that meets another may win back two.
   */
  private boundGain(moveBuffer: MoveBuffer, length: number): number | undefined {
    const { order, stamps } = this;
    const { ends, cursor } = moveBuffer;
    const end = (cursor + 2 * length) | 0;
    if (end > moveBuffer.end) return undefined;
    const stamp = (this.stamp + 1) & 0x3fffffff;
    this.stamp = stamp;
    const lastMisplaced = (this.misplaced - 1) | 0;
    let gain = 0;
    for (let at = cursor; at < end; at += 2) {
      const first = ends[at];
      const second = ends[at + 1];
      if (order[first] === second || order[second] === first) return undefined;
      const firstSlot = first & (SLOTS - 1);
      const secondSlot = second & (SLOTS - 1);
      if (stamps[firstSlot] === stamp || stamps[secondSlot] === stamp) {
        if (stamps[firstSlot] === stamps[secondSlot]) return undefined;
        gain = (gain + 2) | 0;
      }
      stamps[firstSlot] = stamp;
      stamps[secondSlot] = stamp;
      gain = (gain + ((lastMisplaced - first) >> 31) + ((lastMisplaced - second) >> 31)) | 0;
    }
    return gain;
  }

  runIdleSteps(moveBuffer: MoveBuffer, length: number, limit: number): number {
    if (length === 1) return this.runUntilGain(moveBuffer, limit);
    if ((this.boundGain(moveBuffer, length) ?? 0) >= 0) return 0;
    moveBuffer.skip(length);
    return 1;
  }

  /**
   * RLS in one tight loop, so that this engine is a fair baseline: it evaluates the move buffer's moves up to the first
   * that improves, and applies the neutral ones. Returns how many it evaluated.
   */
  private runUntilGain(moveBuffer: MoveBuffer, limit: number): number {
    const { order } = this;
    const { ends, cursor } = moveBuffer;
    const end = Math.min(moveBuffer.end, cursor + 2 * limit);
    let at = cursor;
    for (; at < end; at += 2) {
      const first = ends[at];
      const second = ends[at + 1];
      const firstItem = order[first];
      const secondItem = order[second];
      if (firstItem === second || secondItem === first) break;
      if (same(firstItem, first) | same(secondItem, second)) continue;
      order[first] = secondItem;
      order[second] = firstItem;
    }
    moveBuffer.cursor = at;
    return (at - cursor) >> 1;
  }

  commit({ ends, length }: MoveList): void {
    const { order } = this;
    for (let k = 0; k < 2 * length; k += 2) this.exchange(ends[k], ends[k + 1]);
    for (let k = 0; k < 2 * length; k++) {
      const label = ends[k];
      while (label >= this.misplaced && order[label] !== label) this.swapLabels(label, this.misplaced++);
    }
    for (let k = 0; k < 2 * length; k++) {
      const label = ends[k];
      while (label < this.misplaced && order[label] === label) this.swapLabels(label, --this.misplaced);
    }
  }

  inTwoCycle(label: number): number {
    return +(this.order[label] !== label && this.order[this.order[label]] === label);
  }

  private exchange(first: number, second: number): void {
    if (!this.fastForward) return exchange(this.order, first, second);
    this.twoCycles -= this.twoCyclesThrough(first, second);
    this.assign(first, this.order[second], second, this.order[first]);
    this.twoCycles += this.twoCyclesThrough(first, second);
  }

  private twoCyclesThrough(first: number, second: number): number {
    const shared = this.order[first] === second && this.order[second] === first;
    return this.inTwoCycle(first) + (shared ? 0 : this.inTwoCycle(second));
  }

  private swapLabels(first: number, second: number): void {
    this.assign(this.holderOf(first), second, this.holderOf(second), first);
    this.assign(first, this.order[second], second, this.order[first]);
    exchange(this.positions, first, second);
  }

  private assign(first: number, firstItem: number, second: number, secondItem: number): void {
    this.order[first] = firstItem;
    this.order[second] = secondItem;
    if (this.holders === undefined) return;
    this.holders[firstItem] = first;
    this.holders[secondItem] = second;
  }

  private holderOf(item: number): number {
    if (this.order[item] === item) return item;
    return this.holders ? this.holders[item] : this.order.indexOf(item);
  }
}
