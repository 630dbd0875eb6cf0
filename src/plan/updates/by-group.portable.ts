import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** A number for each item in each group. With one column, it is the same in all groups. */
export class ByGroup extends Update {
  private readonly columns: i32;
  private readonly table: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const columns = input.int();
    this.columns = columns;
    this.table = input.floats(layout.items * columns);
    this.readsCarried = true;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    if (group === this.layout.pool) return 0;
    let value = this.values[group];
    for (let k = 0; k < change.carriedCount; k++)
      value += change.signOf(k, side) * this.entry(change.carried[k], group);
    return value;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    let value: number = 0;
    for (let at = 0; group < layout.pool && at < layout.sizes[group]; at++)
      value += this.entry(layout.at(group, at), group);
    return value;
  }

  private entry(item: i32, group: i32): number {
    return this.table[this.columns === 1 ? item : item * this.columns + group];
  }
}
