// JSON as programs dump it, told by its shape.
import { InputError, quote } from "../../base/errors.ts";
import { isPoint } from "../../problems/points.ts";
import type { JsonObject } from "../items.ts";
import type { Hints } from "../reading.ts";
import { namesAxes, namesCoordinates } from "../stops/columns.ts";
import { type Document, type Records, withNotes } from "./document.ts";
import { cellOf, type Field, fieldOf, Fields, fieldsAlong, fieldsIn } from "./fields.ts";
import { geoJsonDocument, isGeoJson } from "./geojson.ts";
import {
  googleTable,
  isKeyedMatrix,
  isRows,
  isSquare,
  keyedMatrix,
  matrixOf,
  pickWeight,
  routingTable,
  stopsBeside,
  UNITS,
} from "./json-matrices.ts";
import { countKeys, isObject, parseJson, surveyJson } from "./json-text.ts";

const WOULD_DO =
  'GeoJSON, a routing server\'s table, stops such as [{"lat":…,"lon":…}] or {"name":{"x":…,"y":…}}, or a square matrix as arrays or as an object of objects';
/** How far down, among objects within objects, the data is looked for. */
const DEEPEST = 3;

interface Context extends Hints {
  /** Where stops are keyed by name, a repeated key would have dropped one. */
  refuseRepeatedKeys(): void;
}

function recordsOf(records: JsonObject[]): Records {
  const fields = new Fields(records.length, fieldsIn(records));
  return { holds: "records", fields, kept: { recordOf: (stop) => records[stop] } };
}

/** Arrays of two or three numbers. */
function bareRecords(rows: unknown[], trailing: Field[] = []): Records | undefined {
  if (!isRows(rows) || ![2, 3].includes(rows[0].length)) return undefined;
  const { length: width } = rows[0];
  if (!rows.every((row) => row.length === width && row.every((entry) => typeof entry === "number"))) return undefined;
  const along = fieldsAlong(
    rows,
    rows[0].map((_, column) => `column ${column + 1}`),
  );
  return {
    holds: "records",
    fields: new Fields(rows.length, [...along, ...trailing]),
    layout: { roles: { x: 0, y: 1, ...(width === 3 && { z: 2 }) }, isBare: true },
  };
}

function fromArray(items: unknown[], { format, metric, columns }: Hints): Document | undefined {
  if (items.length > 0 && items.every(isObject))
    return items.every(isGeoJson) ? geoJsonDocument(items) : recordsOf(items);
  if (!isRows(items)) return undefined;
  const isOpen = !namesAxes(columns) && !("from" in columns) && (columns.name ?? "none") === "none";
  if (isOpen && (format ?? (metric ? "points" : "matrix")) === "matrix" && isSquare(items)) {
    const guesses = [!format && "a square array is a matrix of distances"];
    return { holds: "distances", form: "matrix", matrix: matrixOf(items, "array"), guesses };
  }
  return (isOpen && (format ?? "points") === "points" && bareRecords(items)) || { holds: "rows", rows: items };
}

/** An array or an object for each field, as pandas writes a table by default. */
function byColumns(value: JsonObject): Records | undefined {
  const columns = Object.entries(value).filter(
    (member): member is [string, JsonObject] => typeof member[1] === "object" && member[1] !== null,
  );
  const isFlat = ([, column]: [string, JsonObject]): boolean =>
    Object.values(column).every((entry) => typeof entry !== "object" || entry === null);
  const flat = columns.filter(isFlat);
  if (!namesCoordinates(flat.map(([key]) => key))) return undefined;
  const rows = [...new Set(flat.flatMap(([, column]) => Object.keys(column)))];
  const fields = flat.map(([heading, column]) =>
    fieldOf(
      heading,
      rows.map((row) => column[row]),
    ),
  );
  const index = rows.some((row) => !/^\d+$/.test(row)) ? [fieldOf("index", rows)] : [];
  return { holds: "records", fields: new Fields(rows.length, [...fields, ...index]) };
}

/** Stops or distances by name. */
function byName(value: JsonObject, context: Context): Document | undefined {
  if (isKeyedMatrix(value)) return keyedMatrix(value);
  const [names, members] = [Object.keys(value), Object.values(value)];
  if (names.length < 2) return undefined;
  if (members.every(isObject)) {
    const heading = members.some((member) => "name" in member) ? "key" : "name";
    const isAboutStops =
      namesAxes(context.columns) || namesCoordinates(fieldsIn(members.slice(-1)).map((field) => field.heading));
    return isAboutStops ? recordsOf(members.map((member, k) => ({ [heading]: names[k], ...member }))) : undefined;
  }
  if (isRows(members) && isSquare(members))
    return { holds: "distances", form: "matrix", matrix: matrixOf(members, "object"), names };
  return bareRecords(members, [fieldOf("name", names)]);
}

/** An object that is the data itself, and no wrapper of it. */
function fromObject(value: JsonObject, context: Context): Document | undefined {
  const { columns, data } = value;
  if (isGeoJson(value)) return geoJsonDocument(value);
  if (Array.isArray(columns) && isRows(data) && namesCoordinates(columns.map(cellOf)))
    return { holds: "records", fields: new Fields(data.length, fieldsAlong(data, columns.map(cellOf))) };
  const keyed = byName(value, context) ?? byColumns(value);
  if (keyed) context.refuseRepeatedKeys();
  return keyed;
}

function matrixAmong(owner: JsonObject, context: Context): Document | undefined {
  const arrays = Object.keys(owner).filter((key) => isRows(owner[key]));
  const measures = arrays.filter((key) => Object.hasOwn(UNITS, key) || key === context.columns.weight);
  if (measures.length > 0 && ("code" in owner || "sources" in owner))
    return routingTable(owner, pickWeight(measures, context), context);
  const wantsMatrix =
    (context.format ?? (context.metric ? "points" : "matrix")) === "matrix" && context.instance === undefined;
  const squares = arrays.filter((key) => wantsMatrix && isSquare(owner[key] as unknown[][]));
  if (measures.length + squares.length === 0) return undefined;
  const key = pickWeight(measures.length > 0 ? measures : squares, context);
  const rows = owner[key] as unknown[][];
  // Rows of unequal length may be half a matrix.
  if (rows.some(({ length }) => length !== rows[0].length)) return { holds: "rows", rows };
  const matrix = matrixOf(rows, `matrix ${quote(key)}`);
  const stops = stopsBeside(owner, matrix.length, false, context);
  return withNotes<Document>(
    { ...stops, holds: "distances", form: "matrix", matrix },
    { guesses: [measures.length === 0 && `${quote(key)} is a matrix of distances`] },
  );
}

/** How surely a member is the data: one that says what it holds comes before bare numbers, and those before anything else. */
function certaintyOf(document: Document): number {
  if (document.holds !== "records") return document.holds === "distances" ? 2 : 0;
  if (document.layout) return document.layout.isBare ? 1 : 2;
  return namesCoordinates(document.fields.headings) ? 2 : 0;
}

function memberAmong(owner: JsonObject, context: Context): Document | undefined {
  const parts = Object.entries(owner).flatMap(([key, member]): [string, Document][] => {
    if (typeof member !== "object" || member === null) return [];
    const document = Array.isArray(member) ? fromArray(member, context) : fromObject(member as JsonObject, context);
    return document ? [[key, document]] : [];
  });
  const named = parts.find(([key]) => key === context.instance);
  if (named) return { ...named[1], instance: named[0] };
  const most = parts.reduce((greatest, [, document]) => Math.max(greatest, certaintyOf(document)), 0);
  const best = parts.filter(([, document]) => certaintyOf(document) === most);
  if (best.length > 1 && most > 0) context.onSeveral?.(best.map(([key]) => key));
  if (best.length > 1 && most > 0)
    throw new InputError(
      `${best
        .slice(0, 9)
        .map(([key]) => quote(key))
        .join(" and ")} could each be the problem: say which with --instance`,
    );
  if (best.length !== 1) return undefined;
  const [[key, document]] = best;
  const rivals = Object.keys(owner).filter(
    (other) =>
      other !== key && (parts.some(([part]) => part === other) || (isObject(owner[other]) && isPoint(owner[other]))),
  );
  return withNotes(document, {
    warnings: [rivals.length > 0 && `only ${quote(key)} is read, and not ${rivals.slice(0, 9).map(quote).join(", ")}`],
  });
}

/** The data of an object, be that the object itself, a member, or a member's member. */
function within(owner: JsonObject, context: Context, depth: number): Document | undefined {
  const found =
    googleTable(owner, context) ??
    fromObject(owner, context) ??
    matrixAmong(owner, context) ??
    memberAmong(owner, context);
  if (found || depth === DEEPEST) return found;
  const deeper = Object.values(owner)
    .filter(isObject)
    .flatMap((member) => within(member, context, depth + 1) ?? []);
  return deeper.length === 1 ? deeper[0] : undefined;
}

function described(value: unknown): string {
  if (Array.isArray(value))
    return value.length === 0 ? "an empty array" : `an array that begins with ${quote(value[0])}`;
  return `an object with the keys ${Object.keys(value as JsonObject)
    .slice(0, 9)
    .map(quote)
    .join(", ")}`;
}

export function jsonDocument(bytes: Uint8Array, hints: Hints): Document {
  const keys = surveyJson(bytes);
  const value = parseJson(bytes) as JsonObject | unknown[];
  const refuseRepeatedKeys = (): void => {
    if (countKeys(value) < keys)
      throw new InputError("a key occurs twice in one object, so one of the two would be lost: rename it");
  };
  if (isObject(value) && Array.isArray(value.solution))
    throw new InputError("it is a result, which holds an order but no problem");
  const document = Array.isArray(value) ? fromArray(value, hints) : within(value, { ...hints, refuseRepeatedKeys }, 1);
  if (document) return document;
  if (isObject(value) && typeof value.code === "string" && value.code !== "Ok")
    throw new InputError(`it is a routing server's error: ${quote(value.code)}`);
  throw new InputError(
    `found ${described(value)}, with no coordinates or distances that are known as such; what would do is ${WOULD_DO}`,
  );
}
