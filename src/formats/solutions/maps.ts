import { InputError } from "../../base/errors.ts";
import { escapeMarkup } from "../../base/markup.ts";
import type { Problem } from "../../problems/index.ts";
import type { Matrix } from "../../problems/matrix.ts";
import type { TspProblem } from "../../problems/tsp.ts";

export function requireGlobe(problem: Problem): TspProblem & { points: Matrix } {
  if (problem.type === "tsp" && problem.metric === "great-circle" && problem.points)
    return { ...problem, points: problem.points };
  throw new InputError("GeoJSON and GPX hold latitudes and longitudes, so they need a tour with --metric great-circle");
}

/** Both formats want −180 to 180. */
const wrapped = (longitude: number): number =>
  Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.sign(longitude);

/** The stops in order, with the cells of `table` as their properties, and then the line through them. */
export function toGeoJson(problem: Problem, [headings, ...rows]: unknown[][], value: number): string {
  const { open } = requireGlobe(problem);
  const line: number[][] = [];
  const feature = (type: string, coordinates: unknown, properties: object): string =>
    JSON.stringify({ type: "Feature", properties, geometry: { type, coordinates } });
  const features = rows.map((row) => {
    const { lat, lon, ...properties } = Object.fromEntries(headings.map((heading, k) => [heading, row[k]])) as {
      lat: number;
      lon: number;
    };
    return feature("Point", line[line.push([wrapped(lon), lat]) - 1], properties);
  });
  if (line.length > 1)
    features.push(feature("LineString", open ? line : [...line, line[0]], { name: problem.name, kilometres: value }));
  return `{"type":"FeatureCollection","features":[\n${features.join(",\n")}\n]}\n`;
}

/** The stops in order, as waypoints and as a route. */
export function toGpx(problem: Problem, solution: readonly number[]): string {
  const { points, names, open, name } = requireGlobe(problem);
  // GPX has no exponents.
  const decimal = (degrees: number): string => (/e/.test(String(degrees)) ? degrees.toFixed(20) : String(degrees));
  const element = (tag: string) => (stop: number) =>
    `<${tag} lat="${decimal(points[stop][0])}" lon="${decimal(wrapped(points[stop][1]))}"><name>${escapeMarkup(names?.[stop] ?? String(stop + 1))}</name></${tag}>`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gpx version="1.1" creator="lambdaperm" xmlns="http://www.topografix.com/GPX/1/1">',
    solution.map(element("wpt")).join("\n"),
    `<rte><name>${escapeMarkup(name)}</name>`,
    (open ? solution : [...solution, solution[0]]).map(element("rtept")).join("\n"),
    "</rte>\n</gpx>\n",
  ].join("\n");
}
