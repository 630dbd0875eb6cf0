import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater } from "../numbers.portable.ts";
import { Caller } from "../updates/called.portable.ts";
import { Clock } from "../updates/clock.portable.ts";
import { Days } from "../updates/days.portable.ts";
import { UpdateReader } from "../updates/index.portable.ts";
import { Legs } from "../updates/legs.portable.ts";
import { Change } from "./change.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Role, Update, WORK_PER_TERM } from "./update.portable.ts";

/** The weighted sum of all terms, as the search sees it. */
export class Objective {
  /** The signed ones come first. */
  readonly updates: Update[] = [];
  /** By group: the weighted sum of its values. */
  private readonly groupValues: Floats;
  readonly clock: Clock;
  /** See `UpdateReader`. */
  legs: Legs | null = null;
  lateness: Update | null = null;
  private readonly days: Days | null;
  private readsCarried: boolean = false;
  /** The part of the last loss that rounding may explain. */
  noise: number = 0;

  constructor(
    private readonly layout: Layout,
    caller: Caller,
    input: Input,
  ) {
    this.groupValues = input.memory.floats(layout.pool + 1);
    const legs = input.int();
    const clock = new Clock(layout.items, layout.nodes, layout.vehicles, input.floats(legs), input);
    const days: Days | null = input.int() === 1 ? new Days(layout, clock, input.memory) : null;
    this.clock = clock;
    this.days = days;
    const reader = new UpdateReader(layout, clock, days, caller, input);
    for (let left = input.int(); left > 0; left--) {
      const update = reader.next();
      this.updates.push(update);
      if (update.readsCarried && layout.isOrdered) this.readsCarried = true;
    }
    this.legs = reader.legs;
    this.lateness = reader.lateness;
  }

  /** Call once a group has changed, before its terms are renewed. */
  forget(group: i32): void {
    const days = this.days;
    if (days) days.forget(group);
  }

  load(): void {
    for (let group = 0; group < this.layout.pool; group++) this.forget(group);
    for (let k = 0; k < this.updates.length; k++) this.updates[k].load();
    this.reweigh();
  }

  /** Call after a weight has changed. */
  reweigh(): void {
    for (let group = 0; group <= this.layout.pool; group++) this.weigh(group);
    for (let k = 0; k < this.updates.length; k++) this.updates[k].addUp();
  }

  /** What a change would add to the sum; or Infinity, as soon as that is sure to exceed `allowed`. */
  lossOf(change: Change, allowed: number): number {
    if (change.firstFlip < 0) return this.lossAsLaidOut(change, allowed);
    change.flipReloads();
    const loss = this.lossAsLaidOut(change, allowed);
    change.flipReloads();
    return loss;
  }

  private lossAsLaidOut(change: Change, allowed: number): number {
    const isWithin = change.from === change.to;
    const before = isWithin
      ? this.groupValues[change.from]
      : this.groupValues[change.from] + this.groupValues[change.to];
    const ceiling = before + allowed;
    if (this.readsCarried) change.listCarried();
    let after: number = 0;
    for (let k = 0; k < this.updates.length; k++) {
      const update = this.updates[k];
      const weight = update.weight;
      if (!update.isSigned && after > ceiling) return Infinity;
      this.layout.work += WORK_PER_TERM + change.carriedCount;
      after += weight * update.valueAfter(change, 0, update.isSigned ? Infinity : (ceiling - after) / weight);
      if (isWithin) continue;
      if (!update.isSigned && after > ceiling) return Infinity;
      after += weight * update.valueAfter(change, 1, update.isSigned ? Infinity : (ceiling - after) / weight);
    }
    this.noise = 1e-12 * Math.abs(before);
    return after > ceiling ? Infinity : after - before;
  }

  /** Makes the change that was evaluated last. */
  commit(change: Change): void {
    change.apply();
    this.forget(change.from);
    this.forget(change.to);
    for (let k = 0; k < this.updates.length; k++) this.updates[k].commit(change);
    const sizes = this.layout.sizes;
    this.layout.work += this.updates.length * (2 * WORK_PER_TERM + ((sizes[change.from] + sizes[change.to]) >> 1));
    this.weigh(change.from);
    this.weigh(change.to);
  }

  tapeLength(): i32 {
    let length = this.layout.pool + 1;
    for (let k = 0; k < this.updates.length; k++) length += this.updates[k].tapeLength();
    return length;
  }

  transfer(tape: Tape): void {
    if (tape.reading) this.load();
    for (let k = 0; k < this.updates.length; k++) this.updates[k].transfer(tape);
    tape.floats(this.groupValues, this.layout.pool + 1);
  }

  cost(): number {
    let sum: number = 0;
    for (let k = 0; k < this.updates.length; k++) {
      const update = this.updates[k];
      if (update.role === Role.Cost) sum += update.weight * (update.total + update.offset);
    }
    return sum;
  }

  /** How badly the rules are broken, in typical breaches. */
  breach(): number {
    let sum: number = 0;
    for (let k = 0; k < this.updates.length; k++) {
      const update = this.updates[k];
      if (update.role === Role.Rule && update.nonZero > 0) sum += greater(update.total / update.unit, 1e-300);
    }
    return sum;
  }

  weigh(group: i32): void {
    let sum: number = 0;
    for (let k = 0; k < this.updates.length; k++) {
      const update = this.updates[k];
      sum += update.weight * update.values[group];
    }
    this.groupValues[group] = sum;
  }
}
