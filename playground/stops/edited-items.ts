// The features of a GeoJSON file or the waypoints of a GPX file, with the user's edits in them.
import type { GeoJsonSource, GpxSource, Items, JsonObject } from "../../src/formats/items.ts";
import { rosterOf } from "./roster.ts";
import { type Stops, tourIn } from "./stops.ts";

/** A feature stays as it is unless one of its stops was edited. Then each of its stops becomes a point. */
function editedFeatures(source: GeoJsonSource, { ids, state, problem }: Stops): GeoJsonSource {
  const { points = [], metric } = tourIn(problem) ?? {};
  const touched = new Set(Object.keys(state.edits).map((id) => source.featureOf[Number(id)]));
  const kept = [...source.features.keys()].filter((index) => !touched.has(index));
  const features = kept.map((index) => source.features[index]);
  const places = new Map(kept.map((index, place) => [index, place]));
  const featureOf = ids.map((id, stop) => {
    const { bbox, ...own }: JsonObject = source.features[source.featureOf[id]] ?? { type: "Feature" };
    const coordinates = metric === "great-circle" ? [points[stop][1], points[stop][0]] : Array.from(points[stop]);
    return places.get(source.featureOf[id]) ?? features.push({ ...own, geometry: { type: "Point", coordinates } }) - 1;
  });
  return { ...source, features, featureOf };
}

function editedWaypoints(source: GpxSource, { ids, state, read, nameOf }: Stops): GpxSource {
  const { prefix } = source;
  const waypointOf = (stop: number): string => {
    const [id, point] = [ids[stop], state.edits[ids[stop]]];
    if (!point) return source.waypointOf(id);
    const added = `<${prefix}wpt lat="" lon=""><${prefix}name>${nameOf(stop)}</${prefix}name></${prefix}wpt>`;
    const text = id < (read?.problem.n ?? 0) ? source.waypointOf(id) : added;
    return text
      .replace(/\slat\s*=\s*(["']).*?\1/, ` lat="${point[0].toFixed(7)}"`)
      .replace(/\slon\s*=\s*(["']).*?\1/, ` lon="${point[1].toFixed(7)}"`);
  };
  return { ...source, waypointOf };
}

export function editedItems(stops: Stops): Items {
  const { geoJson, gpx } = stops.read?.items ?? {};
  const { headings, rows } = rosterOf(stops);
  return {
    headings: [...headings],
    cellsOf: (stop) => [...rows[stop]],
    geoJson: geoJson && editedFeatures(geoJson, stops),
    gpx: gpx && editedWaypoints(gpx, stops),
  };
}
