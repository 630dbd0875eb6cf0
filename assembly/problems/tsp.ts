import { MoveCode } from "../../src/portable/codes";
import { distanceOf, MetricCode, toUnits } from "../../src/portable/distance";
import { TourData } from "../../src/portable/layouts";
import { plainMove, positionAt } from "../../src/portable/move-ends";
import { floatAt, itemAt, reserve, setFloat, setItem } from "../memory";
import { applyList, originsOf } from "../moves";
import { firstOf, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { gainByStretch, priceStepwise } from "./stepwise";

/** Up to these sizes a table beats computing on demand: planar ones must fit the cache, spherical ones need not. */
const MOST_TABULATED = 256;
const MOST_TABULATED_SPHERICAL = 1024;

/** A closed tour. Fixed stops, and the free stop that opens a path, stand after the positions that moves reach. */
@final
export class Tsp {
  private readonly stops: i32;
  private readonly metric: MetricCode;
  private readonly freeStop: i32;
  private readonly symmetric: bool;
  private readonly scale: f64;
  private readonly points: usize;
  private matrix: usize = 0;

  constructor(data: usize) {
    this.stops = <i32>floatAt(data, TourData.Stops);
    this.metric = <i32>floatAt(data, TourData.Metric);
    this.freeStop = <i32>floatAt(data, TourData.FreeStop);
    this.symmetric = floatAt(data, TourData.Symmetric) !== 0;
    this.scale = floatAt(data, TourData.Scale);
    this.points = data + (TourData.Rows << 3);
    for (let stop = setup.size; stop < this.stops; stop++) setItem(stop, stop);
    const spherical = this.metric === MetricCode.Geo || this.metric === MetricCode.GreatCircle;
    if (this.metric === MetricCode.Matrix) this.matrix = this.points;
    else if (this.stops <= (spherical ? MOST_TABULATED_SPHERICAL : MOST_TABULATED)) this.tabulate();
  }

  adopt(): f64 {
    return this.scoreOfStretch(0, this.stops - 1);
  }

  /** Looks up the stops beside each cut through the moves before it, so no work is in proportion to n. */
  price(list: usize, length: i32): f64 {
    const hasFormula = setup.move === MoveCode.Reverse ? this.symmetric : setup.move <= MoveCode.Mixed;
    if (!hasFormula) return priceStepwise<Tsp>(this, list, length);
    let score = tally.score;
    for (let k = 0; k < length; k++) {
      const move = plainMove(setup.move, firstOf(list, k));
      const first = positionAt(firstOf(list, k));
      const second = positionAt(secondOf(list, k));
      if (move === MoveCode.Reverse) score += this.reversalGain(min(first, second), max(first, second), list, k);
      else if (move === MoveCode.Jump) score += this.jumpGain(first, second, list, k);
      else score += this.exchangeGain(min(first, second), max(first, second), list, k);
    }
    return score;
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }

  /** For moves with no formula: a reversal on an asymmetric tour changes every edge inside it. */
  gainOf(first: i32, second: i32): f64 {
    return gainByStretch<Tsp>(this, first, second);
  }

  scoreOfStretch(low: i32, high: i32): f64 {
    let length: f64 = high - low + 1 < this.stops ? this.distance(itemAt(this.before(low)), itemAt(low)) : 0;
    for (let at = low; at <= high; at++) length += this.distance(itemAt(at), itemAt(this.after(at)));
    return -length;
  }

  @inline private reversalGain(low: i32, high: i32, list: usize, earlier: i32): f64 {
    if (high - low + 1 === this.stops) return 0;
    const at = originsOf(i32x4(this.before(low), low, high, this.after(high)), list, earlier);
    const left = itemAt(i32x4.extract_lane(at, 0));
    const head = itemAt(i32x4.extract_lane(at, 1));
    const tail = itemAt(i32x4.extract_lane(at, 2));
    const right = itemAt(i32x4.extract_lane(at, 3));
    return (
      this.distance(left, head) + this.distance(tail, right) - this.distance(left, tail) - this.distance(head, right)
    );
  }

  private jumpGain(from: i32, to: i32, list: usize, earlier: i32): f64 {
    if (abs(from - to) + 1 === this.stops) return 0;
    const source = originsOf(i32x4(this.before(from), from, this.after(from), 0), list, earlier);
    const gap = originsOf(
      from < to ? i32x4(to, 0, this.after(to), 0) : i32x4(this.before(to), 0, to, 0),
      list,
      earlier,
    );
    const stop = itemAt(i32x4.extract_lane(source, 1));
    return this.detour(source, stop) - this.detour(gap, stop);
  }

  private exchangeGain(low: i32, high: i32, list: usize, earlier: i32): f64 {
    // Neighbours share an edge, and to exchange them is to jump one over the other.
    if (high === low + 1) return this.jumpGain(low, high, list, earlier);
    if (high - low + 1 === this.stops) return this.wrappedExchangeGain(list, earlier);
    const aroundLow = originsOf(i32x4(this.before(low), low, low + 1, 0), list, earlier);
    const aroundHigh = originsOf(i32x4(high - 1, high, this.after(high), 0), list, earlier);
    const a = itemAt(i32x4.extract_lane(aroundLow, 1));
    const b = itemAt(i32x4.extract_lane(aroundHigh, 1));
    return (
      this.detour(aroundLow, a) - this.detour(aroundLow, b) + this.detour(aroundHigh, b) - this.detour(aroundHigh, a)
    );
  }

  /** The last and the first position are neighbours too. */
  private wrappedExchangeGain(list: usize, earlier: i32): f64 {
    const at = originsOf(i32x4(this.stops - 2, this.stops - 1, 0, 1), list, earlier);
    const stop = itemAt(i32x4.extract_lane(at, 1));
    return this.detour(at, stop) - this.detour(v128.shuffle<i32>(at, at, 2, 2, 3, 3), stop);
  }

  /** What it adds to visit `stop` between the stops at the positions in lanes 0 and 2. */
  private detour(positions: v128, stop: i32): f64 {
    const left = itemAt(i32x4.extract_lane(positions, 0));
    const right = itemAt(i32x4.extract_lane(positions, 2));
    return this.distance(left, stop) + this.distance(stop, right) - this.distance(left, right);
  }

  @inline private before(position: i32): i32 {
    return (position === 0 ? this.stops : position) - 1;
  }

  @inline private after(position: i32): i32 {
    return position + 1 === this.stops ? 0 : position + 1;
  }

  @inline private distance(from: i32, to: i32): f64 {
    return this.matrix !== 0 ? floatAt(this.matrix, from * this.stops + to) : this.measure(from, to);
  }

  private measure(from: i32, to: i32): f64 {
    if (from === this.freeStop || to === this.freeStop) return 0;
    const a = this.points + from * 24;
    const b = this.points + to * 24;
    const dx = floatAt(a, 0) - floatAt(b, 0);
    const dy = floatAt(a, 1) - floatAt(b, 1);
    const dz = floatAt(a, 2) - floatAt(b, 2);
    const distance = distanceOf(this.metric, dx, dy, dz);
    return this.scale === 1 && this.metric !== MetricCode.Euclidean ? distance : toUnits(distance, this.scale);
  }

  private tabulate(): void {
    const stops = this.stops;
    this.matrix = reserve((stops * stops) << 3);
    for (let from = 0; from < stops; from++) {
      for (let to = 0; to <= from; to++) {
        const distance = this.measure(from, to);
        setFloat(this.matrix, from * stops + to, distance);
        setFloat(this.matrix, to * stops + from, distance);
      }
    }
  }
}
