import { swapInts } from "../../core/integers.portable.ts";
import { OrderSteps } from "../local-search/order-steps.portable.ts";
import { Tape } from "../local-search/tape.portable.ts";
import { QapData } from "./layout.portable.ts";

/**
 * A walk ends after so many times n exchanges without a better solution. Long walks suit instances with no structure,
 * and many short ones those with clusters, so every tenth is long.
 */
const LONG_PATIENCE: number = 7;
const SHORT_PATIENCE: number = 0.1;
const WALKS_IN_CYCLE = 10;
/** A facility may not go back to a location for up to this share of n exchanges. */
const TENURE: number = 0.7;
/** The exchanges of a kick, as a share of n: from this to three times this. */
const LEAST_KICKED: number = 0.2;
/** As a share of the cost. */
const TEMPERATURE: number = 0.001;

/** Quadratic assignment: a random start, a tabu walk over all exchanges as the descent, and a kick of random exchanges. */
export class AssignmentSteps extends OrderSteps {
  private readonly flow: Floats;
  private readonly distance: Floats;
  /** With the pinned facilities, which follow the movable ones in `order`. */
  private readonly all: i32;
  private readonly symmetric: boolean;
  /** What facility i would cost at the location of facility k, all others staying. It evaluates an exchange in O(1). */
  private readonly costs: Floats;
  private readonly own: Floats;
  private readyRows: i32 = 0;
  /** Where two rows and their columns cross, which `costs` counts wrongly in an exchange. */
  private readonly flowCrossings: Floats;
  private readonly distanceCrossings: Floats;
  private preparedRows: i32 = 0;
  private readonly shifts: Floats;
  /** For each facility and location, the step of the walk until which it may not return there. */
  private readonly bans: Ints;
  private clock: i32 = 0;
  private lastGain: i32 = 0;
  private walk: i32 = 0;
  private cost: number = 0;

  constructor(size: i32, data: Floats, workspace: Workspace) {
    super(size, workspace.ints(data[QapData.Order] as i32), workspace);
    const all = data[QapData.Order] as i32;
    this.all = all;
    this.flow = data.subarray(QapData.Rows);
    this.distance = data.subarray(QapData.Rows + all * all);
    this.symmetric = data[QapData.Symmetric] !== 0;
    this.costs = workspace.floats(size * size);
    this.own = workspace.floats(size);
    this.flowCrossings = workspace.floats(size * size);
    this.distanceCrossings = workspace.floats(size * size);
    this.shifts = workspace.floats(size);
    this.bans = workspace.ints(size * size);
    this.greatestCost = (size * (size - 1)) >> 1;
    this.stateLength += size * size;
    this.firstRound = 4;
  }

  prepare(): boolean {
    const size = this.size;
    const i = this.preparedRows++;
    for (let pinned = size; i === 0 && pinned < this.all; pinned++) this.order[pinned] = pinned;
    for (let j = 0; j < size; j++) {
      this.flowCrossings[i * size + j] = this.crossing(this.flow, i, j);
      this.distanceCrossings[i * size + j] = this.crossing(this.distance, i, j);
    }
    this.work += size;
    return this.preparedRows === size;
  }

  build(): boolean {
    for (let k = 0; k < this.size; k++) {
      this.order[k] = k;
      swapInts(this.order, k, this.workspace.below(k + 1));
    }
    this.startFromOrder();
    return true;
  }

  descend(): boolean {
    if (this.readyRows < this.size) {
      this.evaluateRow(this.readyRows++);
      return false;
    }
    this.makeBestExchange();
    if (-this.cost > this.score) {
      this.offer(-this.cost);
      this.lastGain = this.clock;
    }
    const patience = this.walk === WALKS_IN_CYCLE - 1 ? LONG_PATIENCE : SHORT_PATIENCE;
    return ((++this.clock - this.lastGain) as number) > patience * this.size;
  }

  kick(): void {
    this.walk = (this.walk + 1) % WALKS_IN_CYCLE;
    this.kickByExchanges(
      2 + (Math.floor((LEAST_KICKED + 2 * LEAST_KICKED * this.workspace.fraction()) * this.size) as i32),
    );
  }

  temperature(): number {
    return TEMPERATURE * Math.abs(this.keptScore);
  }

  override persist(tape: Tape): void {
    super.persist(tape);
    tape.ints(this.bans, this.size * this.size);
    this.walk = tape.int(this.walk);
    this.clock = tape.int(this.clock);
    this.lastGain = tape.int(this.lastGain);
    this.cost = tape.float(this.cost);
  }

  protected begin(): number {
    const size = this.size;
    const order = this.order;
    this.cost = 0;
    for (let i = 0, all = this.all; i < all; i++) {
      for (let j = 0; j < all; j++) this.cost += this.flow[i * all + j] * this.distance[order[i] * all + order[j]];
    }
    this.bans.fill(0, 0, size * size);
    this.readyRows = 0;
    this.clock = 0;
    this.lastGain = 0;
    this.work += size * size;
    return -this.cost;
  }

  private crossing(matrix: Floats, i: i32, j: i32): number {
    const all = this.all;
    return matrix[i * all + i] + matrix[j * all + j] - matrix[i * all + j] - matrix[j * all + i];
  }

  private evaluateRow(i: i32): void {
    const size = this.size;
    const order = this.order;
    const all = this.all;
    const flow = this.flow;
    const distance = this.distance;
    // What the flows to i cost at each location; if all is symmetric, the flows from it cost the same.
    const inward = this.shifts;
    inward.fill(0, 0, size);
    for (let j = 0; j < all; j++) {
      const weight = flow[j * all + i];
      if (weight !== 0) this.workspace.addScaled(inward, distance.subarray(order[j] * all), weight, size);
    }
    for (let k = 0; k < size; k++) {
      const place = order[k];
      let outward: number = this.symmetric ? inward[place] : 0;
      if (!this.symmetric)
        for (let j = 0; j < all; j++) outward += flow[i * all + j] * distance[place * all + order[j]];
      this.costs[i * size + k] = inward[place] + outward;
    }
    this.work += size * size;
  }

  /** A banned exchange is allowed if it gives the best solution of the walk. */
  private makeBestExchange(): void {
    const size = this.size;
    const order = this.order;
    const costs = this.costs;
    const own = this.own;
    const flowCrossings = this.flowCrossings;
    const distanceCrossings = this.distanceCrossings;
    const record = -this.score - this.cost;
    for (let i = 0; i < size; i++) own[i] = costs[i * size + i];
    let least: number = Infinity;
    let first = -1;
    let second = -1;
    for (let r = 1; r < size; r++) {
      const row = r * size;
      const placeRow = order[r] * size;
      const ownR = own[r];
      for (let s = 0, column = r; s < r; s++, column += size) {
        const change =
          costs[row + s] +
          costs[column] -
          ownR -
          own[s] +
          flowCrossings[row + s] * distanceCrossings[placeRow + order[s]];
        if (change >= least) continue;
        if (change >= record && this.bans[row + order[s]] > this.clock && this.bans[s * size + order[r]] > this.clock)
          continue;
        least = change;
        first = r;
        second = s;
      }
    }
    this.evaluations += (size * (size - 1)) >> 1;
    if (first < 0) return;
    this.cost += least;
    this.ban(first);
    this.ban(second);
    this.exchange(first, second);
  }

  private ban(facility: i32): void {
    const tenure = 2 + this.workspace.below(2 + (Math.floor(TENURE * this.size) as i32));
    this.bans[facility * this.size + this.order[facility]] = this.clock + tenure;
  }

  private exchange(r: i32, s: i32): void {
    const size = this.size;
    const costs = this.costs;
    swapInts(this.order, r, s);
    for (let row = 0; row < size * size; row += size) {
      const cost = costs[row + r];
      costs[row + r] = costs[row + s];
      costs[row + s] = cost;
    }
    this.shiftCosts(r, s, 1, this.all, this.symmetric ? 2 : 1);
    if (!this.symmetric) this.shiftCosts(r, s, this.all, 1, 1);
  }

  /** An exchange adds one outer product to `costs` for the flows from r and s, and one for the flows to them. */
  private shiftCosts(r: i32, s: i32, along: i32, across: i32, factor: number): void {
    const size = this.size;
    const order = this.order;
    const costs = this.costs;
    const shifts = this.shifts;
    for (let k = 0; k < size; k++) {
      shifts[k] =
        this.distance[order[r] * across + order[k] * along] - this.distance[order[s] * across + order[k] * along];
    }
    for (let i = 0; i < size; i++) {
      const weight = factor * (this.flow[r * across + i * along] - this.flow[s * across + i * along]);
      if (weight !== 0) this.workspace.addScaled(costs.subarray(i * size), shifts, weight, size);
    }
  }
}
