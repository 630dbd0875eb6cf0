import { Change } from "../search/change.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Clock } from "./clock.portable.ts";
import { greater, Timed } from "./timed.portable.ts";

/** By how much items start after their windows, and groups end after the clock. */
export class Lateness extends Timed {
  /** By item: the latest arrival that adds nothing to the lateness from it on, and that lateness. */
  private readonly latestArrivals: Floats;
  private readonly onward: Floats;

  constructor(layout: Layout, memory: Workspace, clock: Clock) {
    super(layout, memory, clock);
    this.latestArrivals = memory.floats(layout.items);
    this.onward = memory.floats(layout.items);
    this.latenessWeight = 1;
    this.dues.fill(Infinity, 0, layout.items);
  }

  valueAfter(change: Change, side: i32, limit: number): number {
    const layout = this.layout;
    const group = change.groupOn(side);
    const last = change.bounds[side + 1] - 1;
    if (group === layout.pool || last < change.bounds[side]) return 0;
    const first = layout.members[change.starts[last]];
    const owner = layout.groupOf[first];
    const isTail = change.steps[last] === 1 && layout.positionOf[first] + change.lengths[last] === layout.sizes[owner];
    const isAlike = layout.origins[owner] === layout.origins[group] && this.clock.keepsPace(group, owner);
    if (!isTail || owner === layout.pool || !isAlike) {
      const value = this.walk(change, side, last + 1, limit);
      return value + greater(0, this.endOfWalk(group) - this.clock.end);
    }
    const before = this.walk(change, side, last, limit);
    return (
      before +
      greater(0, this.time + this.clock.leg(this.node, first) - this.latestArrivals[first]) +
      this.onward[first]
    );
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const clock = this.clock;
    if (group === layout.pool || layout.sizes[group] === 0) return 0;
    let latest = clock.end;
    let onward: number = 0;
    for (let at = layout.sizes[group] - 1, next = layout.origins[group]; at >= 0; at--) {
      const item = layout.at(group, at);
      latest -= clock.leg(item, next) + clock.duration(item, group);
      if (latest > clock.latest[item]) latest = clock.latest[item];
      onward += greater(0, clock.earliest[item] - latest);
      latest = greater(latest, clock.earliest[item]);
      this.latestArrivals[item] = latest;
      this.onward[item] = onward;
      next = item;
    }
    const value = this.walkGroup(group);
    return value + greater(0, this.endOfWalk(group) - clock.end);
  }
}
