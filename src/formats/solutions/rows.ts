// Solutions that have a row for each item.
import { quote } from "../../core/errors.ts";
import type { Problem } from "../../problems/index.ts";
import { isSpherical } from "../../problems/tsp/distances/points.ts";
import type { TspProblem } from "../../problems/tsp/tsp.ts";
import { columnsFor, WORDS } from "../columns.ts";
import { FileError } from "../faults.ts";
import { OWN_PREFIX } from "../items.ts";
import { wrapLongitude } from "../stops/degrees.ts";
import type { Table } from "../tables/table.ts";
import { toNumber } from "../text/numbers.ts";
import { toSolution } from "./lists.ts";

const POSITION = /^(position|pos|order|seq|sequence|rank|step|visit|stopsequence)$/;

/** Without the apostrophe that keeps a spreadsheet from running a name. */
const plain = (name: string): string =>
  name
    .replace(/^'(?=[=+\-@])/, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize();

function inOrder(table: Table, rows: number[], column: number | undefined): number[] {
  if (column === undefined) return rows;
  const reader = table.newReader();
  const places = new Map(rows.map((row) => [row, table.number(reader, row, column, "a position")]));
  const sorted = [...rows].sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
  const repeat = sorted.find((row, k) => places.get(row) === places.get(sorted[k - 1]));
  if (repeat !== undefined)
    throw new FileError(table.lineOf(repeat), `the position ${places.get(repeat)} occurs twice`);
  return sorted;
}

/** The columns that say which item a row is, and where in the order. */
interface Roles {
  firstRow: number;
  position?: number;
  item?: number;
  name?: number;
  /** Left out unless both the table and the problem have coordinates. */
  axes?: number[];
}

type Stops = Pick<TspProblem, "n" | "names" | "points" | "metric">;

function rolesIn(table: Table, { n, names, points, metric }: Stops): Roles {
  const known = new Set(names?.map(plain));
  const hasName = (cells: string[]): boolean => cells.some((cell) => known.has(plain(cell)));
  const called = table.sample
    .slice(0, 30)
    .findIndex((cells) => columnsFor(cells, /^(item|name|position|x|lat)$/).exact && !hasName(cells));
  const headed = called < 0 && table.length > n && !hasName(table.cells(0)) ? 0 : called;
  const headings = table.cells(headed);
  const headedBy = (word: RegExp): number | undefined => {
    const { exact, columns } = columnsFor(headings, word);
    return exact ? columns[0] : undefined;
  };
  // Where the user has a field of the same name, ours carries a prefix.
  const ours = (key: string): number | undefined =>
    headings.includes(OWN_PREFIX + key) ? headings.indexOf(OWN_PREFIX + key) : headedBy(new RegExp(`^${key}$`));
  const sample = table.sample.slice(headed + 1);
  const holdsNames = (column: number): boolean =>
    sample.every((cells) => known.has(plain(cells[column] ?? ""))) &&
    sample.some((cells) => cells[column] && Number.isNaN(toNumber(cells[column])));
  const calledName = headedBy(/^name$/);
  // The user's own headings may be anything, so a coordinate is also known by its values.
  const holderOf = (axis: number): number | undefined => {
    const values = new Set(points?.map((point) => point[axis]));
    const holders = [...headings.keys()].filter(
      (column) =>
        column !== ours("position") &&
        column !== ours("item") &&
        sample.every((cells) => values.has(toNumber(cells[column] ?? ""))),
    );
    return holders.length === 1 ? holders[0] : undefined;
  };
  const axes = (isSpherical(metric) ? [WORDS.lat, WORDS.lon] : [WORDS.x, WORDS.y]).map(
    (word, axis) => headedBy(word) ?? holderOf(axis),
  );
  return {
    firstRow: headed + 1,
    position: ours("position") ?? headedBy(POSITION),
    item: ours("item"),
    name: names && ([calledName ?? -1, ...(sample[0] ?? []).keys()].find(holdsNames) ?? calledName),
    axes: points && axes.every((column) => column !== undefined) ? axes : undefined,
  };
}

/** Places are rounded, as a spreadsheet may have done, and a longitude may have been brought within ±180. */
function keyOf(label: string | undefined, place: readonly number[] | undefined, spherical: boolean): string {
  const [first, second] = place ?? [];
  const rounded = place ? [first, spherical ? wrapLongitude(second) : second].map((x) => x.toPrecision(9)) : [];
  return `${plain(label ?? "")}\n${rounded.join()}`;
}

/** Finds the stop of each row by its key. Stops with one key are taken in turn, if they are at one place too. */
function matchKeys(stopKeys: string[], rowKeys: string[], lines: number[], byPlace: boolean): number[] {
  const unused = new Map<string, number[]>();
  stopKeys.forEach((key, stop) => unused.get(key)?.push(stop) ?? unused.set(key, [stop]));
  return rowKeys.map((key, k) => {
    const stops = unused.get(key);
    const label = quote(key.replace("\n", " ").trim());
    if (!stops?.length)
      throw new FileError(lines[k], stops ? `${label} occurs twice` : `the problem has no stop ${label}`);
    if (stops.length > 1 && !byPlace)
      throw new FileError(lines[k], `several stops are called ${label}, and the numbers do not say which is meant`);
    return stops.shift() as number;
  });
}

/** The solution by names and places, given what the rows' numbers say. */
function identified(
  table: Table,
  rows: number[],
  { item, name, axes }: Roles,
  { n, names, points, metric }: Stops,
  numbered: number[],
): number[] {
  // Names that repeat are told apart by their places.
  const placed = name === undefined || new Set(names?.map(plain)).size < n ? axes : undefined;
  if (name === undefined && !placed) return numbered;
  const spherical = isSpherical(metric);
  const placeOf = (row: number): number[] | undefined => axes?.map((column) => toNumber(table.text(row, column)));
  const isInPlace = (stop: number, k: number): boolean =>
    keyOf("", points?.[stop], spherical) === keyOf("", placeOf(rows[k]), spherical);
  if (item !== undefined && axes && numbered.every(isInPlace)) return numbered;
  const stopKeys = Array.from({ length: n }, (_, stop) =>
    keyOf(name === undefined ? "" : names?.[stop], placed && points?.[stop], spherical),
  );
  const rowKeys = rows.map((row) => keyOf(table.text(row, name ?? -1), placed && placeOf(row), spherical));
  if (item !== undefined) {
    if (numbered.every((stop, k) => stopKeys[stop] === rowKeys[k])) return numbered;
    // With neither names nor places in common, as after a change of scale, only the numbers are left.
    const known = new Set(stopKeys);
    if (name === undefined && !rowKeys.some((key) => known.has(key))) return numbered;
  }
  return matchKeys(
    stopKeys,
    rowKeys,
    rows.map((row) => table.lineOf(row)),
    placed !== undefined,
  );
}

/**
 * Reads a solution by its position column, if it has one, and finds each row's item by name, then by place, and only
 * then by number. So sorting either file changes nothing. Returns undefined if the rows say none of these.
 * Where the format says that the rows are in order, any numbers among their fields are the user's own.
 */
export function readRows(table: Table, problem: Problem, isInOrder = false): number[] | undefined {
  const { n } = problem;
  const stops = problem.type === "tsp" ? problem : { n };
  const roles = { ...rolesIn(table, stops), ...(isInOrder && { position: undefined, item: undefined }) };
  const { firstRow, position, item, name, axes } = roles;
  if ((item ?? name ?? axes) === undefined) return undefined;
  const rows = inOrder(
    table,
    Array.from({ length: Math.min(table.length - firstRow, n + 2) }, (_, k) => firstRow + k),
    position,
  );
  const identify = (row: number): string =>
    [item, name, ...(axes ?? [])].map((column) => table.text(row, column ?? -1)).join();
  if (rows.length === n + 1 && problem.type === "tsp" && identify(rows[0]) === identify(rows[n])) rows.pop();
  const reader = table.newReader();
  const values = rows.map((row, k) =>
    item === undefined ? k + 1 : table.number(reader, row, item, "an item's number"),
  );
  const lines = rows.map((row) => table.lineOf(row));
  return identified(
    table,
    rows,
    roles,
    stops,
    toSolution({ values, lines, lastLine: table.lineOf(table.length - 1) }, problem),
  );
}
