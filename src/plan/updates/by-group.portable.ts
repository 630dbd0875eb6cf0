import { most } from "../../core/integers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";

/** A number for each item in each group. With one column, it is the same in all groups; with none, it counts while the item is unused. */
export class ByGroup extends Update {
  private readonly columns: i32;
  private readonly table: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const columns = input.int();
    this.columns = columns;
    this.table = input.floats(layout.items * most(1, columns));
    this.offset = input.float();
    this.readsCarried = true;
    this.valuesPool = columns === 0;
    this.isLumpSum = columns === 1;
    this.pricing = columns === 0 ? Pricing.None : Pricing.ByGroup;
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    if ((group === this.layout.pool) !== this.valuesPool) return 0;
    let value = this.values[group];
    for (let k = 0; k < change.carriedCount; k++)
      value += change.signOf(k, side) * this.entry(change.carried[k], group);
    return value;
  }

  override addLosses(item: i32, groups: Ints, count: i32, losses: Floats): void {
    for (let k = 0; k < count; k++) losses[k] = losses[k] + this.weight * this.entry(item, groups[k]);
  }

  override follow(item: i32, group: i32): void {
    this.setValue(group, this.values[group] + this.entry(item, group));
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    let value: number = 0;
    for (let at = 0; (group === layout.pool) === this.valuesPool && at < layout.sizes[group]; at++)
      value += this.entry(layout.at(group, at), group);
    return value;
  }

  private entry(item: i32, group: i32): number {
    return this.table[this.columns <= 1 ? item : item * this.columns + group];
  }
}
