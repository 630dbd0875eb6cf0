import { asin } from "../../../core/math.portable.ts";

export enum MetricCode {
  Matrix,
  Euclidean,
  Rounded,
  Ceiling,
  Manhattan,
  Maximum,
  Att,
  Geo,
  GreatCircle,
  /** Unlike Manhattan and Maximum, these are not rounded. */
  Sum,
  Greatest,
}

/** TSPLIB's nint: halves go up. */
function nearest(x: number): number {
  return Math.floor(x + 0.5);
}

/** The angle between two points of the unit sphere, from the chord, which stays accurate when they are close. */
function angleOf(chordSquared: number): number {
  return 2 * asin(Math.min(1, Math.sqrt(chordSquared) / 2));
}

/** The distance between two points that lie dx, dy and dz apart. The spherical metrics take unit vectors. */
export function distanceOf(metric: MetricCode, dx: number, dy: number, dz: number): number {
  const squared: number = dx * dx + dy * dy + dz * dz;
  switch (metric) {
    case MetricCode.Rounded:
      return nearest(Math.sqrt(squared));
    case MetricCode.Ceiling:
      return Math.ceil(Math.sqrt(squared));
    case MetricCode.Manhattan:
      return nearest(Math.abs(dx) + Math.abs(dy) + Math.abs(dz));
    case MetricCode.Maximum:
      return nearest(Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz))));
    case MetricCode.Att:
      return Math.ceil(Math.sqrt(squared / 10));
    case MetricCode.Geo:
      return Math.floor(6378.388 * angleOf(squared) + 1);
    case MetricCode.GreatCircle:
      return 6371.0088 * angleOf(squared);
    case MetricCode.Sum:
      return Math.abs(dx) + Math.abs(dy) + Math.abs(dz);
    case MetricCode.Greatest:
      return Math.max(Math.abs(dx), Math.max(Math.abs(dy), Math.abs(dz)));
    default:
      return Math.sqrt(squared);
  }
}

/** x as a whole number of units of 1 / scale. */
export function toUnits(x: number, scale: number): number {
  return nearest(x * scale);
}
