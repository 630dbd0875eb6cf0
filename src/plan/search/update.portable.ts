import { Tape } from "../../problems/local-search/tape.portable.ts";
import { Change } from "./change.portable.ts";
import { Insertion } from "./insertion.portable.ts";
import { Layout } from "./layout.portable.ts";

/** Asking a term about a move costs about as much as looking at so many items. */
export const WORK_PER_TERM = 7;

export enum Role {
  Cost,
  /** Its value says how badly it is broken, and its weight adapts. */
  Rule,
  /** It gives the search a direction on plateaus, and is no part of the value. */
  Guide,
}

/** How ruin and recreate asks a term what an insertion costs. */
export enum Pricing {
  /** For each place that may be the best, by `lossAt`. */
  ByPlace,
  /** For all groups at once, by `addLosses`. */
  ByGroup,
  /** Not at all: it is a rule that holds since clusters move as one, and since items that must be used have a price. */
  None,
  /** The same, but for the order within a cluster. */
  OrderOnly,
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
  pricing: Pricing = Pricing.ByPlace;
  /** Whether an insertion can lower it. */
  mayFall: boolean = true;
  /** Whether the unused items have a value too. */
  valuesPool: boolean = false;
  /** Whether it is paid for whole groups or items, and so says nothing of how finely plans differ. */
  isLumpSum: boolean = false;
  /** Whether it needs `noteMove`. */
  notesMoves: boolean = false;
  /** Added to the total of a cost. */
  offset: number = 0;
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
    this.renew(change.from);
    if (change.to !== change.from) this.renew(change.to);
  }

  /** Takes up one group from scratch. */
  renew(group: i32): void {
    this.setValue(group, this.refresh(group));
  }

  // What follows serves ruin and recreate. It works for any term, and a term may do it faster.

  /** What inserting a single item adds. It may stop at any loss above `limit`. */
  lossAt(insertion: Insertion, limit: number): number {
    return this.lossOfAny(insertion, limit);
  }

  lossOfAny(insertion: Insertion, limit: number): number {
    const change = insertion.asChange();
    const before = this.values[insertion.group];
    change.flipReloads();
    if (!this.valuesPool) this.valueAfter(change, 0, Infinity);
    const after = this.valueAfter(change, 1, this.isSigned ? Infinity : before + limit);
    change.flipReloads();
    this.layout.work += 2 * WORK_PER_TERM;
    return after - before;
  }

  /** Adds the weighted loss of an item in each of some groups. */
  addLosses(_item: i32, _groups: Ints, _count: i32, _losses: Floats): void {}

  /** Follows an insertion. It need renew only what `lossAt` and `addLosses` read. */
  follow(_item: i32, group: i32): void {
    this.renew(group);
  }

  noteMove(_item: i32, _from: i32, _to: i32): void {}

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
