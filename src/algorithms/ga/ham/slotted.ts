import { type BestCandidate, MoveList } from "../../../search/move-list.ts";
import type { LabelledHamParent } from "../../../search/parents/labelled-ham.ts";
import type { Parent } from "../../../search/parents/parent.ts";
import type { Tally } from "../../../search/tally.portable.ts";
import { HamMutants } from "./mutants.ts";
import { judgePlain } from "./plain-winner.portable.ts";
import { SlotReader } from "./reader.portable.ts";
import { areWorthSlots, mostSlottedMoves } from "./slots.portable.ts";

/** The GA's mutants from slots. It also stands in for the parent while a plain winner is crossed: a move is then its index and its gain. */
export class SlottedHam implements Parent {
  private readonly reader: SlotReader;
  private readonly mutants: HamMutants;
  private readonly mostMoves: number;
  private readonly gains: Int32Array;
  private hasNeutralMove = false;
  private readonly indices: Int32Array;
  private readonly labelled = new MoveList();

  /** Any other crossover than the paper's `needsLabels`. */
  constructor(
    private readonly ham: LabelledHamParent,
    generator: Int32Array,
    private readonly needsLabels: boolean,
    memory: Memory,
  ) {
    const size = ham.order.length;
    this.mostMoves = mostSlottedMoves(size);
    this.reader = new SlotReader(ham.order, size, this.mostMoves, memory);
    this.mutants = new HamMutants(generator, this.reader, size, this.mostMoves);
    this.gains = new Int32Array(this.mostMoves);
    this.indices = this.gains.map((_, move) => move);
  }

  suits(count: number, length: number): boolean {
    return length <= this.mostMoves && areWorthSlots(count, length);
  }

  /** Returns the parent that the best mutant's list applies to. */
  makeMutants(tally: Tally, count: number, length: number, best: BestCandidate, seen?: Set<number>): Parent {
    const { mutants, reader, gains } = this;
    const { misplaced } = this.ham;
    best.score = tally.score + mutants.make(tally, count, length, misplaced, seen);
    tally.evaluations += count;
    tally.moves += count * length;
    if (!this.needsLabels && judgePlain(mutants.slots, length, misplaced, gains)) {
      best.list.set(this.indices, gains, length);
      this.hasNeutralMove = gains.lastIndexOf(0, length - 1) >= 0;
      return this;
    }
    reader.read(mutants.slots, length, misplaced);
    best.list.set(reader.firsts, reader.seconds, length);
    return this.ham;
  }

  evaluateInFull(): number {
    return this.ham.evaluateInFull();
  }

  evaluate({ ends, length }: MoveList, score: number): number {
    let gain = 0;
    for (let k = 0; k < length; k++) gain += ends[2 * k + 1];
    return score + gain;
  }

  commit({ ends, length }: MoveList): void {
    const { mutants, reader, labelled } = this;
    if (length === 0) return;
    reader.read(mutants.slots, ends[2 * length - 2] + 1, this.ham.misplaced);
    labelled.length = 0;
    for (let k = 0; k < length; k++) labelled.push(reader.firsts[ends[2 * k]], reader.seconds[ends[2 * k]]);
    this.ham.commit(labelled);
  }

  isSelectionSettled(bestGain: number): boolean {
    return !this.hasNeutralMove || bestGain === 0;
  }
}
