import { Tape } from "../../problems/local-search/tape.portable.ts";
import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";

export enum Role {
  Cost,
  /** Its value says how badly it is broken, and its weight adapts. */
  Rule,
  /** It gives the search a direction on plateaus, and is no part of the value. */
  Guide,
}

/** How a move changes one term. A term is a sum of one value for each group. */
export abstract class Update {
  role: Role = Role.Cost;
  weight: number = 1;
  /** For a rule: a typical breach. */
  unit: number = 1;
  /** Whether a group's weighted value can be negative, so that it must be known before a move is rejected. */
  isSigned: boolean = false;
  /** Whether it reads a change's `carried`. */
  readsCarried: boolean = false;
  readonly values: Floats;
  total: number = 0;
  /** The groups whose value is not 0. */
  nonZero: i32 = 0;
  /** For a rule: the evaluations of this stage during which it held. */
  heldFor: number = 0;

  constructor(
    protected readonly layout: Layout,
    memory: Workspace,
  ) {
    this.values = memory.floats(layout.pool + 1);
  }

  /** The value that a side would have. Unless it is signed, it may stop at any value above `limit`. */
  abstract valueAfter(change: Change, side: i32, limit: number): number;

  /** A group's value as it stands. It renews what is cached of that group. */
  protected abstract refresh(group: i32): number;

  /** Takes up the layout from scratch. */
  load(): void {
    this.total = 0;
    this.nonZero = 0;
    this.values.fill(0, 0, this.layout.pool + 1);
    for (let group = 0; group <= this.layout.pool; group++) this.setValue(group, this.refresh(group));
  }

  /** Follows a change that has just been evaluated and applied. */
  commit(change: Change): void {
    this.setValue(change.from, this.refresh(change.from));
    if (change.to !== change.from) this.setValue(change.to, this.refresh(change.to));
  }

  /** Rids the total of the rounding errors that it has gathered. */
  addUp(): void {
    this.total = 0;
    for (let group = 0; group <= this.layout.pool; group++) this.total += this.values[group];
  }

  tapeLength(): i32 {
    return 5 + this.layout.pool;
  }

  /** Saves or restores what `load` would not give again, since it has adapted or gathered rounding errors. */
  transfer(tape: Tape): void {
    this.weight = tape.float(this.weight);
    this.heldFor = tape.float(this.heldFor);
    this.total = tape.float(this.total);
    this.nonZero = tape.int(this.nonZero);
    tape.floats(this.values, this.layout.pool + 1);
  }

  protected setValue(group: i32, value: number): void {
    const before = this.values[group];
    if (before !== 0) this.nonZero--;
    if (value !== 0) this.nonZero++;
    this.values[group] = value;
    this.total = this.nonZero === 0 ? 0 : this.total + (value - before);
  }
}
