import { most } from "../../core/integers.portable.ts";
import { greater, lesser, roundingAt } from "../numbers.portable.ts";
import { Clock } from "./clock.portable.ts";

/** In place of an item among a day's steps. */
export enum Step {
  Reload = -1,
  End = -2,
}

/**
 * The times of one group: it is done as soon as it can be, and sets out as late as it can at no loss. Breaks are placed
 * by dynamic programming over how many have been taken by each step, since no summary of a few numbers can hold them.
 */
export class Day {
  /** The steps, of which the last is the end. */
  count: i32 = 0;
  readonly steps: Ints;
  readonly arrivals: Floats;
  readonly starts: Floats;
  readonly durations: Floats;
  /** The breaks that were over before it set out, and for each step those that lie before it. */
  missedBreaks: i32 = 0;
  readonly breaksBefore: Ints;
  readonly breakStarts: Floats;
  departure: number = 0;
  done: number = 0;
  /** Of items, breaks and the end together. */
  lateness: number = 0;

  /** By step: the leg that leads to it, and the hull of its windows. */
  readonly legs: Floats;
  private readonly openings: Floats;
  private readonly closings: Floats;
  private earliest: number = 0;
  private waitsForWishes: boolean = false;
  /** By step and count of breaks: a time, a lateness, and the count at the step beside it. */
  private readonly times: Floats;
  private readonly latenesses: Floats;
  private readonly links: Ints;
  private width: i32 = 1;

  /** A time is late if it is so by more than `leniency` roundings. */
  constructor(
    private readonly clock: Clock,
    private readonly leniency: number,
    memory: Workspace,
  ) {
    const steps = 2 * clock.items + 2;
    let width = 1;
    for (let group = 0; group < clock.vehicles.length; group++)
      width = most(width, clock.vehicles[group].breakCount + 1);
    this.steps = memory.ints(steps);
    this.arrivals = memory.floats(steps);
    this.starts = memory.floats(steps);
    this.durations = memory.floats(steps);
    this.breaksBefore = memory.ints(steps);
    this.breakStarts = memory.floats(width);
    this.legs = memory.floats(steps);
    this.openings = memory.floats(steps);
    this.closings = memory.floats(steps);
    this.times = memory.floats(steps * width);
    this.latenesses = memory.floats(steps * width);
    this.links = memory.ints(steps * width);
  }

  /** The soonest times for the items from `low` up to `high` of a list, of which there is at least one. */
  schedule(group: i32, list: Ints, low: i32, high: i32, reloadsBefore: Ints): void {
    this.listSteps(group, list, low, high, reloadsBefore);
    this.waitsForWishes = this.clock.wishes.length > 0;
    this.hurry();
    if (this.lateness === 0 || !this.waitsForWishes) return;
    this.waitsForWishes = false;
    this.hurry();
  }

  /** Sets out as late as it can without being done later, or any item being later for its windows or its due time. */
  delay(): void {
    const width = this.width;
    const times = this.times;
    const breaks = this.clock.vehicle.breaks;
    for (let step = this.count - 1; step >= 0; step--) {
      const cap = this.latestStartOf(step);
      times.fill(-Infinity, step * width, (step + 1) * width);
      for (let taken = 0; taken < width; taken++) {
        let time =
          step + 1 < this.count
            ? this.startBy(step, lesser(cap, times[(step + 1) * width + taken] - this.durations[step]))
            : lesser(cap, this.closeOfBreak(taken));
        let left = this.legs[step];
        for (let before = taken; time > -Infinity; before--) {
          if (time - left > times[step * width + before]) {
            times[step * width + before] = time - left;
            this.links[step * width + before] = taken;
          }
          if (before === 0) break;
          const start = lesser(time - breaks[3 * before - 1], breaks[3 * before - 2]);
          left = greater(0, left - (time - start - breaks[3 * before - 1]));
          time = this.over(breaks[3 * before - 3], start) > 0 ? -Infinity : start;
        }
      }
    }
    let best = -1;
    for (let missed = 0; missed < width; missed++)
      if (times[missed] >= this.departureAfter(missed) && (best < 0 || times[missed] >= times[best])) best = missed;
    if (best < 0 || this.over(times[best], this.departure) === 0) return;
    this.missedBreaks = best;
    for (let step = 0, taken = best; step < this.count; step++) {
      taken = this.links[step * width + taken];
      this.breaksBefore[step] = taken;
    }
    this.drive(times[best]);
  }

  private listSteps(group: i32, list: Ints, low: i32, high: i32, reloadsBefore: Ints): void {
    const clock = this.clock;
    const vehicle = clock.use(group);
    let node = vehicle.origin;
    let reload = -1;
    this.count = 0;
    this.earliest = vehicle.start;
    this.width = vehicle.breakCount + 1;
    for (let at = low; at < high; at++) {
      const item = list[at];
      if (at > low && reloadsBefore[item] === 1) {
        reload = this.count;
        this.addStep(Step.Reload, clock.leg(node, vehicle.reloadPlace), vehicle.reloadTime, -Infinity, Infinity);
        node = vehicle.reloadPlace;
      }
      if (reload < 0) this.earliest = greater(this.earliest, clock.ready[item]);
      else this.openings[reload] = greater(this.openings[reload], clock.ready[item] - vehicle.reloadTime);
      this.addStep(item, clock.leg(node, item), clock.duration(item), clock.earliest[item], clock.latest[item]);
      node = item;
    }
    this.addStep(Step.End, clock.leg(node, vehicle.destination), 0, -Infinity, vehicle.end);
  }

  private addStep(item: i32, leg: number, duration: number, opening: number, closing: number): void {
    const step = this.count++;
    this.steps[step] = item;
    this.legs[step] = leg;
    this.durations[step] = duration;
    this.openings[step] = opening;
    this.closings[step] = closing;
    this.breaksBefore[step] = 0;
  }

  private hurry(): void {
    this.missedBreaks = 0;
    if (this.width > 1) this.placeBreaks();
    this.drive(this.departureAfter(this.missedBreaks));
  }

  /** Row k of the tables is for the leg to step k. The least lateness comes first, and then the earliest time. */
  private placeBreaks(): void {
    const width = this.width;
    const times = this.times;
    const latenesses = this.latenesses;
    const breaks = this.clock.vehicle.breaks;
    for (let missed = 0; missed < width; missed++) {
      times[missed] = this.departureAfter(missed);
      latenesses[missed] = 0;
    }
    for (let step = 0, row = 0; step < this.count; step++, row += width) {
      latenesses.fill(Infinity, row + width, row + 2 * width);
      for (let before = 0; before < width; before++) {
        let time = times[row + before];
        let left = this.legs[step];
        let late = latenesses[row + before];
        for (let taken = before; late < Infinity; taken++) {
          const start = this.startAfter(step, time + left);
          const finish = start + this.durations[step];
          const isOverdue = step + 1 === this.count && this.over(start, this.closeOfBreak(taken)) > 0;
          const lateness = isOverdue ? Infinity : late + this.over(start, this.closings[step]);
          const at = row + width + taken;
          if (lateness < latenesses[at] || (lateness === latenesses[at] && finish < times[at])) {
            latenesses[at] = lateness;
            times[at] = finish;
            this.links[at] = before;
          }
          if (taken + 1 === width) break;
          const rests = greater(time, breaks[3 * taken]);
          late += this.over(rests, breaks[3 * taken + 1]);
          left = greater(0, left - (rests - time));
          time = rests + breaks[3 * taken + 2];
        }
      }
    }
    const last = this.count * width;
    let best = 0;
    for (let taken = 1; taken < width; taken++) {
      const lead = latenesses[last + best] - latenesses[last + taken];
      if (lead > 0 || (lead === 0 && times[last + taken] < times[last + best])) best = taken;
    }
    for (let step = this.count; step > 0; step--) {
      this.breaksBefore[step - 1] = best;
      best = this.links[step * width + best];
    }
    this.missedBreaks = best;
  }

  /** Everything as soon as it can be, with the breaks where they have been placed. */
  private drive(departure: number): void {
    const breaks = this.clock.vehicle.breaks;
    let time = departure;
    let lateness: number = 0;
    for (let step = 0, taken = this.missedBreaks; step < this.count; step++) {
      let left = this.legs[step];
      for (; taken < this.breaksBefore[step]; taken++) {
        const rests = greater(time, breaks[3 * taken]);
        this.breakStarts[taken] = rests;
        lateness += this.over(rests, breaks[3 * taken + 1]);
        left = greater(0, left - (rests - time));
        time = rests + breaks[3 * taken + 2];
      }
      const start = this.startAfter(step, time + left);
      this.arrivals[step] = time + left;
      this.starts[step] = start;
      lateness += this.over(start, this.closings[step]);
      time = start + this.durations[step];
    }
    this.departure = departure;
    this.done = time;
    this.lateness = lateness;
  }

  private over(time: number, limit: number): number {
    return time > limit && time - limit > this.leniency * roundingAt(limit) ? time - limit : 0;
  }

  private closeOfBreak(index: i32): number {
    return index + 1 < this.width ? this.clock.vehicle.breaks[3 * index + 1] : Infinity;
  }

  private departureAfter(missedBreaks: i32): number {
    return missedBreaks === 0 ? this.earliest : greater(this.earliest, this.closeOfBreak(missedBreaks - 1));
  }

  private startAfter(step: i32, arrival: number): number {
    const clock = this.clock;
    const item = this.steps[step];
    if (item < 0) return greater(arrival, this.openings[step]);
    let start = clock.windows.soonest(item, arrival);
    for (let k = 0; this.waitsForWishes && k < clock.wishes.length; k++) {
      const wished = clock.windows.soonest(item, clock.wishes[k].soonest(item, start));
      if (wished <= this.closings[step]) start = wished;
    }
    return start;
  }

  /** The last start up to `time` that needs no waiting, or −Infinity. */
  private startBy(step: i32, time: number): number {
    const item = this.steps[step];
    const start = item < 0 ? time : this.clock.windows.outOfGaps(item, time);
    return start === -Infinity || this.over(this.startAfter(step, start), start) > 0 ? -Infinity : start;
  }

  private latestStartOf(step: i32): number {
    const clock = this.clock;
    const item = this.steps[step];
    const soonest = this.starts[step];
    if (item < 0) return item === Step.End ? soonest : Infinity;
    let latest = lesser(this.closings[step], clock.dues[item] - this.durations[step]);
    for (let k = 0; k < clock.wishes.length; k++) latest = lesser(latest, clock.wishes[k].closeAfter(item, soonest));
    return greater(soonest, latest);
  }
}
