import type { Problem } from "../../problems/index.ts";
import type { Matrix } from "../../problems/matrix.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import { unsettled } from "../faults.ts";
import type { Items } from "../items.ts";
import { cure } from "../remarks.ts";

export type MapFormat = "geojson" | "gpx";

export interface Route {
  tour: TspProblem;
  /** Latitude and longitude of each stop; or y and x, for GeoJSON that has a plane of its own. */
  places: Matrix;
  onGlobe: boolean;
}

/** Refuses a problem whose stops a map format cannot hold. */
export function routeOf(problem: Problem, format: MapFormat, items?: Items): Route {
  if (problem.type === "tsp") {
    const places = problem.metric === "great-circle" ? problem.points : items?.places;
    if (places) return { tour: problem, places, onGlobe: true };
    if (problem.points && format === "geojson" && items?.geoJson)
      return { tour: problem, places: problem.points.map(([x, y]) => [y, x]), onGlobe: false };
  }
  throw unsettled(
    "GeoJSON and GPX need a tour with latitudes and longitudes",
    cure("metric", "great-circle", "if it has them"),
  );
}

/** With the first again at the end, if the tour returns there. */
export function stopsAlong({ tour }: Route, solution: readonly number[]): readonly number[] {
  return tour.open ? solution : [...solution, solution[0]];
}
