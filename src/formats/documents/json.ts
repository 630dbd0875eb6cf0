// JSON as programs dump it, told by its shape.
import { InputError, printable, quote } from "../../core/errors.ts";
import { isPoint } from "../../problems/tsp/distances/points.ts";
import { unsettled } from "../faults.ts";
import type { JsonObject } from "../items.ts";
import { geoJsonDocument, isGeoJson } from "../maps/geojson.ts";
import type { Hints } from "../reading.ts";
import { cure, remark } from "../remarks.ts";
import { namesAxes, namesCoordinates } from "../stops/columns.ts";
import { type Document, type Records, withNotes } from "./document.ts";
import { cellOf, type Field, fieldOf, Fields, fieldsAlong, fieldsIn, withSpellingsJoined } from "./fields.ts";
import { isKeyedMatrix, isRows, isSquare, keyedMatrix, listedLegs, matrixAmong, matrixOf } from "./json-matrices.ts";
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
  const fields = withSpellingsJoined(new Fields(records.length, fieldsIn(records)));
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

function fromObjects(items: JsonObject[], hints: Hints): Document {
  if (items.every(isGeoJson)) return geoJsonDocument(items);
  const { records = items, notes = {} } = listedLegs(items, hints) ?? {};
  return withNotes(recordsOf(records), notes);
}

function fromArray(items: unknown[], hints: Hints): Document | undefined {
  const { format, metric, columns } = hints;
  if (items.length > 0 && items.every(isObject)) return fromObjects(items, hints);
  if (!isRows(items)) return undefined;
  const isOpen = !namesAxes(columns) && !("from" in columns) && (columns.name ?? "none") === "none";
  if (isOpen && (format ?? (metric ? "points" : "matrix")) === "matrix" && isSquare(items)) {
    const guesses = [!format && "a square array is a matrix of distances"];
    return withNotes(matrixOf(items, "array", hints), { guesses });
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
  if (isKeyedMatrix(value)) return keyedMatrix(value, context);
  const [names, members] = [Object.keys(value), Object.values(value)];
  if (names.length < 2) return undefined;
  if (members.every(isObject)) {
    const heading = members.some((member) => "name" in member) ? "key" : "name";
    // Where few members have coordinates, they are a depot or the like beside the data.
    const placed = members
      .slice(0, 200)
      .filter((member) => namesCoordinates(fieldsIn([member]).map((field) => field.heading)));
    const isAboutStops = namesAxes(context.columns) || 2 * placed.length > Math.min(members.length, 200);
    return isAboutStops ? recordsOf(members.map((member, k) => ({ [heading]: names[k], ...member }))) : undefined;
  }
  if (isRows(members) && isSquare(members)) return { ...matrixOf(members, "object", context), names };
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

/** How surely a member is the data: one that says what it holds comes before bare numbers, and those before anything else. */
function certaintyOf(document: Document): number {
  if (document.holds !== "records") return document.holds === "distances" ? 2 : 0;
  if (document.layout) return document.layout.isBare ? 1 : 2;
  return namesCoordinates(document.fields.headings) ? 2 : 0;
}

function memberAmong(owner: JsonObject, context: Context): [Document, used: string[]] | undefined {
  const parts = Object.entries(owner).flatMap(([key, member]): [string, Document][] => {
    if (typeof member !== "object" || member === null) return [];
    const document = Array.isArray(member) ? fromArray(member, context) : fromObject(member as JsonObject, context);
    return document ? [[key, document]] : [];
  });
  const named = parts.find(([key]) => key === context.instance);
  if (named) return [{ ...named[1], instance: named[0] }, Object.keys(owner)];
  const most = parts.reduce((greatest, [, document]) => Math.max(greatest, certaintyOf(document)), 0);
  const best = parts.filter(([, document]) => certaintyOf(document) === most);
  if (best.length > 1 && most > 0) context.onSeveral?.(best.map(([key]) => key));
  if (best.length > 1 && most > 0)
    throw unsettled(
      `${best
        .slice(0, 9)
        .map(([key]) => quote(key))
        .join(" and ")} could each be the problem`,
      cure("instance", undefined, "with one of these"),
    );
  return best.length === 1 ? [best[0][1], [best[0][0]]] : undefined;
}

function memberWithin(owner: JsonObject, context: Context, depth: number): [Document, used: string[]] | undefined {
  const deeper = Object.entries(depth < DEEPEST ? owner : {}).flatMap(([key, member]): [Document, string[]][] => {
    const document = isObject(member) && within(member, context, depth + 1);
    return document ? [[document, [key]]] : [];
  });
  return deeper.length === 1 ? deeper[0] : undefined;
}

/** Whether a member is a table, a matrix or a place, which a user may expect to count. */
function mayMatter(member: unknown): boolean {
  return Array.isArray(member)
    ? member.length > 0 && member.every((entry) => typeof entry === "object")
    : isObject(member) && isPoint(member);
}

/** The data of an object, be that the object itself, a member, or a member's member. */
function within(owner: JsonObject, context: Context, depth: number): Document | undefined {
  const itself = fromObject(owner, context);
  if (itself) return itself;
  const [document, used = []] =
    matrixAmong(owner, context) ?? memberAmong(owner, context) ?? memberWithin(owner, context, depth) ?? [];
  const others = Object.keys(owner).filter((key) => !used.includes(key) && mayMatter(owner[key]));
  const matrix = others.find((key) => document?.holds === "distances" && isRows(owner[key]) && isSquare(owner[key]));
  const cures = matrix === undefined ? [] : [cure("columns", `weight=${printable(matrix)}`, "for that matrix")];
  const warning =
    others.length > 0 &&
    remark(`only ${quote(used[0])} is read, and not ${others.slice(0, 9).map(quote).join(", ")}`, ...cures);
  return document && withNotes(document, { warnings: [warning] });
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
  if (isObject(value) && "origin_addresses" in value)
    throw new InputError(`it is a routing server's reply with no distances: ${quote(value.status)}`);
  throw new InputError(
    `found ${described(value)}, with no coordinates or distances that are known as such; what would do is ${WOULD_DO}`,
  );
}
