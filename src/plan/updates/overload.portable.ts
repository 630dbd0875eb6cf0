import { excessOf } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";

/** By how much each group's load exceeds its limit. */
export class Overload extends Update {
  private readonly loads: Floats;
  private readonly limits: Floats;
  private readonly totals: Floats;
  /** By item: the load of its group up to and with it. */
  private readonly upTo: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.loads = input.floats(layout.items);
    this.limits = input.floats(layout.pool);
    this.totals = input.memory.floats(layout.pool + 1);
    this.upTo = input.memory.floats(layout.items);
    this.pricing = Pricing.ByGroup;
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const layout = this.layout;
    const group = change.groupOn(side);
    if (change.from === change.to || group === layout.pool) return this.values[group];
    let load: number = 0;
    if (layout.isOrdered) {
      for (let k = change.bounds[side]; k < change.bounds[side + 1]; k++) {
        const low = change.steps[k] === 1 ? change.starts[k] : change.starts[k] - change.lengths[k] + 1;
        const first = layout.members[low];
        load += this.upTo[layout.members[low + change.lengths[k] - 1]] - this.upTo[first] + this.loads[first];
      }
    } else {
      load = this.totals[group];
      for (let k = 0; k < change.carriedCount; k++) load += change.signOf(k, side) * this.loads[change.carried[k]];
    }
    return excessOf(load, this.limits[group]);
  }

  override addLosses(item: i32, groups: Ints, count: i32, losses: Floats): void {
    const load = this.loads[item];
    const totals = this.totals;
    const limits = this.limits;
    for (let k = 0; k < count; k++) {
      const group = groups[k];
      losses[k] = losses[k] + this.weight * (excessOf(totals[group] + load, limits[group]) - this.values[group]);
    }
  }

  override follow(item: i32, group: i32): void {
    this.totals[group] = this.totals[group] + this.loads[item];
    this.setValue(group, excessOf(this.totals[group], this.limits[group]));
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    let load: number = 0;
    for (let at = 0; at < layout.sizes[group]; at++) {
      load += this.loads[layout.at(group, at)];
      this.upTo[layout.at(group, at)] = load;
    }
    this.totals[group] = load;
    return group === layout.pool ? 0 : excessOf(load, this.limits[group]);
  }
}
