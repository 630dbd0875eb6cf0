// Distances in JSON: rows of numbers, an object of objects, and the replies of routing servers.
import { checkInteger } from "../../base/checks.ts";
import { InputError, quote } from "../../base/errors.ts";
import { LIMITS } from "../../base/limits.ts";
import { placeOf } from "../../problems/points.ts";
import { LineError } from "../faults.ts";
import type { JsonObject } from "../items.ts";
import { toNumber } from "../numbers.ts";
import type { Hints } from "../reading.ts";
import { nameColumn } from "../stops/names.ts";
import { joinSpellings } from "../stops/spellings.ts";
import type { Distances } from "./document.ts";
import { cellOf, Fields, fieldsIn } from "./fields.ts";
import { isObject } from "./json-text.ts";

export const UNITS: Record<string, string> = { durations: "seconds", distances: "metres" };

const isEntry = (value: unknown): boolean => typeof value === "number" || value === null;

export function isRows(value: unknown): value is unknown[][] {
  return Array.isArray(value) && value.length > 0 && value.every(Array.isArray);
}

/** Two or three rows of as many numbers may be points, unless their diagonal is empty. */
export function isSquare(rows: unknown[][]): boolean {
  return rows.every((row, i) => row.length === rows.length && row.every(isEntry) && (rows.length > 3 || !row[i]));
}

function distanceOf(entry: unknown, row: number): number {
  if (entry === null) return Infinity;
  const distance = typeof entry === "number" ? entry : toNumber(cellOf(entry));
  if (Number.isNaN(distance)) throw new LineError(row + 1, `expected a distance, found ${quote(entry)}`, "entry");
  return distance;
}

/** In place, since the rows were parsed for this. */
export function matrixOf(rows: unknown[][], what: string): number[][] {
  const odd = rows.find(({ length }) => length !== rows.length);
  if (odd)
    throw new InputError(`its ${what} is not square: it has ${rows.length} rows, and one of ${odd.length} entries`);
  checkInteger("the order of the matrix", rows.length, 1, LIMITS.matrixOrder);
  rows.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (typeof row[j] !== "number") row[j] = distanceOf(row[j], i);
  });
  return rows as number[][];
}

/** The one of several measures that is meant. */
export function pickWeight(keys: readonly string[], { columns: { weight } }: Hints): string {
  const key = weight === undefined && keys.length === 1 ? keys[0] : keys.find((each) => each === weight);
  if (key !== undefined) return key;
  throw new InputError(
    `it holds ${keys.map(quote).join(" and ")}: say which with ${keys.map((each) => `--columns weight=${quote(each).slice(1, -1)}`).join(" or ")}`,
  );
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
export function stopsBeside(owner: JsonObject, n: number, isReply: boolean, { columns }: Hints): Partial<Distances> {
  const isNames = (key: string, list: unknown[]): boolean =>
    list.every((entry) => typeof entry === "string") ||
    (/(^|_)(ids?|index|names?|labels?)$/i.test(key) && !list.some((entry) => typeof entry === "object"));
  const rank = ([key]: [string, unknown[]]): number =>
    Number(key !== columns.name) + Number(!/name|label|^sources$/i.test(key));
  const lists = Object.entries(owner)
    .filter((member): member is [string, unknown[]] => Array.isArray(member[1]) && member[1].length === n)
    .filter(([key, list]) => isNames(key, list) || list.every(isObject))
    .sort((a, b) => rank(a) - rank(b));
  if (lists.length === 0 || columns.name === "none") return {};
  const [[key, list]] = lists;
  const stops = list.every(isObject) ? stopsOf(list, isReply) : { names: list.map(cellOf) };
  return { ...stops, guesses: [!isReply && stops.names && `${quote(key)} names the stops`] };
}

function refuseOtherEnds(starts: unknown, ends: unknown): void {
  const places = (list: unknown[]): string => cellOf(list.map((end) => (isObject(end) ? end.location : end)));
  if (Array.isArray(starts) && Array.isArray(ends) && places(starts) !== places(ends))
    throw new InputError("its sources are not its destinations, so it is no matrix among one set of stops");
}

/** The reply of OSRM's table service, and of those that follow it. Null is no route, and nothing is guessed. */
export function routingTable(reply: JsonObject, key: string, hints: Hints): Distances {
  refuseOtherEnds(reply.sources, reply.destinations);
  const matrix = matrixOf(reply[key] as unknown[][], `table of ${key}`);
  return {
    ...stopsBeside(reply, matrix.length, true, hints),
    holds: "distances",
    form: "reply",
    matrix,
    unit: "code" in reply ? UNITS[key] : undefined,
  };
}

/** The reply of Google's Distance Matrix, if it is one. */
export function googleTable(reply: JsonObject, hints: Hints): Distances | undefined {
  const { rows, origin_addresses: origins, destination_addresses: destinations } = reply;
  if (!Array.isArray(rows) || !Array.isArray(origins)) return undefined;
  const elements = rows.map((row) =>
    isObject(row) && Array.isArray(row.elements) ? row.elements.map((each) => Object(each) as JsonObject) : [],
  );
  const measures = ["distance", "duration", "duration_in_traffic"].filter((key) =>
    elements.some((row) => row.some((each) => key in each)),
  );
  if (measures.length === 0)
    throw new InputError(`it is a routing server's reply with no distances: ${quote(reply.status)}`);
  refuseOtherEnds(origins, destinations);
  const key = pickWeight(measures, hints);
  const matrix = matrixOf(
    elements.map((row) => row.map((each) => (isObject(each[key]) ? each[key].value : null))),
    `table of ${key}`,
  );
  return {
    ...stopsBeside({ origins }, matrix.length, true, hints),
    holds: "distances",
    form: "reply",
    matrix,
    unit: UNITS[key === "distance" ? "distances" : "durations"],
  };
}

/** Whether each member gives numbers by the names of members. */
export function isKeyedMatrix(value: JsonObject): boolean {
  const rows = Object.values(value);
  if (rows.length < 2 || !rows.every(isObject)) return false;
  const names = new Set(Object.keys(value).map((name) => name.normalize()));
  const inner = [...new Set(rows.slice(0, 200).flatMap(Object.keys))];
  return (
    inner.filter((name) => names.has(name.normalize())).length >= Math.max(1, inner.length / 2) &&
    rows.every((row) => Object.values(row).every(isEntry))
  );
}

export function keyedMatrix(value: JsonObject): Distances {
  const rows = Object.entries(value as Record<string, JsonObject>);
  const numbers = new Map<string, number>();
  const note = (key: string): unknown => numbers.has(key.normalize()) || numbers.set(key.normalize(), numbers.size);
  Object.keys(value).forEach(note);
  for (const [, row] of rows) Object.keys(row).forEach(note);
  const n = checkInteger("the order of the matrix", numbers.size, 1, LIMITS.matrixOrder);
  const legs = Array.from({ length: n }, () => new Array<number>(n).fill(NaN));
  for (const [from, row] of rows) {
    const own = legs[numbers.get(from.normalize()) ?? 0];
    for (const [to, entry] of Object.entries(row)) own[numbers.get(to.normalize()) ?? 0] = distanceOf(entry, 0);
  }
  const { matrix, names, warning } = joinSpellings(legs, [...numbers.keys()]);
  const isOneWay = matrix.some((row, i) => row.some((distance, j) => Math.abs(distance - matrix[j][i]) > 0));
  const direction =
    isOneWay &&
    "each outer key is taken for the start of its legs; pandas' to_json writes them the other way round, unless orient is index";
  return { holds: "distances", form: "legs", matrix, names, warnings: [warning, direction] };
}
