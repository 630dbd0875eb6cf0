// RFC 7946, and the `crs` of the specification before it.
import { InputError, printable, quote } from "../../core/errors.ts";
import type { Notes, Records } from "../documents/document.ts";
import { type Field, Fields, fieldsIn } from "../documents/fields.ts";
import { isObject } from "../documents/json-text.ts";
import { type JsonObject, OWN_PREFIX } from "../items.ts";
import { cure, remark } from "../remarks.ts";

const TYPES = /^(Feature|(Feature|Geometry)Collection|(Multi)?(Point|LineString|Polygon))$/;
/** Names and EPSG codes of systems in degrees, and of some that surely are not. */
const GEOGRAPHIC = /CRS:?(84|83|27)h?$|\D4\d{3}$/i;
const PROJECTED = /\D([23]\d{3,4}|900913|102100)$/;
const VISIT_KEYS = ["position", "item"].flatMap((key) => [key, OWN_PREFIX + key]);

export function isGeoJson(value: unknown): boolean {
  return isObject(value) && typeof value.type === "string" && TYPES.test(value.type);
}

/** The line through the stops, as lambdaperm writes it. */
function isOwnLine({ geometry, properties }: JsonObject): boolean {
  const isLine = isObject(geometry) && /LineString$/.test(String(geometry.type));
  return isLine && isObject(properties) && /^name,(kilometres|tour_length)$/.test(Object.keys(properties).join());
}

/** The positions of a geometry's points. What else it holds is named in `others`. */
function pointsOf(geometry: unknown, others: Set<string>): unknown[] {
  const { type, coordinates, geometries } = isObject(geometry) ? geometry : ({} as JsonObject);
  const parts = type === "GeometryCollection" ? geometries : coordinates;
  if (parts === null || parts === undefined || (Array.isArray(parts) && parts.length === 0)) others.add("no geometry");
  else if (type === "Point") return [coordinates];
  else if (type === "MultiPoint" && Array.isArray(parts)) return parts;
  else if (type === "GeometryCollection" && Array.isArray(parts))
    return parts.flatMap((part) => pointsOf(part, others));
  else others.add(String(type));
  return [];
}

/** Of one among a feature's points. In a tour that lambdaperm wrote, such a feature lists a visit for each. */
function propertiesOf({ properties }: JsonObject, point: number, points: number): JsonObject {
  if (!isObject(properties)) return {};
  if (points === 1) return properties;
  const visits = VISIT_KEYS.flatMap((key) => {
    const listed = properties[key];
    return Array.isArray(listed) && listed.length === points ? [[key, listed[point]]] : [];
  });
  return { ...properties, ...(Object.fromEntries(visits) as JsonObject) };
}

function systemOf(crs: unknown, positions: readonly unknown[]): Notes & { isProjected: boolean } {
  const stated = isObject(crs) && isObject(crs.properties) ? (crs.properties.name ?? crs.properties.code) : undefined;
  if (stated === undefined) return { isProjected: false };
  const name = typeof stated === "number" ? `EPSG:${stated}` : String(stated);
  const areDegrees = positions.every(
    (position) => Array.isArray(position) && Math.abs(position[0]) <= 360 && Math.abs(position[1]) <= 90,
  );
  if (GEOGRAPHIC.test(name) && (areDegrees || /84|4326/.test(name))) return { isProjected: false };
  if (areDegrees && !PROJECTED.test(name))
    return {
      isProjected: false,
      warnings: [
        remark(`its crs ${quote(name)} is taken to be in degrees`, cure("metric", "euclidean", "if it is projected")),
      ],
    };
  return {
    isProjected: true,
    guesses: [`its crs ${quote(name)} is projected, so the points lie on a plane`],
    warnings: [
      areDegrees &&
        remark(
          "its crs is projected, yet its coordinates could be degrees",
          cure("metric", "great-circle", "if they are"),
        ),
      !areDegrees &&
        /\D(3857|900913|102100)$/.test(name) &&
        "Web Mercator stretches distances away from the equator, so the value is no true length",
    ],
  };
}

function featuresOf(value: JsonObject | unknown[]): { members: JsonObject; all: JsonObject[] } {
  const asFeature = (entry: unknown): JsonObject =>
    isObject(entry) && (entry.type === "Feature" || "geometry" in entry)
      ? entry
      : { type: "Feature", properties: null, geometry: entry };
  if (Array.isArray(value)) return { members: {}, all: value.map(asFeature) };
  if (value.type !== "FeatureCollection")
    return { members: value.crs ? { crs: value.crs } : {}, all: [asFeature(value)] };
  const { type, features, ...members } = value;
  return { members, all: Array.isArray(features) ? features.map(asFeature) : [] };
}

/** Every point is a stop, with the properties of its feature. */
export function geoJsonDocument(value: JsonObject | unknown[]): Records {
  const { members, all } = featuresOf(value);
  const features = all.filter((feature) => !isOwnLine(feature));
  const others = new Set<string>();
  const positions: unknown[] = [];
  const records: JsonObject[] = [];
  const featureOf: number[] = [];
  features.forEach((feature, index) => {
    pointsOf(feature.geometry, others).forEach((position, point, { length }) => {
      positions.push(position);
      records.push(propertiesOf(feature, point, length));
      featureOf.push(index);
    });
  });
  const kinds = printable([...others].slice(0, 5).join(", "));
  if (positions.length === 0) throw new InputError(`its GeoJSON holds no points${kinds && `, only ${kinds}`}`);
  const { isProjected, guesses, warnings = [] } = systemOf(members.crs, positions);
  const along = (heading: string, axis: number): Field => ({
    heading,
    valueAt: (row) => (Array.isArray(positions[row]) ? positions[row][axis] : positions[row]),
  });
  const named = [
    ...(isProjected ? [along("x", 0), along("y", 1)] : [along("lat", 1), along("lon", 0)]),
    ...fieldsIn(records),
  ];
  const further = [
    ...(features.some(({ id }) => id !== undefined)
      ? [{ heading: "feature id", valueAt: (row: number) => features[featureOf[row]].id }]
      : []),
    ...(positions.some((position) => Array.isArray(position) && position.length > 2) ? [along("altitude", 2)] : []),
  ];
  return {
    holds: "records",
    fields: new Fields(positions.length, [...named, ...further], (row) => featureOf[row] + 1),
    layout: { roles: isProjected ? { x: 0, y: 1 } : { lat: 0, lon: 1 } },
    naming: named.length,
    kept: { geoJson: { members, features, featureOf, isOwn: features.length < all.length } },
    guesses,
    warnings: [kinds !== "" && `features that are not points are left out: ${kinds}`, ...warnings],
  };
}
