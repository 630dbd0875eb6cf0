import type { Problem } from "../index.ts";
import { isSpherical } from "./distances/points.ts";

/** Where to draw the stops of a tour, as x to the right and y upward, if the problem says. */
export function planarPoints(problem: Problem): number[][] | undefined {
  if (problem.type !== "tsp") return undefined;
  const points = problem.display ?? problem.points;
  if (!points || problem.display || !isSpherical(problem.metric)) return points?.map(([x, y]) => [x, y]);
  // A degree of longitude is narrower away from the equator.
  const middle = points.reduce((sum, [latitude]) => sum + latitude, 0) / points.length;
  return points.map(([latitude, longitude]) => [longitude * Math.cos((middle * Math.PI) / 180), latitude]);
}
