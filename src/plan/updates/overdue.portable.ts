import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Clock } from "./clock.portable.ts";
import { Timed } from "./timed.portable.ts";

/** The weighted time by which items finish after they are due. */
export class Overdue extends Timed {
  constructor(layout: Layout, input: Input, clock: Clock) {
    super(layout, input.memory, clock);
    // It is no wish: see `DayCost`.
    input.int();
    this.dues = input.floats(layout.items);
    this.dueWeights = input.floats(layout.items);
  }

  valueAfter(change: Change, side: i32, limit: number): number {
    return change.groupOn(side) === this.layout.pool ? 0 : this.walk(change, side, change.bounds[side + 1], limit);
  }

  protected refresh(group: i32): number {
    return group === this.layout.pool ? 0 : this.walkGroup(group);
  }
}
