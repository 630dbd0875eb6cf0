import { InputError } from "../../../core/errors.ts";
import { extentOf } from "../../../core/extent.ts";
import type { Matrix } from "../../matrix.ts";
import { copyPoints, isRounded, type Metric, metricFor, writeVectors } from "./points.ts";

const POINTS_SAMPLED = 200;

/** Steps of a twentieth or an eighth are those of a drawing, and count as none. */
function decimalsOf(point: ArrayLike<number>): number {
  const digits = (x: number): number =>
    Number.isInteger(8 * x) || Number.isInteger(20 * x) ? 0 : (String(x).split(".")[1]?.length ?? 0);
  return Math.max(digits(point[0]), digits(point[1]));
}

/**
 * Whether pairs that do not say what they are look like places on the globe. They have decimals, lie within the range
 * of degrees, and huddle far from the origin, where points on a plane spread out from it. For pairs that are called a
 * location, the first two suffice.
 */
export function seemDegrees(points: Matrix, source: "file" | "pairs" | "locations"): boolean {
  if (points.length < 2 || points[0].length !== 2) return false;
  const count = Math.min(POINTS_SAMPLED, points.length);
  const sample = Array.from({ length: count }, (_, k) => points[Math.floor((k * points.length) / count)]);
  const decimals = sample.map(decimalsOf).sort((a, b) => a - b)[count >> 1];
  const axes = [0, 1].map((axis) => {
    const [low, high] = extentOf(sample.map((point) => point[axis]));
    return { span: high - low, nearest: Math.max(0, low, -high), farthest: Math.max(high, -low) };
  });
  const latitudes = axes.filter(({ farthest }) => farthest <= 90);
  if (decimals < 2 || latitudes.length === 0 || axes.some(({ farthest }) => farthest > 180)) return false;
  if (source === "locations") return true;
  // In tables, two decimals are how any measurement is written.
  const widest = source === "file" && decimals === 2 ? 10 : 20;
  const isRegion =
    axes.every(({ span }) => span < widest) && latitudes.some(({ span, nearest }) => nearest > Math.max(10, 2 * span));
  // Maps give four to eight decimals, and computed numbers have all that a double holds.
  const isComputed = decimals > 8;
  const isContinent = decimals >= 4 && !isComputed && axes.some(({ span, nearest }) => nearest > Math.max(10, span));
  // A few random points may huddle by chance.
  const shareOfPlane = axes.reduce((share, { span, farthest }) => (share * Math.min(span, farthest)) / farthest, 1);
  return (isRegion || isContinent) && shareOfPlane ** (count - 1) < (isComputed ? 1e-6 : 1e-3);
}

/** A checked copy of some points, and the metric that was asked for or that suits them. Degrees never pass for a plane. */
export function measurablePoints(
  name: string,
  given: ArrayLike<unknown> | undefined,
  asked: Metric | undefined,
  isCalledLocation = false,
): { points: number[][]; metric: Metric } {
  const metric = metricFor(given, asked);
  const points = copyPoints(name, given, metric);
  if (asked !== undefined || metric !== "euclidean" || !seemDegrees(points, isCalledLocation ? "locations" : "pairs"))
    return { points, metric };
  throw new InputError(
    `the coordinates of the ${name} look like degrees: give them as { lat, lon } for the globe, or pass metric: "euclidean" for a plane`,
  );
}

const STOPS_SAMPLED = 9;
/** The distance that each of these metrics counts as 1, where that is not 1. GEO's is on the unit sphere. */
const STEPS: Partial<Record<Metric, number>> = {
  ATT: Math.sqrt(10),
  GEO: 1 / 6378.388,
};

/** Whether another place lies within `step` of a stop. */
function hasCloseNeighbour(vectors: Float64Array, stop: number, step: number): boolean {
  const [x, y, z] = vectors.subarray(3 * stop);
  for (let at = 0; at < vectors.length; at += 3) {
    const squared = (vectors[at] - x) ** 2 + (vectors[at + 1] - y) ** 2 + (vectors[at + 2] - z) ** 2;
    if (squared > 0 && squared < step * step) return true;
  }
  return false;
}

/** What to say if a metric rounds away the distances between most stops and their neighbours. */
export function roundingWarning({
  points,
  metric = "euclidean",
}: {
  points?: Matrix;
  metric?: Metric;
}): string | undefined {
  const step = STEPS[metric] ?? 1;
  if (!points || !isRounded(metric)) return undefined;
  const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
  const count = Math.min(STOPS_SAMPLED, points.length);
  const sample = Array.from({ length: count }, (_, k) => Math.floor(((k + 0.5) * points.length) / count));
  if (sample.filter((stop) => hasCloseNeighbour(vectors, stop, step)).length <= count / 2) return undefined;
  const remedy =
    metric === "GEO"
      ? "give decimal degrees with the metric great-circle"
      : "scale the coordinates up, or use the metric euclidean (--metric euclidean)";
  return `${metric} rounds distances to whole numbers, and here most between neighbours round to 0 or 1: ${remedy}`;
}
