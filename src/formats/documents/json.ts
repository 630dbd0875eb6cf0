import { InputError, messageOf, printable, quote } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import type { Hints } from "../reading.ts";
import { textOf } from "../utf8.ts";
import { type Document, tableOf, tableOfRecords } from "./records.ts";

type Json = Record<string, unknown>;

const UNITS: Record<string, string> = { durations: "seconds", distances: "metres" };

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Counts the items of each array on the bytes, since parsing a file past the limits could exhaust the heap. */
function checkLengths(bytes: Uint8Array): void {
  const open: { isArray: boolean; items: number; nested: boolean }[] = [];
  for (let at = 0; at < bytes.length; at++) {
    const byte = bytes[at];
    const inner = open[open.length - 1];
    if (byte === 34) for (at++; at < bytes.length && bytes[at] !== 34;) at += bytes[at] === 92 ? 2 : 1;
    else if (byte === 93 || byte === 125) open.pop();
    else if (byte === 91 || byte === 123) {
      if (inner) inner.nested = true;
      if (open.push({ isArray: byte === 91, items: 1, nested: false }) > 100)
        throw new InputError("its JSON is nested too deeply");
    } else if (byte === 44 && inner?.isArray) {
      const isRow = !inner.nested && open[open.length - 2]?.isArray;
      if (++inner.items <= (isRow ? LIMITS.matrixOrder : LIMITS.points)) continue;
      throw new InputError(
        isRow
          ? `the order of a matrix can be at most ${LIMITS.matrixOrder}`
          : `an array can hold at most ${LIMITS.points} points or rows`,
      );
    }
  }
}

export function parseJson(bytes: Uint8Array): unknown {
  // Python writes NaN and Infinity, which JSON does not have.
  const text = textOf(bytes);
  try {
    return JSON.parse(
      /NaN|Infinity/.test(text)
        ? text.replace(/"(?:[^"\\]|\\.)*"|(?<!-)(NaN|Infinity)/g, (all, word) => (word ? "null" : all))
        : text,
    );
  } catch (error) {
    throw new InputError(`it is not valid JSON: ${printable(messageOf(error)).slice(0, 120)}`);
  }
}

/** GeoJSON has the longitude first. */
function geoJson(features: readonly unknown[]): Document {
  const places: unknown[][] = [];
  const records: Json[] = [];
  const others = new Set<string>();
  for (const feature of features as (Json | null)[]) {
    const { type, coordinates } = ((feature?.type === "Feature" ? feature.geometry : feature) as Json | null) ?? {};
    const own =
      type === "Point" ? [coordinates] : type === "MultiPoint" && Array.isArray(coordinates) ? coordinates : undefined;
    if (!own) others.add(typeof type === "string" ? type : "no geometry");
    for (const place of own ?? []) {
      places.push(Array.isArray(place) ? [place[1], place[0]] : [place, place]);
      records.push(isObject(feature?.properties) ? feature.properties : {});
    }
  }
  const kinds = printable([...others].slice(0, 5).join(", "));
  if (places.length === 0) throw new InputError(`its GeoJSON holds no points${kinds && `, only ${kinds}`}`);
  const table = tableOfRecords(records, ["lat", "lon"], (index) => places[index]);
  return {
    table,
    headed: 1,
    holds: "places",
    warning: kinds !== "" && `features that are not points are left out: ${kinds}`,
  };
}

function fromArray(items: readonly unknown[]): Document {
  if (items.length > 0 && items.every(Array.isArray)) return { table: tableOf(items), headed: 0 };
  if (items.length === 0 || !items.every(isObject))
    throw new InputError("expected a JSON array of points, of objects or of a matrix's rows");
  if (items.every(({ type }) => type === "Feature" || type === "Point")) return geoJson(items);
  return { table: tableOfRecords(items), headed: 1 };
}

/** The reply of OSRM's table service, and of those that follow it. */
function routingTable(reply: Json, keys: string[], { columns: { weight } }: Hints): Document {
  const key = weight === undefined && keys.length === 1 ? keys[0] : keys.find((each) => each === weight);
  if (key === undefined)
    throw new InputError(
      `it holds ${keys.join(" and ")}: say which with ${keys.map((each) => `--columns weight=${each}`).join(" or ")}`,
    );
  const places = (ends: unknown): string =>
    JSON.stringify(Array.isArray(ends) && ends.map((end: Json | null) => end?.location));
  if (reply.sources && reply.destinations && places(reply.sources) !== places(reply.destinations)) {
    throw new InputError("its sources are not its destinations, so it is no matrix among one set of stops");
  }
  return { ...fromArray(reply[key] as unknown[]), holds: "distances", unit: "code" in reply ? UNITS[key] : undefined };
}

export function jsonDocument(bytes: Uint8Array, hints: Hints): Document {
  checkLengths(bytes);
  const value = parseJson(bytes) as Json | unknown[];
  if (Array.isArray(value)) return fromArray(value);
  if (/^(Feature|MultiPoint|Point|LineString|Polygon)$/.test(String(value.type))) return geoJson([value]);
  const parts = value.features ?? value.geometries;
  if (Array.isArray(parts) && /Collection$/.test(String(value.type))) return geoJson(parts);
  const arrays = Object.keys(value).filter((key) => Array.isArray(value[key]));
  const tables = arrays.filter((key) => Object.hasOwn(UNITS, key));
  if (tables.length > 0) return routingTable(value, tables, hints);
  if (typeof value.code === "string" && value.code !== "Ok")
    throw new InputError(`it is a routing server's error: ${quote(value.code)}`);
  if (arrays.length === 1 && !("solution" in value)) return fromArray(value[arrays[0]] as unknown[]);
  throw new InputError(
    `expected GeoJSON, a routing server's table or one array, found an object with the keys ${Object.keys(value).slice(0, 9).map(quote).join(", ")}`,
  );
}
