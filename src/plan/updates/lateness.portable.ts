import { greater, lesser } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Clock } from "./clock.portable.ts";
import { Timed } from "./timed.portable.ts";

/** By how much items start after their windows, and groups end after the clock. */
export class Lateness extends Timed {
  /** By item: the lateness from it on, if it is reached by the clock's latest arrival. */
  private readonly onward: Floats;

  constructor(layout: Layout, memory: Workspace, clock: Clock) {
    super(layout, memory, clock);
    this.finishes = clock.finishes;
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
    const vehicle = layout.vehicles[group];
    const former = layout.vehicles[owner];
    const endsAlike = former.destination === vehicle.destination && former.end === vehicle.end;
    if (!isTail || owner === layout.pool || !endsAlike || !this.clock.keepsPace(group, owner)) {
      const value = this.walk(change, side, last + 1, limit);
      return value + greater(0, this.endOfWalk() - vehicle.end);
    }
    const before = this.walk(change, side, last, limit);
    return (
      before +
      greater(0, this.time + this.clock.leg(this.node, first) - this.clock.latestArrivals[first]) +
      this.onward[first]
    );
  }

  override lossAt(insertion: Insertion, limit: number): number {
    return this.values[insertion.group] === 0 ? this.clock.latenessOf(insertion) : this.lossOfAny(insertion, limit);
  }

  /** While nothing is late, times change only as far as the next wait, and as far back as the last tight window. */
  override follow(inserted: i32, group: i32): void {
    if (this.values[group] > 0) return this.renew(group);
    const layout = this.layout;
    const clock = this.clock;
    const vehicle = clock.use(group);
    const position = layout.positionOf[inserted];
    const size = layout.sizes[group];
    let node = position > 0 ? layout.at(group, position - 1) : vehicle.origin;
    let time = position > 0 ? clock.finishes[node] : vehicle.start;
    let at = position;
    for (; at < size; at++) {
      const item = layout.at(group, at);
      time = greater(time + clock.leg(node, item), clock.earliest[item]);
      if (time > clock.latest[item]) return this.renew(group);
      time += clock.duration(item);
      if (at > position && time === clock.finishes[item]) break;
      clock.finishes[item] = time;
      node = item;
    }
    if (at === size && time + clock.leg(node, vehicle.destination) > vehicle.end) return this.renew(group);
    layout.work += at - position;
    node = position + 1 < size ? layout.at(group, position + 1) : vehicle.destination;
    time = position + 1 < size ? clock.latestArrivals[node] : vehicle.end;
    for (at = position; at >= 0; at--) {
      const item = layout.at(group, at);
      time = lesser(time - (clock.leg(item, node) + clock.duration(item)), clock.latest[item]);
      if (at < position && time === clock.latestArrivals[item]) break;
      clock.latestArrivals[item] = time;
      node = item;
    }
    layout.work += position - at;
    this.upTo[inserted] = 0;
    this.onward[inserted] = 0;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const clock = this.clock;
    if (group === layout.pool || layout.sizes[group] === 0) return 0;
    const vehicle = clock.use(group);
    let latest = vehicle.end;
    let onward: number = 0;
    for (let at = layout.sizes[group] - 1, next = vehicle.destination; at >= 0; at--) {
      const item = layout.at(group, at);
      latest -= clock.leg(item, next) + clock.duration(item);
      if (latest > clock.latest[item]) latest = clock.latest[item];
      onward += greater(0, clock.earliest[item] - latest);
      latest = greater(latest, clock.earliest[item]);
      clock.latestArrivals[item] = latest;
      this.onward[item] = onward;
      next = item;
    }
    const value = this.walkGroup(group);
    return value + greater(0, this.endOfWalk() - vehicle.end);
  }
}
