import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater } from "../numbers.portable.ts";

const SLOTS = 64;
const KEPT_PER_STAGE: number = 0.95;
const LEAST_WEIGHT: number = 0.1;

/** Gives the kinds of move turns in proportion to the change that they get accepted for their work. None dies out. */
export class Turns {
  private readonly slots: Ints;
  private readonly changes: Floats;
  private readonly works: Floats;
  private readonly weights: Floats;
  private slot: i32 = 0;

  constructor(
    private readonly kinds: i32,
    memory: Workspace,
  ) {
    this.slots = memory.ints(SLOTS);
    this.changes = memory.floats(kinds);
    this.works = memory.floats(kinds);
    this.weights = memory.floats(kinds);
    this.share();
  }

  /** Kinds come in runs, which the processor predicts. */
  next(): i32 {
    this.slot = (this.slot + 1) & (SLOTS - 1);
    return this.slots[this.slot];
  }

  noteWork(kind: i32, work: i32): void {
    this.works[kind] = this.works[kind] + work;
  }

  noteChange(kind: i32, change: number): void {
    this.changes[kind] = this.changes[kind] + change;
  }

  tapeLength(): i32 {
    return 1 + SLOTS + 2 * this.kinds;
  }

  transfer(tape: Tape): void {
    this.slot = tape.int(this.slot);
    tape.ints(this.slots, SLOTS);
    tape.floats(this.changes, this.kinds);
    tape.floats(this.works, this.kinds);
  }

  share(): void {
    const weights = this.weights;
    let best: number = 0;
    for (let kind = 0; kind < this.kinds; kind++) {
      weights[kind] = this.changes[kind] / (this.works[kind] + 1);
      best = greater(best, weights[kind]);
      this.changes[kind] = this.changes[kind] * KEPT_PER_STAGE;
      this.works[kind] = this.works[kind] * KEPT_PER_STAGE;
    }
    let total: number = 0;
    for (let kind = 0; kind < this.kinds; kind++) {
      total += LEAST_WEIGHT + (best > 0 ? weights[kind] / best : 0);
      weights[kind] = total;
    }
    for (let slot = 0, kind = 0; slot < SLOTS; slot++) {
      while (weights[kind] * SLOTS < ((slot as number) + 0.5) * total) kind++;
      this.slots[slot] = kind;
    }
  }
}
