import { least } from "../../core/integers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";
import { Vehicle } from "../search/vehicle.portable.ts";
import { Clock } from "./clock.portable.ts";

/** The legs of each group, at its rate. Sums along it in both directions make each segment of a move O(1). */
export class Legs extends Update {
  /** What the last place that `nextBelow` found adds, before the rate. */
  detour: number = 0;
  readonly rates: Floats;
  private readonly matrix: Floats;
  /** From one profile's legs to the next, or 0 where there is one table. */
  private readonly stride: i32;
  /** Whether a vehicle that loops does so here. */
  private readonly loops: boolean;
  private readonly isSymmetric: boolean;
  /** By item: the legs from its group's first item to it, and from it back to that. */
  private readonly forward: Floats;
  private readonly backward: Floats;
  /** By item, the leg that leads to it; and by group, its last. */
  private readonly legsInto: Floats;
  private readonly lastLegs: Floats;
  private readonly list: Ints;

  /** Legs that are also the clock's times stand once. */
  constructor(layout: Layout, input: Input, clock: Clock) {
    super(layout, input.memory);
    const size = layout.nodes * layout.nodes;
    const tables = input.int();
    this.stride = tables > 1 ? size : 0;
    this.matrix = input.int() === 1 ? clock.travel : input.floats(tables * size);
    this.loops = input.int() === 1;
    this.isSymmetric = input.int() === 1;
    this.rates = input.floats(layout.pool);
    this.forward = input.memory.floats(layout.items);
    this.backward = input.memory.floats(layout.items);
    this.legsInto = input.memory.floats(layout.items);
    this.lastLegs = input.memory.floats(layout.pool + 1);
    this.list = input.memory.ints(layout.items);
    this.mayFall = false;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const layout = this.layout;
    const group = change.groupOn(side);
    const begin = change.bounds[side];
    const end = change.bounds[side + 1];
    if (group === layout.pool || begin === end) return 0;
    const vehicle = layout.vehicles[group];
    if (layout.hasReloads || (this.stride > 0 && vehicle.profile !== layout.vehicles[change.groupOn(1 - side)].profile))
      return this.rates[group] * this.lengthOfList(vehicle, change.write(side, this.list, 0));
    const members = layout.members;
    const table = vehicle.profile * this.stride;
    let length: number = 0;
    let previous = -1;
    for (let k = begin; k < end; k++) {
      const step = change.steps[k];
      const first = members[change.starts[k]];
      const last = members[change.starts[k] + step * (change.lengths[k] - 1)];
      if (k > begin) length += this.matrix[table + previous * layout.nodes + first];
      length += step === 1 ? this.forward[last] - this.forward[first] : this.backward[first] - this.backward[last];
      previous = last;
    }
    return this.rates[group] * (length + this.endLegs(vehicle, members[change.starts[begin]], previous));
  }

  override lossAt(insertion: Insertion, _limit: number): number {
    return (
      this.rates[insertion.group] *
      this.detourOf(
        insertion.items[0],
        insertion.items[0],
        insertion.group,
        insertion.position,
        insertion.reloadsBefore,
        insertion.reloadsAfter,
      )
    );
  }

  /** What a visit that begins at one item and ends at another adds to the legs around a position. */
  detourOf(first: i32, last: i32, group: i32, position: i32, reloadsBefore: i32, reloadsAfter: i32): number {
    const layout = this.layout;
    const vehicle = layout.vehicles[group];
    if (layout.sizes[group] === 0) return this.endLegs(vehicle, first, last);
    const isLast = position === layout.sizes[group];
    const next = this.nodeAt(vehicle, group, position);
    const previous = this.nodeAt(vehicle, group, position - 1);
    // A row of the matrix is in the cache, and a column is not.
    const isInRow = this.isSymmetric && reloadsBefore === 0 && previous < layout.items;
    const into = isInRow
      ? this.leg(vehicle, first, previous)
      : this.legOrReload(vehicle, previous, first, reloadsBefore);
    return (
      into + this.legOrReload(vehicle, last, next, reloadsAfter) - (isLast ? this.lastLegs[group] : this.legsInto[next])
    );
  }

  /** The hot loop of ruin and recreate: the first position from `low` to `high` whose detour is below a bound, or −1. */
  nextBelow(item: i32, group: i32, low: i32, high: i32, bound: number): i32 {
    const layout = this.layout;
    const vehicle = layout.vehicles[group];
    const matrix = this.matrix;
    const members = layout.members;
    const legsInto = this.legsInto;
    const nodes = layout.nodes;
    const column = vehicle.profile * this.stride + item;
    const row = column + item * (nodes - 1);
    const base = group * layout.items;
    const size = layout.sizes[group];
    const end = base + least(high + 1, size);
    const isSymmetric = this.isSymmetric;
    const previous = this.nodeAt(vehicle, group, low - 1);
    let into =
      isSymmetric && previous >= 0 && previous < layout.items
        ? matrix[row + previous]
        : this.leg(vehicle, previous, item);
    for (let at = base + low; at < end; at++) {
      const next = members[at];
      const onward = matrix[row + next];
      const detour = into + onward - legsInto[next];
      if (detour < bound) {
        this.detour = detour;
        return at - base;
      }
      into = isSymmetric ? onward : matrix[column + next * nodes];
    }
    if (high < size || low > size) return -1;
    this.detour = into + this.leg(vehicle, item, this.nodeAt(vehicle, group, size)) - this.lastLegs[group];
    return this.detour < bound ? size : -1;
  }

  leg(vehicle: Vehicle, from: i32, to: i32): number {
    return (from | to) < 0 ? 0 : this.matrix[vehicle.profile * this.stride + from * this.layout.nodes + to];
  }

  override follow(item: i32, group: i32): void {
    const layout = this.layout;
    const vehicle = layout.vehicles[group];
    if (vehicle.loops || layout.hasReloads) return this.renew(group);
    const position = layout.positionOf[item];
    const next = this.nodeAt(vehicle, group, position + 1);
    const isLast = position + 1 === layout.sizes[group];
    const into = this.leg(vehicle, this.nodeAt(vehicle, group, position - 1), item);
    const onward = this.leg(vehicle, item, next);
    const replaced = isLast ? this.lastLegs[group] : this.legsInto[next];
    this.legsInto[item] = into;
    if (isLast) this.lastLegs[group] = onward;
    else this.legsInto[next] = onward;
    this.setValue(group, this.values[group] + this.rates[group] * (into + onward - replaced));
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const size = layout.sizes[group];
    this.lastLegs[group] = 0;
    if (size === 0) return 0;
    const vehicle = layout.vehicles[group];
    const table = vehicle.profile * this.stride;
    const first = layout.at(group, 0);
    const hasReloads = layout.hasReloads;
    let previous = first;
    let forward: number = 0;
    let backward: number = 0;
    this.forward[first] = 0;
    this.backward[first] = 0;
    for (let at = 1; at < size; at++) {
      const item = layout.at(group, at);
      const leg = hasReloads
        ? this.legOrReload(vehicle, previous, item, layout.reloadsBefore[item])
        : this.matrix[table + previous * layout.nodes + item];
      forward += leg;
      backward += this.isSymmetric ? leg : this.matrix[table + item * layout.nodes + previous];
      this.legsInto[item] = leg;
      this.forward[item] = forward;
      this.backward[item] = backward;
      previous = item;
    }
    if (group === layout.pool) return 0;
    this.legsInto[first] = this.leg(vehicle, this.nodeAt(vehicle, group, -1), first);
    this.lastLegs[group] = this.leg(vehicle, previous, this.nodeAt(vehicle, group, size));
    return this.rates[group] * (forward + this.endLegs(vehicle, first, previous));
  }

  /** The member at a position; or beyond the ends, what the group comes from and goes to. */
  private nodeAt(vehicle: Vehicle, group: i32, position: i32): i32 {
    const layout = this.layout;
    const size = layout.sizes[group];
    if (position >= 0 && position < size) return layout.at(group, position);
    if (vehicle.loops && this.loops && size > 0) return layout.at(group, position < 0 ? size - 1 : 0);
    return position < 0 ? vehicle.origin : vehicle.destination;
  }

  private legOrReload(vehicle: Vehicle, from: i32, to: i32, reloads: i32): number {
    return reloads === 0
      ? this.leg(vehicle, from, to)
      : this.leg(vehicle, from, vehicle.reloadPlace) + this.leg(vehicle, vehicle.reloadPlace, to);
  }

  private endLegs(vehicle: Vehicle, first: i32, last: i32): number {
    if (vehicle.loops) return this.loops ? this.leg(vehicle, last, first) : 0;
    return this.leg(vehicle, vehicle.origin, first) + this.leg(vehicle, last, vehicle.destination);
  }

  private lengthOfList(vehicle: Vehicle, count: i32): number {
    const list = this.list;
    let length: number = 0;
    for (let at = 1; at < count; at++)
      length += this.legOrReload(vehicle, list[at - 1], list[at], this.layout.reloadsBefore[list[at]]);
    this.layout.work += count;
    return length + this.endLegs(vehicle, list[0], list[count - 1]);
  }
}
