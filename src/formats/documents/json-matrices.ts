// Where the cells of a matrix stand in JSON: in rows, under the names of their stops, or in a list.
import { checkInteger } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { placeOf } from "../../problems/tsp/distances/points.ts";
import type { JsonObject } from "../items.ts";
import type { Hints } from "../reading.ts";
import { nameColumn } from "../stops/names.ts";
import { joinSpellings } from "../stops/spellings.ts";
import { type Distances, type Document, type Notes, withNotes } from "./document.ts";
import { cellOf, Fields, fieldsIn } from "./fields.ts";
import { isObject } from "./json-text.ts";
import { END_FIELDS, isLeg, LegReader, measureCalled, pickWeight, plainKey } from "./legs.ts";

export function isRows(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
}

/** Two or three rows of as many numbers may be points, unless their diagonal is empty. */
export function isSquare(rows: unknown[][]): boolean {
  return rows.every(
    (row, i) => row.length === rows.length && row.every(isLeg) && (rows.length > 3 || !row[i] || isObject(row[i])),
  );
}

/** In place, since the rows were parsed for this. */
export function matrixOf(rows: unknown[][], what: string, hints: Hints): Distances {
  const odd = rows.find(({ length }) => length !== rows.length);
  if (odd)
    throw new InputError(`its ${what} is not square: it has ${rows.length} rows, and one of ${odd.length} entries`);
  checkInteger("the order of the matrix", rows.length, 1, LIMITS.matrixOrder);
  const reader = new LegReader(rows, hints);
  rows.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (typeof row[j] !== "number") row[j] = reader.read(row[j], i + 1, i === j);
  });
  return { holds: "distances", form: reader.key ? "reply" : "matrix", matrix: rows as number[][], ...reader.notes };
}

/** An OSRM waypoint has the longitude first. */
function placeIn(record: JsonObject, isReply: boolean): unknown[] | undefined {
  const { location } = record;
  return isReply && Array.isArray(location) ? [location[1], location[0]] : (placeOf(record) ?? placeOf(location));
}

function stopsOf(records: JsonObject[], isReply: boolean): Pick<Distances, "names" | "display" | "items"> {
  const fields = new Fields(records.length, fieldsIn(records));
  const column = isReply
    ? fields.headings.indexOf("name")
    : nameColumn({ headings: fields.headings, roles: {} }, fields.sample());
  const names = records.map((_, stop) => fields.text(stop, column));
  const found = records.map((record) => placeIn(record, isReply));
  const places = found.every((place) => place?.every(Number.isFinite)) ? (found as number[][]) : undefined;
  return {
    names: names.some(Boolean) ? names.map((name, stop) => name || `stop ${stop + 1}`) : undefined,
    display: places?.map(([lat, lon]) => [lon, lat]),
    items: { ...fields.items(), recordOf: (stop) => records[stop], places },
  };
}

/** The stops of a matrix, from an array beside it that has an entry for each. */
function stopsBeside(
  owner: JsonObject,
  n: number,
  isReply: boolean,
  { columns }: Hints,
): Partial<Distances> & { key?: string } {
  const isNames = (key: string, list: unknown[]): boolean =>
    list.every((entry) => typeof entry === "string") ||
    (/(^|_)(ids?|index|names?|labels?)$/i.test(key) && !list.some((entry) => typeof entry === "object"));
  const rank = ([key]: [string, unknown[]]): number =>
    Number(key !== columns.name) + Number(!/name|label|^sources$|^origin/i.test(key));
  const lists = Object.entries(owner)
    .filter((member): member is [string, unknown[]] => Array.isArray(member[1]) && member[1].length === n)
    .filter(([key, list]) => key !== "rows" && (isNames(key, list) || list.every(isObject)))
    .sort((a, b) => rank(a) - rank(b));
  if (lists.length === 0 || columns.name === "none") return {};
  const [[key, list]] = lists;
  const stops = list.every(isObject) ? stopsOf(list, isReply) : { names: list.map(cellOf) };
  return { ...stops, key, guesses: [!isReply && stops.names && `${quote(key)} names the stops`] };
}

/** The keys under which a reply lists its starts and its ends. */
const END_LISTS = [/^(sources|originaddresses)$/, /^(destinations|targets|destinationaddresses)$/];

function refuseOtherEnds([starts, ends]: unknown[]): void {
  const placeOfEnd = (end: unknown): unknown => (isObject(end) ? (placeOf(end) ?? end.location) : end);
  if (Array.isArray(starts) && Array.isArray(ends) && cellOf(starts.map(placeOfEnd)) !== cellOf(ends.map(placeOfEnd)))
    throw new InputError("its sources are not its destinations, so it is no matrix among one set of stops");
}

/** A member's rows of cells, which may each be wrapped as `{ elements }`. */
function rowsIn(member: unknown): unknown[][] | undefined {
  const rows = Array.isArray(member) ? member.map((row) => (isObject(row) ? row.elements : row)) : undefined;
  return isRows(rows) ? rows : undefined;
}

/** The matrix among an object's members, if there is one, and the keys that went into it. */
export function matrixAmong(owner: JsonObject, hints: Hints): [Document, used: string[]] | undefined {
  const ends = END_LISTS.map((words) => Object.keys(owner).find((key) => words.test(plainKey(key))) ?? "");
  const isReply = "code" in owner || ends[0] !== "";
  const arrays = Object.keys(owner).filter((key) => rowsIn(owner[key]));
  const rowsOf = (key: string): unknown[][] => rowsIn(owner[key]) ?? [];
  const ofCells = arrays.filter((key) => rowsOf(key)[0].some(isObject) && rowsOf(key)[0].every(isLeg));
  const named = arrays.filter((key) => /^(durations|distances)$/.test(key) || key === hints.columns.weight);
  const wantsMatrix =
    (hints.format ?? (hints.metric ? "points" : "matrix")) === "matrix" && hints.instance === undefined;
  const keys =
    [ofCells, named].find(({ length }) => length > 0) ?? arrays.filter((key) => wantsMatrix && isSquare(rowsOf(key)));
  if (keys.length === 0) return undefined;
  const key = keys === ofCells ? keys[0] : pickWeight(keys, hints);
  const rows = rowsOf(key);
  // Rows of unequal length may be half a matrix.
  if (!isReply && rows.some(({ length }) => length !== rows[0].length)) return [{ holds: "rows", rows }, [key]];
  refuseOtherEnds(ends.map((end) => owner[end]));
  const { key: beside = "", ...stops } = stopsBeside(owner, rows.length, isReply, hints);
  const found = {
    ...matrixOf(rows, `matrix ${quote(key)}`, hints),
    ...stops,
    ...(isReply && { form: "reply" as const }),
  };
  const notes = {
    unit: "code" in owner ? measureCalled(key)?.unit : undefined,
    guesses: [keys !== ofCells && keys !== named && `${quote(key)} is a matrix of distances`],
  };
  return [withNotes(found, notes), [key, beside, ...ends, ...(hints.columns.weight === undefined ? [] : arrays)]];
}

/** Cells in a list, each with the numbers of its two stops, as the rows of a table of pairs. */
export function listedLegs(cells: JsonObject[], hints: Hints): { records: JsonObject[]; notes: Notes } | undefined {
  const keys = [...new Set(cells.slice(0, LIMITS.matrixOrder + 1).flatMap(Object.keys))];
  const [from, to] = END_FIELDS.map((words) => keys.find((key) => words.test(plainKey(key))));
  if (from === undefined || to === undefined || "from" in hints.columns || !cells.some(isLeg)) return undefined;
  const reader = new LegReader([cells], hints);
  const records = cells.map((cell, k) => {
    // Protocol buffers leave out an index that is 0.
    const { [from]: start = 0, [to]: end = 0 } = cell;
    return {
      [from]: start,
      [to]: end,
      [String(hints.columns.weight ?? reader.key)]: reader.read(cell, k + 1, start === end),
    };
  });
  return { records, notes: reader.notes };
}

/** Whether each member gives numbers by the names of members. */
export function isKeyedMatrix(value: JsonObject): boolean {
  const rows = Object.values(value);
  if (rows.length < 2 || !rows.every(isObject)) return false;
  const names = new Set(Object.keys(value).map((name) => name.normalize()));
  const inner = [...new Set(rows.slice(0, 200).flatMap(Object.keys))];
  return (
    inner.filter((name) => names.has(name.normalize())).length >= Math.max(1, inner.length / 2) &&
    rows.every((row) => Object.values(row).every(isLeg))
  );
}

export function keyedMatrix(value: JsonObject, hints: Hints): Distances {
  const rows = Object.entries(value as Record<string, JsonObject>);
  const numbers = new Map<string, number>();
  const note = (key: string): unknown => numbers.has(key.normalize()) || numbers.set(key.normalize(), numbers.size);
  Object.keys(value).forEach(note);
  for (const [, row] of rows) Object.keys(row).forEach(note);
  const n = checkInteger("the order of the matrix", numbers.size, 1, LIMITS.matrixOrder);
  const legs = Array.from({ length: n }, () => new Array<number>(n).fill(NaN));
  const reader = new LegReader(
    rows.map(([, row]) => Object.values(row)),
    hints,
  );
  for (const [k, [from, row]] of rows.entries()) {
    const own = legs[numbers.get(from.normalize()) ?? 0];
    for (const [to, entry] of Object.entries(row))
      own[numbers.get(to.normalize()) ?? 0] = reader.read(entry, k + 1, from === to);
  }
  const { matrix, names, warning } = joinSpellings(legs, [...numbers.keys()]);
  const isOneWay = matrix.some((row, i) => row.some((distance, j) => Math.abs(distance - matrix[j][i]) > 0));
  const direction =
    isOneWay &&
    !reader.key &&
    "each outer key is taken for the start of its legs; pandas' to_json writes them the other way round, unless orient is index";
  return withNotes<Distances>(
    { holds: "distances", form: "legs", matrix, names, warnings: [warning, direction] },
    reader.notes,
  );
}
