import { Change } from "../search/change.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Clock } from "./clock.portable.ts";
import { Timed } from "./timed.portable.ts";

/** The time from the clock's start until each group is done. */
export class Span extends Timed {
  constructor(layout: Layout, memory: Workspace, clock: Clock) {
    super(layout, memory, clock);
    this.dues.fill(Infinity, 0, layout.items);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    if (change.groupOn(side) === this.layout.pool || change.leavesEmpty(side)) return 0;
    this.walk(change, side, change.bounds[side + 1], Infinity);
    return this.endOfWalk() - this.clock.start;
  }

  protected refresh(group: i32): number {
    if (group === this.layout.pool || this.layout.sizes[group] === 0) return 0;
    this.walkGroup(group);
    return this.endOfWalk() - this.clock.start;
  }
}
