// Solutions that have a row for each item.
import { quote } from "../../base/errors.ts";
import type { Problem } from "../../problems/index.ts";
import { isSpherical } from "../../problems/points.ts";
import { columnsFor, WORDS } from "../columns.ts";
import { LineError } from "../faults.ts";
import { toNumber } from "../numbers.ts";
import type { Table } from "../tables/table.ts";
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
    throw new LineError(table.lineOf(repeat), `the position ${places.get(repeat)} occurs twice`);
  return sorted;
}

/**
 * Reads a solution by its position column, if it has one, and finds each row's item by name, then by place, and only
 * then by number. So sorting either file changes nothing. Returns undefined if the rows say none of these.
 */
export function readRows(table: Table, problem: Problem): number[] | undefined {
  const { n } = problem;
  const { names, points, metric } = problem.type === "tsp" ? problem : ({} as Record<string, undefined>);
  const known = new Set(names?.map(plain));
  const isHeading = (cells: string[]): boolean =>
    columnsFor(cells, /^(item|name|position|x|lat)$/).exact && !cells.some((cell) => known.has(plain(cell)));
  const called = table.sample.slice(0, 30).findIndex(isHeading);
  const headed = called < 0 && table.length > n && !table.cells(0).some((cell) => known.has(plain(cell))) ? 0 : called;
  const headings = table.cells(headed);
  const headedBy = (word: RegExp): number | undefined => {
    const { exact, columns } = columnsFor(headings, word);
    return exact ? columns[0] : undefined;
  };
  const firstRow = headed + 1;
  const sample = table.sample.slice(firstRow);
  const item = headedBy(/^item$/);
  const holdsNames = (column: number): boolean =>
    sample.every((cells) => known.has(plain(cells[column] ?? ""))) &&
    sample.some((cells) => Number.isNaN(toNumber(cells[column])));
  const name = names && (headedBy(/^name$/) ?? [...(sample[0] ?? []).keys()].find(holdsNames));
  const axes = (isSpherical(metric) ? [WORDS.lat, WORDS.lon] : [WORDS.x, WORDS.y]).map(headedBy);
  const hasPlaces = points !== undefined && axes.every((column) => column !== undefined);
  if (item === undefined && name === undefined && !hasPlaces) return undefined;

  const rows = inOrder(
    table,
    Array.from({ length: Math.min(table.length - firstRow, n + 2) }, (_, k) => firstRow + k),
    headedBy(POSITION),
  );
  const identify = (row: number): string => [item, name, ...axes].map((column) => table.text(row, column ?? -1)).join();
  if (rows.length === n + 1 && problem.type === "tsp" && identify(rows[0]) === identify(rows[n])) rows.pop();
  const lines = rows.map((row) => table.lineOf(row));
  const reader = table.newReader();
  const values = rows.map((row, k) =>
    item === undefined ? k + 1 : table.number(reader, row, item, "an item's number"),
  );
  const numbered = toSolution({ values, lines, lastLine: table.lineOf(table.length - 1) }, problem);
  // Names that repeat are told apart by their places. Those are rounded, as a spreadsheet may have done.
  const byPlace = hasPlaces && (name === undefined || known.size < n);
  if (name === undefined && !byPlace) return numbered;
  const keyOf = (label: string, place: number[]): string =>
    `${name === undefined ? "" : plain(label)}\n${byPlace ? place.map((x) => x.toPrecision(9)).join() : ""}`;
  const keys = Array.from({ length: n }, (_, stop) => keyOf(names?.[stop] ?? "", points?.[stop].slice(0, 2) ?? []));
  const rowKeys = rows.map((row) =>
    keyOf(
      table.text(row, name ?? -1),
      axes.map((column) => toNumber(table.text(row, column ?? -1))),
    ),
  );
  if (item !== undefined && numbered.every((stop, k) => keys[stop] === rowKeys[k])) return numbered;
  const unused = new Map<string, number[]>();
  keys.forEach((key, stop) => unused.get(key)?.push(stop) ?? unused.set(key, [stop]));
  // With neither names nor places in common, as after a change of scale, only the numbers are left.
  if (item !== undefined && name === undefined && !rowKeys.some((key) => unused.has(key))) return numbered;
  return rowKeys.map((key, k) => {
    const stops = unused.get(key);
    const label = quote(key.replace("\n", " ").trim());
    if (!stops?.length)
      throw new LineError(lines[k], stops ? `${label} occurs twice` : `the problem has no stop ${label}`);
    if (stops.length > 1 && !byPlace)
      throw new LineError(lines[k], `several stops are called ${label}, and the numbers do not say which is meant`);
    return stops.shift() as number;
  });
}
