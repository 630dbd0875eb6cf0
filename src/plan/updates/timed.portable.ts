import { greater, roundingAt } from "../numbers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";
import { Clock } from "./clock.portable.ts";

/**
 * For terms that follow a group's clock. A late item starts at the end of its window as if it could go back in time
 * (Nagata, Bräysy and Dullaert 2010), so that it does not make all the others late. In a feasible plan none does.
 * A segment is walked only until its times are again what they were.
 */
export abstract class Timed extends Update {
  /** By item: when it finishes, and the value of its group up to and with it. */
  protected finishes: Floats;
  protected readonly upTo: Floats;
  /** What a unit of time adds by which an item starts late. */
  protected latenessWeight: number = 0;
  /** By item: when it is due, and what a unit of time adds by which it finishes after that. */
  protected dues: Floats;
  protected dueWeights: Floats;
  /** Where a walk has got to. */
  protected time: number = 0;
  protected node: i32 = 0;

  constructor(
    layout: Layout,
    memory: Workspace,
    protected readonly clock: Clock,
  ) {
    super(layout, memory);
    this.finishes = memory.floats(layout.items);
    this.upTo = memory.floats(layout.items);
    this.dues = memory.floats(layout.items);
    this.dueWeights = memory.floats(layout.items);
    this.mayFall = false;
  }

  /** Walks a side's segments up to `end`, and returns their value. */
  protected walk(change: Change, side: i32, end: i32, limit: number): number {
    const layout = this.layout;
    const members = layout.members;
    const group = change.groupOn(side);
    let k = change.bounds[side];
    let value: number = 0;
    const vehicle = this.clock.use(group);
    this.time = vehicle.start;
    this.node = vehicle.origin;
    if (k < end && change.staysPut(k, side, 0)) {
      this.node = members[change.starts[k] + change.lengths[k] - 1];
      this.time = this.finishes[this.node];
      value = this.upTo[this.node];
      k++;
    }
    for (; k < end && value <= limit; k++)
      value = this.walkSegment(group, change.starts[k], change.lengths[k], change.steps[k], value, limit);
    return value;
  }

  /** Walks a group as it stands, and renews what is cached. */
  protected walkGroup(group: i32): number {
    const layout = this.layout;
    const clock = this.clock;
    let value: number = 0;
    const vehicle = clock.use(group);
    let time = vehicle.start;
    let node = vehicle.origin;
    for (let at = 0; at < layout.sizes[group]; at++) {
      const item = layout.at(group, at);
      time = greater(time + clock.leg(node, item), clock.earliest[item]);
      if (time > clock.latest[item]) {
        value += this.latenessWeight * (time - clock.latest[item]);
        time = clock.latest[item];
      }
      time += clock.duration(item);
      if (time > this.dues[item]) value += this.dueWeights[item] * (time - this.dues[item]);
      this.finishes[item] = time;
      this.upTo[item] = value;
      node = item;
    }
    this.time = time;
    this.node = node;
    return value;
  }

  /** When the group that has been walked is done, or back. It has an item. */
  protected endOfWalk(): number {
    return this.time + this.clock.leg(this.node, this.clock.vehicle.destination);
  }

  private walkSegment(group: i32, start: i32, length: i32, step: i32, before: number, limit: number): number {
    const layout = this.layout;
    const clock = this.clock;
    const members = layout.members;
    const owner = layout.groupOf[members[start]];
    const isCached = step === 1 && owner !== layout.pool && clock.keepsPace(group, owner);
    let value = before;
    let time = this.time;
    let node = this.node;
    let walked = 0;
    for (let at = start; walked < length && value <= limit; at += step) {
      const item = members[at];
      time = greater(time + clock.leg(node, item), clock.earliest[item]);
      if (time > clock.latest[item]) {
        value += this.latenessWeight * (time - clock.latest[item]);
        time = clock.latest[item];
      }
      time += clock.duration(item);
      if (time > this.dues[item]) value += this.dueWeights[item] * (time - this.dues[item]);
      node = item;
      walked++;
      if (!isCached || Math.abs(time - this.finishes[item]) > roundingAt(time)) continue;
      node = members[start + length - 1];
      time = this.finishes[node];
      value += this.upTo[node] - this.upTo[item];
      break;
    }
    layout.work += 2 + walked + (walked >> 1);
    this.time = time;
    this.node = node;
    return value;
  }
}
