import { extentOf } from "../../core/extent.ts";
import type { Problem } from "../index.ts";
import type { Matrix } from "../matrix.ts";
import { isSpherical } from "./distances/points.ts";

/** From points to a plane with x to the right and y upward, and back. */
export interface Projection {
  toPlane(point: ArrayLike<number>): number[];
  toPoint(place: readonly number[]): number[];
  /** The width of the whole globe in the plane; Infinity for points that are not on it. */
  period: number;
}

export const FLAT: Projection = {
  toPlane: (point) => [point[0], point[1]],
  toPoint: (place) => [...place],
  period: Infinity,
};

/** Within half a period of 0. */
export const wrapped = (x: number, period: number): number =>
  period < Infinity ? x - period * Math.round(x / period) : x;

/** The meridian opposite the widest gap between some longitudes. */
function middleOf(longitudes: Float64Array): number {
  longitudes.sort();
  const gapAfter = (k: number): number => (longitudes[k + 1] ?? longitudes[0] + 360) - longitudes[k];
  const widest = longitudes.reduce((best, _, k) => (gapAfter(k) > gapAfter(best) ? k : best), 0);
  return wrapped(longitudes[widest] + gapAfter(widest) / 2 + 180, 360);
}

/** An equirectangular map that is cut where it has no points, so that neighbours across 180° stay neighbours. */
export function projectionAround(points: Matrix): Projection {
  const middle = middleOf(Float64Array.from(points, (point) => wrapped(point[1], 360)));
  const [south, north] = extentOf(points.map((point) => point[0]));
  // A degree of longitude is narrower away from the equator.
  const width = Math.max(0.1, Math.cos(((south + north) * Math.PI) / 360));
  return {
    toPlane: (point) => [wrapped(point[1] - middle, 360) * width, point[0]],
    toPoint: ([x, y]) => [Math.max(-90, Math.min(90, y)), wrapped(x / width + middle, 360)],
    period: 360 * width,
  };
}

/** Where to draw the stops of a tour, if the problem says. */
export interface PlanarPoints {
  points: number[][];
  period: number;
}

export function planarPoints(problem: Problem): PlanarPoints | undefined {
  if (problem.type !== "tsp") return undefined;
  const points = problem.display ?? problem.points;
  if (!points) return undefined;
  const { toPlane, period } = !problem.display && isSpherical(problem.metric) ? projectionAround(points) : FLAT;
  return { points: points.map(toPlane), period };
}

/** A line through some places, in pieces: a leg that is shorter round the back of the globe leaves one edge and enters at the other. */
export function piecesOf(line: readonly number[][], period: number): number[][][] {
  const pieces = [line.slice(0, 1)];
  for (let k = 1; k < line.length; k++) {
    const [[x, y], [u, v]] = [line[k - 1], line[k]];
    if (Math.abs(u - x) > period / 2) {
      const edge = (Math.sign(x - u) * period) / 2;
      const height = y + (v - y) * ((edge - x) / (u + 2 * edge - x) || 0);
      pieces[pieces.length - 1].push([edge, height]);
      pieces.push([[-edge, height]]);
    }
    pieces[pieces.length - 1].push(line[k]);
  }
  return pieces;
}
