import { greater, lesser } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";
import { Clock } from "./clock.portable.ts";

/** A run of visits takes `duration`, waits included, if it begins between `earliest` and `latest` (Vidal and others 2013). */
class TimeSummary {
  duration: number = 0;
  earliest: number = 0;
  latest: number = 0;

  begin(duration: number, earliest: number, latest: number): void {
    this.duration = duration;
    this.earliest = earliest;
    this.latest = latest;
  }

  /** Appends a leg and another run. */
  merge(leg: number, duration: number, earliest: number, latest: number): void {
    const reached = this.duration + leg;
    const wait = greater(0, earliest - reached - this.latest);
    const late = greater(0, this.earliest + reached - latest);
    this.duration = reached + wait - late + duration;
    this.earliest = greater(earliest - reached, this.earliest) - wait;
    this.latest = lesser(latest - reached, this.latest) + late;
  }

  store(table: Floats, item: i32): void {
    table[3 * item] = this.duration;
    table[3 * item + 1] = this.earliest;
    table[3 * item + 2] = this.latest;
  }
}

/** The time from setting out to being done. */
export class WorkingTime extends Update {
  /** By item: the summaries from the origin up to and with it, and from it to the destination. */
  private readonly heads: Floats;
  private readonly tails: Floats;
  private readonly summary: TimeSummary = new TimeSummary();
  private node: i32 = 0;

  constructor(
    layout: Layout,
    memory: Workspace,
    private readonly clock: Clock,
  ) {
    super(layout, memory);
    this.heads = memory.floats(3 * layout.items);
    this.tails = memory.floats(3 * layout.items);
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const layout = this.layout;
    const group = change.groupOn(side);
    if (group === layout.pool || change.leavesEmpty(side)) return 0;
    let k = change.bounds[side];
    const end = change.bounds[side + 1];
    const keepsHead = change.staysPut(k, side, 0);
    this.beginAfter(group, keepsHead ? layout.at(group, change.lengths[k] - 1) : -1);
    for (k += keepsHead ? 1 : 0; k < end; k++) {
      const start = change.starts[k];
      if (
        k + 1 === end &&
        change.steps[k] === 1 &&
        start >= group * layout.items &&
        start + change.lengths[k] === group * layout.items + layout.sizes[group]
      )
        return this.endWith(layout.members[start]);
      for (let index = 0; index < change.lengths[k]; index++)
        this.visit(layout.members[start + index * change.steps[k]]);
      layout.work += 2 * change.lengths[k];
    }
    return this.endWith(-1);
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    this.beginAfter(insertion.group, insertion.previous());
    this.visit(insertion.items[0]);
    return this.endWith(insertion.next()) - this.values[insertion.group];
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const clock = this.clock;
    const summary = this.summary;
    const size = layout.sizes[group];
    if (group === layout.pool || size === 0) return 0;
    clock.use(group);
    for (let at = size - 1, next = -1; at >= 0; at--) {
      const item = layout.at(group, at);
      summary.begin(clock.duration(item), clock.earliest[item], clock.latest[item]);
      this.node = item;
      this.endWith(next);
      summary.store(this.tails, item);
      next = item;
    }
    this.beginAfter(group, -1);
    for (let at = 0; at < size; at++) {
      this.visit(layout.at(group, at));
      summary.store(this.heads, this.node);
    }
    layout.work += 3 * size;
    return this.endWith(-1);
  }

  /** With the head up to an item, or for −1 at the origin. */
  private beginAfter(group: i32, item: i32): void {
    const vehicle = this.clock.use(group);
    const heads = this.heads;
    this.node = item < 0 ? vehicle.origin : item;
    if (item < 0) this.summary.begin(0, vehicle.start, Infinity);
    else this.summary.begin(heads[3 * item], heads[3 * item + 1], heads[3 * item + 2]);
  }

  private visit(item: i32): void {
    const clock = this.clock;
    this.summary.merge(clock.leg(this.node, item), clock.duration(item), clock.earliest[item], clock.latest[item]);
    this.node = item;
  }

  /** With the tail from an item, or for −1 at the destination. Returns the duration. */
  private endWith(item: i32): number {
    const clock = this.clock;
    const tails = this.tails;
    if (item < 0) this.summary.merge(clock.leg(this.node, clock.vehicle.destination), 0, -Infinity, Infinity);
    else this.summary.merge(clock.leg(this.node, item), tails[3 * item], tails[3 * item + 1], tails[3 * item + 2]);
    return this.summary.duration;
  }
}
