import { distanceOf, MetricCode, toUnits } from "../../src/problems/tsp/distances/metrics.portable";
import { TourData } from "../../src/problems/tsp/layout.portable";
import { floatAt, reserve, setFloat } from "../memory";

/** Up to these sizes a table beats computing on demand: planar ones must fit the cache, spherical ones need not. */
const MOST_TABULATED = 256;
const MOST_TABULATED_SPHERICAL = 1024;
/** The distances between the stops of a tour, in whole units. */
export class Legs {
  protected readonly stops: i32;
  private readonly metric: MetricCode;
  protected readonly freeStop: i32;
  protected readonly symmetric: bool;
  private readonly scale: f64;
  /** Whether the metric gives whole units by itself. */
  private readonly isInUnits: bool;
  private readonly points: usize;
  private matrix: usize = 0;
  protected readonly measuresInVectors: bool;

  constructor(data: usize) {
    this.stops = <i32>floatAt(data, TourData.Stops);
    this.metric = <i32>floatAt(data, TourData.Metric);
    this.freeStop = <i32>floatAt(data, TourData.FreeStop);
    this.symmetric = floatAt(data, TourData.Symmetric) !== 0;
    this.scale = floatAt(data, TourData.Scale);
    this.isInUnits = this.scale === 1 && this.metric > MetricCode.Euclidean && this.metric <= MetricCode.Geo;
    this.points = data + (TourData.Rows << 3);
    const spherical = this.metric === MetricCode.Geo || this.metric === MetricCode.GreatCircle;
    if (this.metric === MetricCode.Matrix) this.matrix = this.points;
    else if (this.stops <= (spherical ? MOST_TABULATED_SPHERICAL : MOST_TABULATED)) this.tabulate();
    this.measuresInVectors = this.matrix === 0 && this.metric <= MetricCode.Ceiling;
  }

  @inline protected distance(from: i32, to: i32): f64 {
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
  @inline protected twoLegs(a: i32, b: i32, c: i32, d: i32): v128 {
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
