import { checkChoice, checkFinite, checkInteger, checkList, checkNumber } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { LIMITS } from "../../../core/limits.ts";
import { cos, sin } from "../../../core/math.portable.ts";
import type { Matrix } from "../../matrix.ts";
import { markOwn, mayShare } from "../../own-rows.ts";
import { distanceOf, MetricCode } from "./metrics.portable.ts";

/** The first four are not rounded; `great-circle` is in kilometres. The rest are TSPLIB's. */
export const METRICS = {
  euclidean: MetricCode.Euclidean,
  "great-circle": MetricCode.GreatCircle,
  manhattan: MetricCode.Sum,
  chebyshev: MetricCode.Greatest,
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

/** GeoJSON's point, which has the longitude first. */
export interface GeoJsonPoint {
  type: string;
  coordinates: ArrayLike<number>;
}

/** On the globe, a bare pair has the latitude first. */
export type PointInput =
  | ArrayLike<number>
  | { x: number; y: number; z?: number }
  | { lat: number; lon: number }
  | { lat: number; lng: number }
  | { latitude: number; longitude: number }
  | GeoJsonPoint
  | { geometry: GeoJsonPoint };

/** TSPLIB's metrics give whole numbers, and have their names in capitals. */
export function isRounded(metric: Metric): boolean {
  return metric === metric.toUpperCase();
}

export function isSpherical(metric: Metric | undefined): boolean {
  return metric === "GEO" || metric === "great-circle";
}

/** The latitude and the longitude of a point that names them. */
export function placeOf(point: unknown): unknown[] | undefined {
  if (typeof point !== "object" || point === null || Array.isArray(point)) return undefined;
  const { lat, latitude, lon, lng, longitude, geometry } = point as Record<string, unknown>;
  if ("lat" in point || "latitude" in point) return [lat ?? latitude, lon ?? lng ?? longitude];
  const { type, coordinates } = (geometry ?? point) as Partial<GeoJsonPoint>;
  return type === "Point" ? [coordinates?.[1], coordinates?.[0]] : undefined;
}

/** A new array, if the point has a known form. */
function coordinatesOf(point: unknown): unknown[] | undefined {
  if (Array.isArray(point) || ArrayBuffer.isView(point)) return [...(point as unknown[])];
  const { x, y, z } = (point ?? {}) as Record<string, unknown>;
  const onPlane = z === undefined ? [x, y] : [x, y, z];
  return placeOf(point) ?? (x === undefined ? undefined : onPlane);
}

/** Whether something has the form of a point, whatever its numbers. */
export function isPoint(value: unknown): boolean {
  const [first, second] = coordinatesOf(value) ?? [];
  return first !== undefined && second !== undefined;
}

/** The metric that was asked for, or else the one that suits the first point. */
export function metricFor(points: ArrayLike<unknown> | undefined, metric: Metric | undefined): Metric {
  const fallback = placeOf(points?.[0]) ? "great-circle" : "euclidean";
  return checkChoice("metric", metric ?? fallback, Object.keys(METRICS) as Metric[]);
}

/** A checked copy, each point an array of coordinates. */
export function copyPoints(name: string, value: unknown, metric: Metric): number[][] {
  const list = checkList(name, value);
  checkInteger(`the number of ${name}`, list.length, 1, LIMITS.points);
  const spatial =
    !isRounded(metric) && !isSpherical(metric) ? coordinatesOf(list[0])?.length === 3 : metric.endsWith("3D");
  const dimensions = spatial ? 3 : 2;
  const mostLatitude = metric === "GEO" ? 360 : 90;
  const spherical = isSpherical(metric);
  const isSound = (point: unknown): point is number[] =>
    Array.isArray(point) &&
    point.length === dimensions &&
    point.every(Number.isFinite) &&
    (!spherical || (Math.abs(point[0]) <= mostLatitude && Math.abs(point[1]) <= 360));
  if (mayShare(list, dimensions) && list.every(isSound)) return list;
  const copies = Array.from(list, (point, k) => {
    const coordinates = coordinatesOf(point);
    // On a map, x is the longitude.
    if (metric === "great-circle" && !placeOf(point) && "x" in Object(point)) coordinates?.reverse();
    // Degrees among plane coordinates would pass for more of those.
    const isStray = !spherical && !placeOf(list[0]) && placeOf(point) !== undefined;
    if (isSound(coordinates) && !isStray) return coordinates;
    const label = `${name}[${k}]`;
    if (isStray) throw new InputError(`${label} has a latitude, but ${name}[0] lies on a plane`);
    if (!coordinates) {
      throw new InputError(
        `${label} must be an array, { x, y }, { lat, lon }, { lat, lng }, { latitude, longitude } or a GeoJSON point, not ${quote(point)}`,
      );
    }
    const { length } = coordinates;
    if (length !== dimensions) throw new InputError(`${label} has ${length} coordinates, where ${dimensions} are due`);
    const [latitude, longitude] = (coordinates as unknown[]).map((x) => checkFinite(`each coordinate of ${label}`, x));
    return [
      checkNumber(
        `the latitude of ${label}${placeOf(point) ? "" : ", which comes first,"}`,
        latitude,
        -mostLatitude,
        mostLatitude,
      ),
      checkNumber(`the longitude of ${label}`, longitude, -360, 360),
    ];
  });
  return markOwn(copies);
}

/** TSPLIB writes DDD.MM, and fixes π at six decimals. */
function geoRadians(value: number): number {
  const degrees = Math.trunc(value);
  return (3.141592 * (degrees + (5 * (value - degrees)) / 3)) / 180;
}

/** Writes x, y and z for each point; on a sphere, those of its unit vector. */
export function writeVectors(points: Matrix, metric: Metric, vectors: Float64Array): Float64Array {
  const spherical = isSpherical(metric);
  const radians = (x: number): number => (metric === "GEO" ? geoRadians(x) : (x * Math.PI) / 180);
  points.forEach((point, k) => {
    const ring = spherical ? cos(radians(point[0])) : 0;
    vectors[3 * k] = spherical ? ring * cos(radians(point[1])) : point[0];
    vectors[3 * k + 1] = spherical ? ring * sin(radians(point[1])) : point[1];
    vectors[3 * k + 2] = spherical ? sin(radians(point[0])) : (point.at(2) ?? 0);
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
    if (axis >= points[0].length) return 0;
    let [low, high] = [Infinity, -Infinity];
    for (const point of points) {
      if (point[axis] < low) low = point[axis];
      if (point[axis] > high) high = point[axis];
    }
    return high - low;
  });
  return distanceOf(METRICS[metric], dx, dy, dz);
}
