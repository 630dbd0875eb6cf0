import { excessOf, greater, lesser, roundingAt } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** The loads of a run of visits within one trip: what it takes from the origin, what it takes on, and the most and the least aboard. */
class LoadSummary {
  delivered: number = 0;
  collected: number = 0;
  highest: number = 0;
  /** Of what was collected, which a negative load sets down again. */
  lowest: number = 0;

  clear(): void {
    this.delivered = 0;
    this.collected = 0;
    this.highest = 0;
    this.lowest = 0;
  }

  /** Appends a run that is stored in a table. */
  merge(table: Floats, item: i32): void {
    const at = 4 * item;
    this.highest = greater(this.highest + table[at], this.collected + table[at + 2]);
    this.lowest = lesser(this.lowest, this.collected + table[at + 3]);
    this.delivered += table[at];
    this.collected += table[at + 1];
  }

  store(table: Floats, item: i32): void {
    table[4 * item] = this.delivered;
    table[4 * item + 1] = this.collected;
    table[4 * item + 2] = this.highest;
    table[4 * item + 3] = this.lowest;
  }

  /** Returns by how much the trip breaks a limit, and begins the next. */
  endTrip(limit: number): number {
    const breach = excessOf(this.highest, limit) - (-this.lowest > roundingAt(this.highest) ? this.lowest : 0);
    this.clear();
    return breach;
  }
}

/** Where what is aboard rises and falls: by how much it passes the limit on each trip, and falls below 0. */
export class RunningLoad extends Update {
  private readonly limits: Floats;
  /** By item, as summaries: its own, its trip up to and with it, and its trip from it on. */
  private readonly own: Floats;
  private readonly heads: Floats;
  private readonly tails: Floats;
  /** By item: the breach of its trip. */
  private readonly breaches: Floats;
  private readonly summary: LoadSummary = new LoadSummary();
  private readonly list: Ints;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.own = input.floats(4 * layout.items);
    this.limits = input.floats(layout.pool);
    this.heads = input.memory.floats(4 * layout.items);
    this.tails = input.memory.floats(4 * layout.items);
    this.breaches = input.memory.floats(layout.items);
    this.list = input.memory.ints(layout.items);
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    if (group === this.layout.pool) return 0;
    const summary = this.summary;
    const count = change.write(side, this.list, 0);
    let value: number = 0;
    for (let at = 0; at < count; at++) {
      if (this.layout.reloadsBefore[this.list[at]] === 1 && at > 0) value += summary.endTrip(this.limits[group]);
      summary.merge(this.own, this.list[at]);
    }
    this.layout.work += count;
    return value + summary.endTrip(this.limits[group]);
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    const summary = this.summary;
    const limit = this.limits[insertion.group];
    const previous = insertion.previous();
    const next = insertion.next();
    let before: number = previous < 0 ? 0 : this.breaches[previous];
    if (next >= 0 && (previous < 0 || this.layout.reloadsBefore[next] === 1)) before += this.breaches[next];
    let after: number = 0;
    if (previous >= 0) summary.merge(this.heads, previous);
    if (insertion.reloadsBefore === 1) after += summary.endTrip(limit);
    summary.merge(this.own, insertion.items[0]);
    if (insertion.reloadsAfter === 1) after += summary.endTrip(limit);
    if (next >= 0) summary.merge(this.tails, next);
    return after + summary.endTrip(limit) - before;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const summary = this.summary;
    const size = group === layout.pool ? 0 : layout.sizes[group];
    let value: number = 0;
    for (let at = 0, first = 0; at < size; at++) {
      summary.merge(this.own, layout.at(group, at));
      summary.store(this.heads, layout.at(group, at));
      if (at + 1 < size && layout.reloadsBefore[layout.at(group, at + 1)] === 0) continue;
      const breach = summary.endTrip(this.limits[group]);
      for (let back = at; back >= first; back--) {
        const item = layout.at(group, back);
        summary.merge(this.own, item);
        if (back < at) summary.merge(this.tails, layout.at(group, back + 1));
        summary.store(this.tails, item);
        summary.clear();
        this.breaches[item] = breach;
      }
      value += breach;
      first = at + 1;
    }
    layout.work += 3 * size;
    return value;
  }
}
