import { Tape } from "../../problems/local-search/tape.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";
import { PairTable } from "./pair-table.portable.ts";

/** The sum over the pairs that share a group. A table of each item's sum with each group makes a move O(1). */
export class SharedPairs extends Update {
  private readonly pairs: PairTable;
  private readonly sums: Floats;
  private readonly memory: Workspace;

  constructor(layout: Layout, input: Input, length: i32) {
    super(layout, input.memory);
    this.pairs = new PairTable(layout.items, input.floats(length));
    this.sums = input.memory.floats(layout.pool * layout.items);
    this.memory = input.memory;
    this.readsCarried = true;
    this.notesMoves = true;
    this.pricing = Pricing.ByGroup;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    if (group === this.layout.pool) return 0;
    const row = group * this.layout.items;
    this.layout.work += (change.carriedCount * change.carriedCount) >> 2;
    let value = this.values[group];
    for (let k = 0; k < change.carriedCount; k++) {
      const item = change.carried[k];
      let sum = this.sums[row + item];
      for (let other = 0; other < k; other++)
        sum += change.signOf(other, side) * this.pairs.between(item, change.carried[other]);
      value += change.signOf(k, side) * sum;
    }
    return value;
  }

  override load(): void {
    const layout = this.layout;
    this.sums.fill(0, 0, layout.pool * layout.items);
    for (let item = 0; item < layout.items; item++) this.addRow(item, layout.groupOf[item], 1);
    super.load();
  }

  override commit(change: Change): void {
    for (let k = 0; k < change.carriedCount; k++) {
      this.addRow(change.carried[k], change.from, change.signOf(k, 0));
      this.addRow(change.carried[k], change.to, change.signOf(k, 1));
    }
    super.commit(change);
  }

  override addLosses(item: i32, groups: Ints, count: i32, losses: Floats): void {
    for (let k = 0; k < count; k++)
      losses[k] = losses[k] + this.weight * this.sums[groups[k] * this.layout.items + item];
  }

  override noteMove(item: i32, from: i32, to: i32): void {
    this.addRow(item, from, -1);
    this.addRow(item, to, 1);
  }

  override tapeLength(): i32 {
    return super.tapeLength() + this.layout.pool * this.layout.items;
  }

  override transfer(tape: Tape): void {
    super.transfer(tape);
    tape.floats(this.sums, this.layout.pool * this.layout.items);
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    let value: number = 0;
    for (let at = 0; group < layout.pool && at < layout.sizes[group]; at++)
      value += this.sums[group * layout.items + layout.at(group, at)];
    return value / 2;
  }

  private addRow(item: i32, group: i32, sign: number): void {
    const items = this.layout.items;
    const pairs = this.pairs;
    if (group === this.layout.pool) return;
    this.layout.work += pairs.entries === 0 ? items >> 3 : ((pairs.rows[item + 1] - pairs.rows[item]) as i32);
    if (pairs.entries === 0)
      return this.memory.addScaled(
        this.sums.subarray(group * items),
        pairs.numbers.subarray(item * items),
        sign,
        items,
      );
    for (let k = pairs.rows[item] as i32; k < (pairs.rows[item + 1] as i32); k++) {
      const at = group * items + (pairs.partners[k] as i32);
      this.sums[at] = this.sums[at] + sign * pairs.numbers[k];
    }
  }
}
