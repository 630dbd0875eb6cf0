import { Change } from "../search/change.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** How often each group reloads. */
export class ReloadCount extends Update {
  private readonly list: Ints;

  constructor(layout: Layout, memory: Workspace) {
    super(layout, memory);
    this.list = memory.ints(layout.items);
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    return this.countIn(this.list, 0, change.write(side, this.list, 0));
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    const isBetween = insertion.position > 0 && insertion.next() >= 0;
    return (
      insertion.reloadsBefore + insertion.reloadsAfter - (isBetween ? this.layout.reloadsBefore[insertion.next()] : 0)
    );
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    return this.countIn(layout.members, group * layout.items, group * layout.items + layout.sizes[group]);
  }

  private countIn(list: Ints, low: i32, high: i32): number {
    let count = 0;
    for (let at = low + 1; at < high; at++) count += this.layout.reloadsBefore[list[at]];
    return count;
  }
}
