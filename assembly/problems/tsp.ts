import { Capacity, MoveCode } from "../../src/portable/codes";
import { distanceOf, MetricCode, toUnits } from "../../src/portable/distance";
import { TourData } from "../../src/portable/layouts";
import { plainMove, positionAt } from "../../src/portable/move-ends";
import { floatAt, intAt, itemAt, reserve, setFloat, setItem } from "../memory";
import { applyList, originsOf } from "../moves";
import { firstOf, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { sumOfLanes } from "./lanes";
import { gainByStretch, priceStepwise } from "./stepwise";

/** Up to these sizes a table beats computing on demand: planar ones must fit the cache, spherical ones need not. */
const MOST_TABULATED = 256;
const MOST_TABULATED_SPHERICAL = 1024;
/** For each reversal of a list, where the four stops beside its two cuts stand now. */
const CUTS = memory.data(Capacity.List * 16, 16);

/** A closed tour. Fixed stops, and the free stop that opens a path, stand after the positions that moves reach. */
@final
export class Tsp {
  private readonly stops: i32;
  private readonly metric: MetricCode;
  private readonly freeStop: i32;
  private readonly symmetric: bool;
  private readonly scale: f64;
  /** Whether the metric gives whole units by itself. */
  private readonly isInUnits: bool;
  private readonly points: usize;
  private matrix: usize = 0;
  private readonly measuresInVectors: bool;

  constructor(data: usize) {
    this.stops = <i32>floatAt(data, TourData.Stops);
    this.metric = <i32>floatAt(data, TourData.Metric);
    this.freeStop = <i32>floatAt(data, TourData.FreeStop);
    this.symmetric = floatAt(data, TourData.Symmetric) !== 0;
    this.scale = floatAt(data, TourData.Scale);
    this.isInUnits = this.scale === 1 && this.metric !== MetricCode.Euclidean;
    this.points = data + (TourData.Rows << 3);
    for (let stop = setup.size; stop < this.stops; stop++) setItem(stop, stop);
    const spherical = this.metric === MetricCode.Geo || this.metric === MetricCode.GreatCircle;
    if (this.metric === MetricCode.Matrix) this.matrix = this.points;
    else if (this.stops <= (spherical ? MOST_TABULATED_SPHERICAL : MOST_TABULATED)) this.tabulate();
    this.measuresInVectors = this.matrix === 0 && this.metric <= MetricCode.Ceiling;
  }

  adopt(): f64 {
    return this.scoreOfStretch(0, this.stops - 1);
  }

  /** Looks up the stops beside each cut through the moves before it, so no work is in proportion to n. */
  price(list: usize, length: i32): f64 {
    if (setup.move === MoveCode.Reverse) {
      return this.symmetric ? this.priceReversals(list, length) : priceStepwise<Tsp>(this, list, length);
    }
    let score = tally.score;
    for (let k = 0; k < length; k++) {
      const move = plainMove(setup.move, firstOf(list, k));
      const first = positionAt(firstOf(list, k));
      const second = positionAt(secondOf(list, k));
      if (move === MoveCode.Jump) score += this.jumpGain(first, second, list, k);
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

  /** Two short loops, since the processor then works on several moves at once. */
  private priceReversals(list: usize, length: i32): f64 {
    for (let k = 0; k < length; k++) {
      const low = min(firstOf(list, k), secondOf(list, k));
      const high = max(firstOf(list, k), secondOf(list, k));
      // To reverse the whole tour changes nothing.
      const cuts =
        high - low + 1 === this.stops ? i32x4.splat(low) : i32x4(this.before(low), low, high, this.after(high));
      v128.store(k << 4, k > 0 ? originsOf(cuts, list, k) : cuts, CUTS);
    }
    let score = tally.score;
    for (let at = CUTS; at < CUTS + (length << 4); at += 16) {
      score += this.reversalGain(
        itemAt(intAt(at, 0)),
        itemAt(intAt(at, 1)),
        itemAt(intAt(at, 2)),
        itemAt(intAt(at, 3)),
      );
    }
    return score;
  }

  @inline private reversalGain(left: i32, head: i32, tail: i32, right: i32): f64 {
    // The free stop is fixed, so it can only lie beside the stretch.
    if ((i32(this.measuresInVectors) & i32(left !== this.freeStop) & i32(right !== this.freeStop)) !== 0) {
      const removed = this.twoLegs(left, head, right, tail);
      return sumOfLanes<f64>(f64x2.sub(removed, this.twoLegs(left, tail, right, head)));
    }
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
    return this.isInUnits ? distance : toUnits(distance, this.scale);
  }

  /** What `measure` gives from a to b and from c to d, under a metric of straight lines. */
  @inline private twoLegs(a: i32, b: i32, c: i32, d: i32): v128 {
    const from = this.points + a * 24;
    const to = this.points + b * 24;
    const otherFrom = this.points + c * 24;
    const otherTo = this.points + d * 24;
    const leg = f64x2.sub(v128.load(from), v128.load(to));
    const other = f64x2.sub(v128.load(otherFrom), v128.load(otherTo));
    const dx = v128.shuffle<f64>(leg, other, 0, 2);
    const dy = v128.shuffle<f64>(leg, other, 1, 3);
    const dz = f64x2(floatAt(from, 2) - floatAt(to, 2), floatAt(otherFrom, 2) - floatAt(otherTo, 2));
    const half = f64x2.splat(0.5);
    let lengths = f64x2.sqrt(f64x2.add(f64x2.add(f64x2.mul(dx, dx), f64x2.mul(dy, dy)), f64x2.mul(dz, dz)));
    if (this.metric === MetricCode.Rounded) lengths = f64x2.floor(f64x2.add(lengths, half));
    if (this.metric === MetricCode.Ceiling) lengths = f64x2.ceil(lengths);
    if (this.isInUnits) return lengths;
    return f64x2.floor(f64x2.add(f64x2.mul(lengths, f64x2.splat(this.scale)), half));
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
