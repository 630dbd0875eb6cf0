// The terms of a clock that has breaks, reloads, several windows or wishes. All read one `Day` of each group.
import { excessOf, greater, lesser } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";
import { Clock } from "./clock.portable.ts";
import { Day } from "./day.portable.ts";

export enum Measure {
  Lateness,
  Span,
  WorkingTime,
  Count,
}

/** The days of all groups as they stand, and of both sides of a change. Each is worked out once, when it is first asked for. */
export class Days {
  /** By item. */
  readonly starts: Floats;
  readonly proposedStarts: Floats;
  /** Whether any term reads more than the soonest times. */
  needsDepartures: boolean = false;
  readonly list: Ints;
  private readonly day: Day;
  /** A row for each group, and then one for each side. A stamp of 0 marks one that is out of date. */
  private readonly measures: Floats;
  private readonly stamps: Ints;

  constructor(
    private readonly layout: Layout,
    readonly clock: Clock,
    memory: Workspace,
  ) {
    this.starts = memory.floats(layout.items);
    this.proposedStarts = memory.floats(layout.items);
    this.list = memory.ints(layout.items);
    this.day = new Day(clock, 1, memory);
    this.measures = memory.floats((layout.pool + 2) * Measure.Count);
    this.stamps = memory.ints(layout.pool + 2);
  }

  forget(group: i32): void {
    if (group < this.layout.pool) this.stamps[group] = 0;
  }

  of(group: i32, measure: i32): number {
    const layout = this.layout;
    const start = group * layout.items;
    if (this.stamps[group] === 0)
      this.measure(group, group, layout.members, start, start + layout.sizes[group], this.starts);
    this.stamps[group] = 1;
    return this.measures[group * Measure.Count + measure];
  }

  after(change: Change, side: i32, measure: i32): number {
    const row = this.layout.pool + side;
    if (this.stamps[row] !== change.serial + 1)
      this.measure(row, change.groupOn(side), this.list, 0, change.write(side, this.list, 0), this.proposedStarts);
    this.stamps[row] = change.serial + 1;
    return this.measures[row * Measure.Count + measure];
  }

  private measure(row: i32, group: i32, list: Ints, low: i32, high: i32, starts: Floats): void {
    const day = this.day;
    const at = row * Measure.Count;
    this.measures.fill(0, at, at + Measure.Count);
    if (low === high) return;
    day.schedule(group, list, low, high, this.layout.reloadsBefore);
    this.measures[at + Measure.Lateness] = day.lateness;
    const delays = this.needsDepartures && day.lateness === 0;
    if (delays) day.delay();
    this.measures[at + Measure.Span] = day.done - this.clock.start;
    this.measures[at + Measure.WorkingTime] = day.done - day.departure;
    for (let step = 0; step < day.count; step++) if (day.steps[step] >= 0) starts[day.steps[step]] = day.starts[step];
    this.layout.work += (4 + day.count) * (3 + 6 * this.clock.vehicle.breakCount) * (delays ? 2 : 1);
  }
}

export class DayMeasure extends Update {
  constructor(
    layout: Layout,
    memory: Workspace,
    protected readonly days: Days,
    private readonly measure: i32,
  ) {
    super(layout, memory);
    this.mayFall = measure === Measure.WorkingTime;
    if (measure === Measure.WorkingTime) days.needsDepartures = true;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    return change.groupOn(side) === this.layout.pool ? 0 : this.days.after(change, side, this.measure);
  }

  protected refresh(group: i32): number {
    return group === this.layout.pool ? 0 : this.days.of(group, this.measure);
  }
}

/** It also keeps the clock's slack, as if there were no breaks and no gaps, by which most insertions are refused in O(1). */
export class DayLateness extends DayMeasure {
  constructor(layout: Layout, memory: Workspace, days: Days) {
    super(layout, memory, days, Measure.Lateness);
  }

  override lossAt(insertion: Insertion, limit: number): number {
    const atLeast = this.days.clock.latenessOf(insertion) - this.values[insertion.group];
    return atLeast > limit && atLeast > 1e-3 ? atLeast : this.lossOfAny(insertion, limit);
  }

  protected override refresh(group: i32): number {
    const layout = this.layout;
    const clock = this.days.clock;
    if (group === layout.pool) return 0;
    const vehicle = clock.use(group);
    const size = layout.sizes[group];
    let time = vehicle.start;
    for (let at = 0, node = vehicle.origin; at < size; at++) {
      const item = layout.at(group, at);
      if (at === 0 || layout.reloadsBefore[item] === 1) {
        if (at > 0) time += clock.leg(node, vehicle.reloadPlace) + vehicle.reloadTime;
        if (at > 0) node = vehicle.reloadPlace;
        for (let k = at; k < size && (k === at || layout.reloadsBefore[layout.at(group, k)] === 0); k++)
          time = greater(time, clock.ready[layout.at(group, k)]);
      }
      time = greater(time + clock.leg(node, item), clock.earliest[item]) + clock.duration(item);
      clock.finishes[item] = time;
      node = item;
    }
    time = vehicle.end;
    for (let at = size - 1, next = vehicle.destination, reloads = 0; at >= 0; at--) {
      const item = layout.at(group, at);
      time = lesser(time - clock.legOrReload(item, next, reloads) - clock.duration(item), clock.latest[item]);
      clock.latestArrivals[item] = time;
      reloads = layout.reloadsBefore[item];
      next = item;
    }
    layout.work += 3 * size;
    return this.days.of(group, Measure.Lateness);
  }
}

/** A cost of each item's start: its distance from a wish, or else its weighted tardiness. */
export class DayCost extends Update {
  private readonly wish: i32;
  private readonly dues: Floats;
  private readonly weights: Floats;

  constructor(
    layout: Layout,
    input: Input,
    private readonly days: Days,
  ) {
    super(layout, input.memory);
    const wish = input.int();
    this.wish = wish;
    this.dues = input.floats(wish < 0 ? layout.items : 0);
    this.weights = input.floats(wish < 0 ? layout.items : 0);
    this.mayFall = false;
    days.needsDepartures = true;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const days = this.days;
    if (change.groupOn(side) === this.layout.pool) return 0;
    days.after(change, side, Measure.Lateness);
    return this.costOf(change.groupOn(side), days.list, 0, change.write(side, days.list, 0), days.proposedStarts);
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    if (group === layout.pool) return 0;
    this.days.of(group, Measure.Lateness);
    return this.costOf(
      group,
      layout.members,
      group * layout.items,
      group * layout.items + layout.sizes[group],
      this.days.starts,
    );
  }

  private costOf(group: i32, list: Ints, low: i32, high: i32, starts: Floats): number {
    const clock = this.days.clock;
    let cost: number = 0;
    clock.use(group);
    for (let at = low; at < high; at++) {
      const item = list[at];
      if (this.wish >= 0) cost += clock.wishes[this.wish].distance(item, starts[item]);
      else cost += this.weights[item] * excessOf(starts[item] + clock.duration(item), this.dues[item]);
    }
    this.layout.work += high - low;
    return cost;
  }
}
