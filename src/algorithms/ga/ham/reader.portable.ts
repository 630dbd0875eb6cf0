import { same, swapInts } from "../../../core/integers.portable.ts";
import { Slots } from "./slots.portable.ts";

/**
 * Turns a mutant's slots into moves between labels, of which those below d are misplaced.
 * - The labels that it has touched stand in the window of slots from `low` up to `high`, which starts empty at d.
 *   A fresh label is swapped to the window's edge. So an end loses a placed item exactly if its slot is at least `high`.
 * - `low` falls by one with every end, so that it is known without the labels.
 * - The second end is one of the n − 1 other slots. The labels that would make a good move with the first end are
 *   swapped to the front of those, so only their first two can gain.
 */
export class SlotReader {
  readonly firsts: Ints;
  readonly seconds: Ints;
  /** Of the mutant that was read last. */
  gain: i32 = 0;
  holdsRepeat: boolean = false;

  /** By slot: its label XOR the slot, so that zeros are the identity. */
  private readonly shuffle: Ints;
  /** The slots that the shuffle has swapped, in pairs. */
  private readonly swapped: Ints;

  constructor(
    private readonly order: Ints,
    size: i32,
    mostMoves: i32,
    memory: Memory,
  ) {
    this.firsts = memory.ints(mostMoves);
    this.seconds = memory.ints(mostMoves);
    this.shuffle = memory.ints(size);
    this.swapped = memory.ints(4 * mostMoves);
  }

  /** Reads a mutant of two slots for each move. It leaves the order as it was. */
  read(slots: Ints, length: i32, misplaced: i32): void {
    const order = this.order;
    const shuffle = this.shuffle;
    const swapped = this.swapped;
    const firsts = this.firsts;
    const seconds = this.seconds;
    let high = misplaced;
    let gain = 0;
    this.holdsRepeat = false;
    for (let move = 0; move < length; move++) {
      const low = misplaced - 2 * move;
      const firstSlot = slots[2 * move];
      const first = shuffle[firstSlot] ^ firstSlot;
      const taken = slotInWindow(firstSlot, low, high);
      high += isAtLeast(firstSlot, high);
      shuffle[firstSlot] = shuffle[taken] ^ taken ^ firstSlot;
      shuffle[taken] = first ^ taken;
      swapped[4 * move] = firstSlot;
      swapped[4 * move + 1] = taken;

      const drawn = slots[2 * move + 1];
      let secondSlot = slotBeside(drawn, taken);
      let second = shuffle[secondSlot] ^ secondSlot;
      const firstItem = order[first];
      if (drawn < Slots.AfterPartners || firstItem === second || order[second] === first) {
        second = this.withPartnersInFront(second, first, taken, move);
        secondSlot = this.slotOf(second, 4 * move + 2);
      }
      const edge = slotInWindow(secondSlot, low - 1, high);
      high += isAtLeast(secondSlot, high);
      shuffle[secondSlot] = shuffle[edge] ^ edge ^ secondSlot;
      shuffle[edge] = second ^ edge;
      swapped[4 * move + 2] = secondSlot;
      swapped[4 * move + 3] = edge;

      if (taken === firstSlot && this.holds(move, first, second)) this.holdsRepeat = true;
      firsts[move] = first;
      seconds[move] = second;
      const secondItem = order[second];
      order[first] = secondItem;
      order[second] = firstItem;
      gain += same(secondItem, first) + same(firstItem, second) - same(firstItem, first) - same(secondItem, second);
    }
    this.gain = gain;
    this.undo(length);
  }

  private undo(length: i32): void {
    const order = this.order;
    const shuffle = this.shuffle;
    const swapped = this.swapped;
    for (let move = length - 1; move >= 0; move--) {
      swapInts(order, this.firsts[move], this.seconds[move]);
      shuffle[swapped[4 * move]] = 0;
      shuffle[swapped[4 * move + 1]] = 0;
      shuffle[swapped[4 * move + 2]] = 0;
      shuffle[swapped[4 * move + 3]] = 0;
    }
  }

  private labelAt(slot: i32): i32 {
    return this.shuffle[slot] ^ slot;
  }

  private slotOf(label: i32, swaps: i32): i32 {
    for (let k = 0; k < swaps; k++) if (this.labelAt(this.swapped[k]) === label) return this.swapped[k];
    return label;
  }

  /** What stands in a label's place, once each partner that is not in front has changed places with a label there that is none. */
  private withPartnersInFront(label: i32, first: i32, taken: i32, moves: i32): i32 {
    const owner = this.order[first];
    if (owner === first) return label;
    const holder = this.holderOf(first, moves);
    const front = this.labelAt(slotBeside(1, taken));
    const next = this.labelAt(slotBeside(2, taken));
    const isOwnerBehind = owner !== front && owner !== next;
    const isHolderBehind = holder !== front && holder !== next && holder !== owner;
    const forOwner = front === holder ? next : front;
    const forHolder = isOwnerBehind || front === owner ? next : front;
    if (isOwnerBehind && label === owner) return forOwner;
    if (isOwnerBehind && label === forOwner) return owner;
    if (isHolderBehind && label === holder) return forHolder;
    return isHolderBehind && label === forHolder ? holder : label;
  }

  /** The label that holds a misplaced item. O(d), about once in n moves. */
  private holderOf(item: i32, moves: i32): i32 {
    const order = this.order;
    for (let move = 0; move < moves; move++) {
      if (order[this.firsts[move]] === item) return this.firsts[move];
      if (order[this.seconds[move]] === item) return this.seconds[move];
    }
    let label = 0;
    while (order[label] !== item) label++;
    return label;
  }

  /** Whether the first so many moves hold this one. */
  private holds(moves: i32, first: i32, second: i32): boolean {
    for (let move = 0; move < moves; move++) {
      const other = this.firsts[move];
      if (other + this.seconds[move] === first + second && (other === first || other === second)) return true;
    }
    return false;
  }
}

// These have no branches, which would be mispredicted half the time.

export function isAtLeast(slot: i32, least: i32): i32 {
  return (least - 1 - slot) >>> 31;
}

/** Where a label stands once it has been touched: at an edge of the window, unless it was inside. */
function slotInWindow(slot: i32, low: i32, high: i32): i32 {
  return slot + ((high - slot) & ((high - slot) >> 31)) + ((low - 1 - slot) & ((slot - low) >> 31));
}

/** The slot that a second end stands for, from 1 up, where the first end's is taken. */
function slotBeside(drawn: i32, taken: i32): i32 {
  return drawn - isAtLeast(taken, drawn);
}
