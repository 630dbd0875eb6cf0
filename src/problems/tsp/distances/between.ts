import type { Matrix } from "../../matrix.ts";
import { distanceBetween, type Metric, METRICS, writeVectors } from "./points.ts";

/** The length of a leg of a tour, by the numbers of its stops. */
export function distanceOn(tour: {
  matrix?: Matrix;
  points?: Matrix;
  metric?: Metric;
}): (from: number, to: number) => number {
  const { matrix, points = [], metric = "euclidean" } = tour;
  const vectors = writeVectors(points, metric, new Float64Array(3 * points.length));
  return (from, to) => (matrix ? matrix[from][to] : distanceBetween(vectors, METRICS[metric], from, to));
}
