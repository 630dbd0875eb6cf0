import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";

/** A fee for each group that has an item. */
export class UsedGroups extends Update {
  private readonly fees: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.fees = input.floats(layout.pool);
    this.pricing = Pricing.ByGroup;
    this.isLumpSum = true;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    return group === this.layout.pool || change.leavesEmpty(side) ? 0 : this.fees[group];
  }

  override addLosses(_item: i32, groups: Ints, count: i32, losses: Floats): void {
    for (let k = 0; k < count; k++)
      if (this.layout.sizes[groups[k]] === 0) losses[k] = losses[k] + this.weight * this.fees[groups[k]];
  }

  protected refresh(group: i32): number {
    return group === this.layout.pool || this.layout.sizes[group] === 0 ? 0 : this.fees[group];
  }
}
