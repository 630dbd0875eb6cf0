import { extentOf } from "../../../core/extent.ts";
import type { Matrix } from "../../matrix.ts";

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
