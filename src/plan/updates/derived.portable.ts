// Terms that are made of another's value for each group.
import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** A function of each group's value. */
export abstract class Derived extends Update {
  constructor(
    layout: Layout,
    memory: Workspace,
    protected readonly inner: Update,
  ) {
    super(layout, memory);
    this.readsCarried = inner.readsCarried;
    this.notesMoves = inner.notesMoves;
    this.mayFall = inner.mayFall || inner.isSigned;
  }

  protected abstract valueFor(group: i32, innerValue: number): number;

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    return group === this.layout.pool ? 0 : this.valueFor(group, this.inner.valueAfter(change, side, Infinity));
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    const group = insertion.group;
    return this.valueFor(group, this.inner.values[group] + this.inner.lossAt(insertion, Infinity)) - this.values[group];
  }

  override load(): void {
    this.inner.load();
    super.load();
  }

  override commit(change: Change): void {
    this.inner.commit(change);
    this.setValue(change.from, this.refresh(change.from));
    this.setValue(change.to, this.refresh(change.to));
  }

  override renew(group: i32): void {
    this.inner.renew(group);
    this.setValue(group, this.refresh(group));
  }

  override noteMove(item: i32, from: i32, to: i32): void {
    this.inner.noteMove(item, from, to);
  }

  override tapeLength(): i32 {
    return super.tapeLength() + this.inner.tapeLength();
  }

  override transfer(tape: Tape): void {
    super.transfer(tape);
    this.inner.transfer(tape);
  }

  protected refresh(group: i32): number {
    return group === this.layout.pool ? 0 : this.valueFor(group, this.inner.values[group]);
  }
}

/** It evens the groups out, where the longest alone shows no way. */
export class Squared extends Derived {
  protected valueFor(_group: i32, innerValue: number): number {
    return innerValue * innerValue;
  }
}

/** By how much each group's value, at its rate, passes a limit. With no limit it is the value at that rate. */
export class Rated extends Derived {
  private readonly rates: Floats;
  private readonly limits: Floats;

  constructor(layout: Layout, input: Input, inner: Update) {
    super(layout, input.memory, inner);
    this.rates = input.floats(layout.pool);
    this.limits = input.floats(layout.pool);
  }

  protected valueFor(group: i32, innerValue: number): number {
    const value = this.rates[group] * innerValue;
    return this.limits[group] === -Infinity ? value : greater(0, value - this.limits[group]);
  }
}

/**
 * The greatest of the groups' values, or the standard deviation of those in use. That is no sum, so the groups' own
 * values stay 0 and a move's last side has its change.
 */
export class Statistic extends Derived {
  /** Of the change that is being evaluated. NaN stands for an empty group. */
  private firstSide: number = 0;

  constructor(
    layout: Layout,
    memory: Workspace,
    inner: Update,
    private readonly isDeviation: boolean,
  ) {
    super(layout, memory, inner);
    this.mayFall = isDeviation;
  }

  protected valueFor(_group: i32, _innerValue: number): number {
    return 0;
  }

  override valueAfter(change: Change, side: i32, _limit: number): number {
    const isIdle = change.groupOn(side) === this.layout.pool || change.leavesEmpty(side);
    const value = isIdle ? NaN : this.inner.valueAfter(change, side, Infinity);
    if (side === 0) this.firstSide = value;
    if (side === 0 && change.from !== change.to) return 0;
    return this.totalWith(change.from, this.firstSide, change.to, value) - this.total;
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    const group = insertion.group;
    const value = this.inner.values[group] + this.inner.lossAt(insertion, Infinity);
    return this.totalWith(group, value, group, value) - this.total;
  }

  override load(): void {
    super.load();
    this.addUp();
  }

  override commit(change: Change): void {
    super.commit(change);
    this.addUp();
  }

  override renew(group: i32): void {
    super.renew(group);
    this.addUp();
  }

  override addUp(): void {
    this.total = this.totalWith(-1, 0, -1, 0);
  }

  /** With other values for two groups. */
  private totalWith(first: i32, firstValue: number, second: i32, secondValue: number): number {
    const layout = this.layout;
    const values = this.inner.values;
    if (!this.isDeviation && first >= 0 && values[first] < this.total && values[second] < this.total)
      return greater(secondValue, greater(firstValue, this.total));
    let greatest: number = 0;
    let count: number = 0;
    let mean: number = 0;
    let squares: number = 0;
    for (let group = 0; group < layout.pool; group++) {
      let value = layout.sizes[group] > 0 ? values[group] : NaN;
      if (group === first || group === second) value = group === first ? firstValue : secondValue;
      greatest = greater(value, greatest);
      if (!this.isDeviation || !(value > -Infinity)) continue;
      // Welford's sums, which give equal values no deviation by rounding.
      const step = value - mean;
      count += 1;
      mean += step / count;
      squares += step * (value - mean);
    }
    layout.work += this.isDeviation ? layout.pool : layout.pool >> 1;
    return this.isDeviation ? Math.sqrt(squares / greater(1, count)) : greatest;
  }
}
