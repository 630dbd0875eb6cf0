import { piecesOf } from "../../problems/tsp/planar.ts";
import { inverseOf } from "../../spaces/permutation.ts";
import { isObject, writeJson } from "../documents/json-text.ts";
import { type GeoJsonSource, type Items, type JsonObject, OWN_PREFIX } from "../items.ts";
import { wrapLongitude } from "../stops/degrees.ts";
import { type Route, stopsAlong } from "./route.ts";
import { solutionTable } from "./table.ts";

const VISIT_KEYS = ["position", "item"];

function positionOf({ places, onGlobe }: Route, stop: number): number[] {
  const [lat, lon] = places[stop];
  return [onGlobe && lon !== 180 ? wrapLongitude(lon) : lon, lat];
}

/** RFC 7946 wants a line that crosses the antimeridian cut there, or maps draw it the long way round. */
export function lineThrough(line: number[][], onGlobe: boolean): JsonObject {
  const parts = piecesOf(line, onGlobe ? 360 : Infinity);
  return parts.length > 1 ? { type: "MultiLineString", coordinates: parts } : { type: "LineString", coordinates: line };
}

function lineFeature(route: Route, solution: readonly number[], value: number): JsonObject {
  const { name, metric } = route.tour;
  const line = stopsAlong(route, solution).map((stop) => positionOf(route, stop));

  return {
    type: "Feature",
    properties: { name, [metric === "great-circle" ? "kilometres" : "tour_length"]: value },
    geometry: lineThrough(line, route.onGlobe),
  };
}

/** The user's own `position` or `item` stays, and ours then get a prefix. */
function visitKeys(records: readonly unknown[], isOwn: boolean): string[] {
  const has = (key: string): boolean => records.some((record) => isObject(record) && Object.hasOwn(record, key));
  const prefixed = VISIT_KEYS.map((key) => OWN_PREFIX + key);
  return prefixed.some(has) || (!isOwn && VISIT_KEYS.some(has)) ? prefixed : VISIT_KEYS;
}

/** Some properties with the visits of their stops added: numbers for one stop, and lists for several. */
function withVisits(properties: unknown, keys: string[], visits: number[][], name: string | undefined): JsonObject {
  const [position, item] = [0, 1].map((part) =>
    visits.length === 1 ? visits[0][part] : visits.map((visit) => visit[part]),
  );
  const visit = { [keys[0]]: position, [keys[1]]: item };
  return { ...visit, name, ...(isObject(properties) && properties), ...visit };
}

/** Each feature whole, in the order of its first visit; then those that hold no stop. */
function keptFeatures(
  { features, featureOf, isOwn }: GeoJsonSource,
  { tour }: Route,
  solution: readonly number[],
): JsonObject[] {
  const keys = visitKeys(
    features.map(({ properties }) => properties),
    isOwn,
  );
  const visits = features.map((): number[][] => []);
  const positions = inverseOf(solution);
  featureOf.forEach((feature, stop) => visits[feature].push([positions[stop] + 1, stop + 1]));
  const visited = [...new Set(solution.map((stop) => featureOf[stop]))].map((index): JsonObject => {
    const [[, item]] = visits[index];
    return {
      ...features[index],
      properties: withVisits(features[index].properties, keys, visits[index], tour.names?.[item - 1]),
    };
  });
  return visited.concat(features.filter((_, index) => visits[index].length === 0));
}

function newFeatures(route: Route, solution: readonly number[], items?: Items): JsonObject[] {
  const feature = (properties: JsonObject, k: number): JsonObject => ({
    type: "Feature",
    properties,
    geometry: { type: "Point", coordinates: positionOf(route, solution[k]) },
  });
  if (items?.recordOf) {
    const records = solution.map(items.recordOf);
    const keys = visitKeys(records, false);
    return solution.map((stop, k) =>
      feature(withVisits(records[k], keys, [[k + 1, stop + 1]], route.tour.names?.[stop]), k),
    );
  }
  const [headings, ...rows] = solutionTable(route.tour, solution, items);
  return rows.map((row, k) => {
    const { lat, lon, ...properties } = Object.fromEntries(
      headings.map((heading, column) => [heading, row[column]]),
    ) as JsonObject;
    return feature(properties, k);
  });
}

/** The stops in order, and then the line through them. */
export function toGeoJson(route: Route, solution: readonly number[], value: number, items?: Items): string {
  const source = items?.geoJson;
  const features = source ? keptFeatures(source, route, solution) : newFeatures(route, solution, items);
  if (solution.length > 1) features.push(lineFeature(route, solution, value));
  const opening = writeJson({ type: "FeatureCollection", ...source?.members }).slice(0, -1);
  return `${opening},"features":[\n${features.map(writeJson).join(",\n")}\n]}\n`;
}
