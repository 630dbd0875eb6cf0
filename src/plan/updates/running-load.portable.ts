import { roundingAt } from "../rounding.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** Where loads are also set down: by how much the running total of a group passes its limit, and falls below 0. */
export class RunningLoad extends Update {
  private readonly loads: Floats;
  private readonly limits: Floats;
  private readonly list: Ints;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.loads = input.floats(layout.items);
    this.limits = input.floats(layout.pool);
    this.list = input.memory.ints(layout.items);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    return group === this.layout.pool ? 0 : this.breachOf(group, this.list, 0, change.write(side, this.list, 0));
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const start = group * layout.items;
    return group === layout.pool ? 0 : this.breachOf(group, layout.members, start, start + layout.sizes[group]);
  }

  private breachOf(group: i32, list: Ints, start: i32, end: i32): number {
    let load: number = 0;
    let highest: number = 0;
    let lowest: number = 0;
    for (let at = start; at < end; at++) {
      load += this.loads[list[at]];
      if (load > highest) highest = load;
      if (load < lowest) lowest = load;
    }
    const limit = this.limits[group];
    const over: number = highest - limit > roundingAt(limit) ? highest - limit : 0;
    return -lowest > roundingAt(highest) ? over - lowest : over;
  }
}
