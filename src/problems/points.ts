import { checkFinite, checkInteger, checkList, checkNumber } from "../base/checks.ts";
import { InputError } from "../base/errors.ts";
import { extentOf } from "../base/extent.ts";
import { LIMITS } from "../base/limits.ts";
import { distanceOf, MetricCode } from "../portable/distance.ts";
import { cos, sin } from "../portable/math.ts";
import type { Matrix } from "./matrix.ts";

/** `euclidean` and `great-circle` (kilometres) are not rounded. The rest are TSPLIB's. */
export const METRICS = {
  euclidean: MetricCode.Euclidean,
  "great-circle": MetricCode.GreatCircle,
  EUC_2D: MetricCode.Rounded,
  EUC_3D: MetricCode.Rounded,
  CEIL_2D: MetricCode.Ceiling,
  MAN_2D: MetricCode.Manhattan,
  MAN_3D: MetricCode.Manhattan,
  MAX_2D: MetricCode.Maximum,
  MAX_3D: MetricCode.Maximum,
  ATT: MetricCode.Att,
  GEO: MetricCode.Geo,
} as const;

export type Metric = keyof typeof METRICS;

export type PointInput = ArrayLike<number> | { x: number; y: number; z?: number } | { lat: number; lon: number };

export function isSpherical(metric: Metric | undefined): boolean {
  return metric === "GEO" || metric === "great-circle";
}

export function hasLatitude(point: unknown): point is { lat: unknown; lon?: unknown } {
  return typeof point === "object" && point !== null && "lat" in point;
}

function coordinatesOf(name: string, point: unknown): unknown[] {
  if (hasLatitude(point)) return [point.lat, point.lon];
  if (typeof point !== "object" || point === null || !("x" in point)) return Array.from(checkList(name, point));
  const { x, y, z } = point as Record<string, unknown>;
  return z === undefined ? [x, y] : [x, y, z];
}

/** A checked copy, each point an array of coordinates. */
export function copyPoints(name: string, value: unknown, metric: Metric): number[][] {
  const list = checkList(name, value);
  checkInteger(`the number of ${name}`, list.length, 1, LIMITS.points);
  const spatial = metric === "euclidean" ? coordinatesOf(`${name}[0]`, list[0]).length === 3 : metric.endsWith("3D");
  const dimensions = spatial ? 3 : 2;
  return Array.from(list, (point, k) => {
    const coordinates = coordinatesOf(`${name}[${k}]`, point);
    if (coordinates.length !== dimensions) {
      throw new InputError(`${name}[${k}] has ${coordinates.length} coordinates, where ${dimensions} are due`);
    }
    if (!coordinates.every(Number.isFinite))
      coordinates.forEach((x) => checkFinite(`each coordinate of ${name}[${k}]`, x));
    if (isSpherical(metric)) {
      const mostLatitude = metric === "GEO" ? 360 : 90;
      checkNumber(`the latitude of ${name}[${k}]`, coordinates[0], -mostLatitude, mostLatitude);
      checkNumber(`the longitude of ${name}[${k}]`, coordinates[1], -360, 360);
    }
    return coordinates as number[];
  });
}

/** TSPLIB writes DDD.MM, and fixes π at six decimals. */
function geoRadians(value: number): number {
  const degrees = Math.trunc(value);
  return (3.141592 * (degrees + (5 * (value - degrees)) / 3)) / 180;
}

/** Writes x, y and z for each point; on a sphere, those of its unit vector. */
export function writeVectors(points: Matrix, metric: Metric, vectors: Float64Array): Float64Array {
  points.forEach((point, k) => {
    if (!isSpherical(metric)) return vectors.set(point, 3 * k);
    const [latitude, longitude] = point.map((x) => (metric === "GEO" ? geoRadians(x) : (x * Math.PI) / 180));
    vectors.set([cos(latitude) * cos(longitude), cos(latitude) * sin(longitude), sin(latitude)], 3 * k);
  });
  return vectors;
}

export function distanceBetween(vectors: Float64Array, metric: MetricCode, from: number, to: number): number {
  const a = 3 * from;
  const b = 3 * to;
  return distanceOf(metric, vectors[a] - vectors[b], vectors[a + 1] - vectors[b + 1], vectors[a + 2] - vectors[b + 2]);
}

/** No two of the points are further apart than this. */
export function longestDistance(points: Matrix, metric: Metric): number {
  if (isSpherical(metric)) return 20_040;
  const [dx, dy, dz] = [0, 1, 2].map((axis) => {
    const [low, high] = extentOf(points.map((point) => point[axis] ?? 0));
    return high - low;
  });
  return distanceOf(METRICS[metric], dx, dy, dz);
}
