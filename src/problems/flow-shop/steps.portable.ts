import { least, most, sortByFallingKey } from "../../core/integers.portable.ts";
import { log } from "../../core/math.portable.ts";
import { OrderSteps } from "../local-search/order-steps.portable.ts";
import { Tape } from "../local-search/tape.portable.ts";
import { ShopData } from "./layout.portable.ts";
import { Schedule } from "./schedule.portable.ts";

const TAKEN_OUT = 2;
/** How far a descent moves a job. */
const REACH = 60;
/** As a share of the mean processing time. */
const TEMPERATURE: number = 0.15;
/** From this many jobs on, local optima are wide plateaus, and a descent that cools over many sweeps does better. */
const LEAST_WANDERING = 150;
const WANDERING_SWEEPS = 100;
const NO_LIMIT = 0x7fffffff;
/** NEH looks at no more than about this many times in all. */
const MOST_BUILDING: number = 2e9;
const ROOM: number = 1073741824;

/** Flow shops, as in iterated greedy: NEH, the best place for each job, and a kick that puts a few jobs back greedily. */
export class ShopSteps extends OrderSteps {
  private readonly machines: i32;
  private readonly exactTimes: Floats;
  /** The times in 32 bits, which is four times as fast. Where they had to be rounded, they only guide the search. */
  private readonly times: Ints;
  private readonly rounded: boolean;
  private readonly totals: Floats;
  private readonly finishes: Floats;
  private readonly schedule: Schedule;
  private meanTime: number = 0;
  /** Turns exact times into those of 32 bits. */
  private guideScale: number = 1;
  private leastMakespan: i32 = 0;
  /** The next position to look at, and the steps since the last gain, or since the wandering began. */
  private cursor: i32 = 0;
  private steps: i32 = 0;

  constructor(size: i32, data: Floats, order: Ints, workspace: Workspace) {
    super(size, order, workspace);
    const machines = data[ShopData.Machines] as i32;
    const times = workspace.ints(size * machines);
    this.machines = machines;
    this.exactTimes = data.subarray(ShopData.Rows);
    this.times = times;
    this.rounded = data[ShopData.Narrow] === 0;
    this.totals = workspace.floats(size);
    this.finishes = workspace.floats(machines);
    this.schedule = new Schedule(order, times, size, machines, workspace);
    this.greatestCost = (TAKEN_OUT + 1) * size;
    this.firstRound = 20;
  }

  prepare(): boolean {
    const machines = this.machines;
    const count = this.size * machines;
    let total: number = 0;
    let longest: number = 0;
    for (let job = 0, at = 0; job < this.size; total += this.totals[job++]) {
      for (let machine = 0; machine < machines; machine++, at++) {
        this.totals[job] = this.totals[job] + this.exactTimes[at];
        longest = Math.max(longest, this.exactTimes[at]);
      }
    }
    if (this.rounded) this.guideScale = ROOM / Math.max(1, Math.min(total, longest * (this.size + machines)));
    for (let at = 0; at < count; at++) this.times[at] = Math.floor(this.exactTimes[at] * this.guideScale) as i32;
    this.meanTime = total / count;
    this.work += count;
    return true;
  }

  /** NEH: the jobs by falling total time, each put in its best place. */
  build(): boolean {
    const schedule = this.schedule;
    if (schedule.length === 0) sortByFallingKey(this.order, this.totals, this.size);
    const reach = Math.min(this.size, Math.ceil(MOST_BUILDING / this.size / this.machines)) as i32;
    schedule.insertNext(schedule.bestPlace(most(0, schedule.length - reach), schedule.length, -1, NO_LIMIT, false));
    this.takeWork();
    if (schedule.length < this.size) return false;
    this.startFromOrder();
    return true;
  }

  descend(): boolean {
    if (this.schedule.length < this.size) {
      this.moveNextJob(0, false);
      if (++this.steps === this.schedule.length) this.putJobsBack();
      return false;
    }
    return this.size >= LEAST_WANDERING ? this.wander() : this.climb();
  }

  /** Takes some jobs out. They go back once the others have each had a move without them. */
  kick(): void {
    const schedule = this.schedule;
    this.store(this.order);
    schedule.reset(this.size);
    for (let left = least(TAKEN_OUT, this.size - 1); left > 0; left--)
      schedule.remove(this.workspace.below(schedule.length));
    schedule.makespan = NO_LIMIT;
    this.score = -Infinity;
    this.steps = 0;
    this.cursor = this.workspace.below(schedule.length);
  }

  temperature(): number {
    return TEMPERATURE * this.meanTime;
  }

  override persist(tape: Tape): void {
    super.persist(tape);
    this.schedule.reset(tape.int(this.schedule.length));
    this.schedule.makespan = tape.int(this.schedule.makespan);
    this.leastMakespan = tape.int(this.leastMakespan);
    this.cursor = tape.int(this.cursor);
    this.steps = tape.int(this.steps);
  }

  protected begin(): number {
    const last = this.size - 1;
    this.schedule.reset(last);
    this.schedule.insertNext(this.schedule.bestPlace(last, last, -1, NO_LIMIT, false));
    this.leastMakespan = this.schedule.makespan;
    this.steps = 0;
    return -this.exactMakespan();
  }

  private climb(): boolean {
    this.moveNextJob(0, false);
    const gained = this.schedule.makespan < this.leastMakespan;
    this.steps = gained ? 0 : this.steps + 1;
    // Moves that gained nothing are kept too, so that plateaus are crossed.
    if (gained || this.steps === this.size) this.offerOrder();
    return this.steps === this.size;
  }

  private wander(): boolean {
    const length = WANDERING_SWEEPS * this.size;
    const heat = (this.guideScale * this.temperature() * (length - this.steps)) / length;
    this.moveNextJob(Math.min(1e8, Math.floor(-heat * log(this.workspace.fraction()))) as i32, true);
    const ended = ++this.steps === length;
    if (this.schedule.makespan < this.leastMakespan + (ended ? 1 : 0)) this.offerOrder();
    return ended;
  }

  /** To its best place within reach, if that loses no more than `tolerance`. A `restless` job leaves if it can. */
  private moveNextJob(tolerance: i32, restless: boolean): void {
    const schedule = this.schedule;
    const place = this.cursor;
    const from = most(0, place - REACH);
    const to = least(schedule.length - 1, place + REACH);
    schedule.remove(place);
    const better = schedule.bestPlace(from, to, restless ? place : -1, schedule.makespan + tolerance, restless);
    schedule.insertNext(better < 0 ? place : better);
    this.cursor = place + 1 < schedule.length ? place + 1 : 0;
    this.evaluations += to - from + 1;
    this.takeWork();
  }

  private putJobsBack(): void {
    const schedule = this.schedule;
    while (schedule.length < this.size) {
      schedule.insertNext(schedule.bestPlace(0, schedule.length, -1, NO_LIMIT, false));
      this.evaluations += schedule.length;
    }
    this.steps = 0;
    this.offerOrder();
  }

  private offerOrder(): void {
    this.leastMakespan = this.schedule.makespan;
    this.offer(this.rounded ? -this.exactMakespan() : -(this.leastMakespan as number));
  }

  private exactMakespan(): number {
    const finishes = this.finishes;
    const machines = this.machines;
    let finish: number = 0;
    finishes.fill(0, 0, machines);
    for (let place = 0; place < this.size; place++) {
      finish = 0;
      for (let machine = 0, at = this.order[place] * machines; machine < machines; machine++, at++) {
        finish = Math.max(finish, finishes[machine]) + this.exactTimes[at];
        finishes[machine] = finish;
      }
    }
    this.work += this.size * machines;
    return finish;
  }

  private takeWork(): void {
    this.work += (this.schedule.rowsMade as number) * this.machines;
    this.schedule.rowsMade = 0;
  }
}
