import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";

/** The pairs of one class that are parted: over the groups and classes, total · (all − total) / 2. An item's amount is 1 if it is in a class. */
export class PartedPairs extends Update {
  private readonly classes: i32;
  private readonly classOf: Ints;
  private readonly amounts: Floats;
  /** By class. */
  private readonly all: Floats;
  /** By group and class. */
  private readonly totals: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const classes = input.int();
    this.classes = classes;
    this.classOf = input.ints(layout.items);
    this.amounts = input.floats(layout.items);
    this.all = input.memory.floats(classes);
    this.totals = input.memory.floats((layout.pool + 1) * classes);
    this.readsCarried = true;
    this.valuesPool = true;
    this.pricing = input.int() === 1 ? Pricing.None : Pricing.ByPlace;
    for (let item = 0; item < layout.items; item++)
      this.all[this.classOf[item]] = this.all[this.classOf[item]] + this.amounts[item];
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    this.layout.work += (change.carriedCount * change.carriedCount) >> 3;
    let value = this.values[group];
    for (let k = 0; k < change.carriedCount; k++) {
      const item = change.carried[k];
      const kind = this.classOf[item];
      let total = this.totals[group * this.classes + kind];
      for (let other = 0; other < k; other++)
        if (this.classOf[change.carried[other]] === kind)
          total += change.signOf(other, side) * this.amounts[change.carried[other]];
      value += this.valueAt(kind, total + change.signOf(k, side) * this.amounts[item]) - this.valueAt(kind, total);
    }
    return value;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const row = group * this.classes;
    this.totals.fill(0, row, row + this.classes);
    for (let at = 0; at < layout.sizes[group]; at++) {
      const item = layout.at(group, at);
      this.totals[row + this.classOf[item]] = this.totals[row + this.classOf[item]] + this.amounts[item];
    }
    layout.work += this.classes;
    let value: number = 0;
    for (let kind = 0; kind < this.classes; kind++) value += this.valueAt(kind, this.totals[row + kind]);
    return value;
  }

  private valueAt(kind: i32, total: number): number {
    return (total * (this.all[kind] - total)) / 2;
  }
}
