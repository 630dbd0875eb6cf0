import { extentOf } from "../../../core/extent.ts";
import type { Matrix } from "../../matrix.ts";
import { isRounded, type Metric, writeVectors } from "./points.ts";

/**
 * Whether bare pairs have so many decimals and lie within the range of degrees. Unless they are called a location, they must
 * also lie close together and away from the origin.
 */
export function seemDegrees(points: Matrix, decimals: number, isCalledLocation = false): boolean {
  const sample = points.slice(0, 200);
  const ranges = [0, 1].map((axis) => extentOf(sample.map((point) => Math.abs(point[axis]))));
  const fine = sample.filter(
    (point) => point.length === 2 && point.some((x) => (String(x).split(".")[1]?.length ?? 0) >= decimals),
  );
  return (
    sample.length > 2 &&
    fine.length > sample.length / 2 &&
    ranges.every(([low, high]) => high <= 180 && (isCalledLocation || high - low < 20)) &&
    ranges.some(([low, high]) => high <= 90 && (isCalledLocation || low > Math.max(10, 2 * (high - low))))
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
