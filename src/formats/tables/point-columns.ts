// Which columns of a table hold coordinates and names.
import { quote } from "../../base/errors.ts";
import { columnsFor, labelOf, WORDS, wordsOf } from "../columns.ts";
import { LineError } from "../faults.ts";
import { isNumber } from "../numbers.ts";
import type { Role } from "../reading.ts";
import { countsUp, headingRows, headingsAt, type Layout } from "./headings.ts";
import { countNumbers, type Table } from "./table.ts";

const NO_COORDINATE =
  /^(id|from|to|n|value|size|score|no|nr|num|number|index|zip|plz|postcode|postal|code|phone|year|date|time|minutes|duration|demand|count|quantity|weight|price|cost|distance|population|age)$/;
const PLACE = /name$|^(label|city|town|place|stop|title|ort|stadt|nom|ville|nombre)$/;
const BY_HAND = "name them with --columns x=…,y=… or --columns lat=…,lon=…";

export interface PointLayout extends Layout {
  guess?: string;
  /** No heading says what the coordinates are. */
  isBare?: boolean;
}

type Matches = Record<"x" | "y" | "z" | "lat" | "lon", ReturnType<typeof columnsFor>>;

function layoutUnder(
  table: Table,
  row: number,
  headings: string[],
  matches: Matches,
  systems: (keyof Matches)[][],
): PointLayout {
  const line = table.lineOf(row);
  const below = table.sample.slice(row + 1);
  // A copy of a column is no rival, and neither is a column of words.
  const rivals = (role: keyof Matches): number[] => {
    const { columns } = matches[role];
    const numeric = columns.filter((column) => below.some((cells) => /\d/.test(cells[column] ?? "")));
    return (numeric.length > 0 ? numeric : columns).filter(
      (column, k, all) => k === 0 || below.some((cells) => cells[column] !== cells[all[0]]),
    );
  };
  const exact = systems.filter((roles) => roles.every((role) => matches[role].exact));
  const best = exact.length > 0 ? exact : systems;
  const [roles] = best;
  if (roles[0] === "x" && matches.z.columns.length > 0 && matches.z.exact === matches.x.exact) roles.push("z");
  const candidates = best.flat().flatMap(rivals);
  if (candidates.length > roles.length) {
    throw new LineError(
      line,
      `more than one pair of columns holds coordinates (${candidates.map((column) => quote(headings[column])).join(", ")}): ${BY_HAND}`,
    );
  }
  if (
    table.delimiter === " " &&
    below.every(({ length }) => length < headings.length) &&
    Math.max(...candidates) >= roles.length
  ) {
    throw new LineError(
      line,
      `there are ${headings.length} headings above ${below[0]?.length ?? 0} columns, so some hold blanks: give the positions, as in --columns x=2,y=3`,
    );
  }
  // In one cell, the coordinates come in the order of their words.
  const wordAt = (role: keyof Matches): number =>
    wordsOf(headings[candidates[0]]).findIndex((word) => WORDS[role].test(word));
  const ordered = candidates[0] === candidates[1] ? [...roles].sort((a, b) => wordAt(a) - wordAt(b)) : roles;
  const measures = roles.some((role, k) => role === "lat" && wordsOf(headings[candidates[k]]).join() === "breite");
  return {
    headings,
    firstRow: row + 1,
    roles: Object.fromEntries(ordered.map((role) => [role, candidates[roles.indexOf(role)]])),
    guess: measures
      ? "Breite and Länge are degrees, not a width and a length"
      : systems.length > 1
        ? "the other pair of coordinates is not meant"
        : undefined,
  };
}

/** If a row of headings names coordinates, returns the way to their columns, which may yet be a refusal. */
export function namedLayout(table: Table): (() => PointLayout) | undefined {
  for (const row of headingRows(table)) {
    const headings = headingsAt(table, row).map((heading) =>
      heading.replace(/^(lat)(lo?ng?)$|^(lo?ng?)(lat)$/i, "$1$3 $2$4"),
    );
    const matches = Object.fromEntries(
      (["x", "y", "z", "lat", "lon"] as const).map((role) => [role, columnsFor(headings, WORDS[role])]),
    ) as Matches;
    const systems = (
      [
        ["lat", "lon"],
        ["x", "y"],
      ] as (keyof Matches)[][]
    ).filter((roles) => roles.every((role) => matches[role].columns.length > 0));
    // A title that speaks of coordinates is narrower than the rows below it.
    const isTitle = headings.length < 2 && table.cells(row + 1).length > 1;
    if (systems.length > 0 && !isTitle) return () => layoutUnder(table, row, headings, matches, systems);
  }
  return undefined;
}

/** pandas heads the columns of an array with 0 and 1, which would pass for a point. */
function hasNumberedHeadings(table: Table, row: number): boolean {
  const cells = table.cells(row);
  if (!/^(,0,1(,2)?|0,1(,2)?)$/.test(cells.join()) || row + 1 === table.length) return false;
  const below = table.sample.slice(row + 1);
  if (cells[0] === "" || below.every((others) => others.every((cell) => /[.,e]/i.test(cell)))) return true;
  if (cells.length === 3) return false;
  throw new LineError(
    table.lineOf(row),
    "0 and 1 could be headings or a point: pass --columns x=0,y=1 for headings, or --columns x=1,y=2 for a point",
  );
}

/** Without known headings: two coordinates, beside a name or a running number. */
export function guessedLayout(table: Table): PointLayout {
  const { sample } = table;
  let firstRow = sample.findIndex((cells) => countNumbers(cells) >= 2);
  if (firstRow < 0) {
    const pair = sample.at(-1)?.findIndex((cell) => /\d[\s,;]+[-+]?\d/.test(cell)) ?? -1;
    const hint =
      pair < 0
        ? ""
        : `; if column ${pair + 1} holds both coordinates, pass --columns lat=${pair + 1},lon=${pair + 1} in their order`;
    throw new LineError(
      table.lineOf(0),
      `expected a problem in a known format, or a table, but no line holds two numbers${hint}`,
    );
  }
  const numberedHeadings = hasNumberedHeadings(table, firstRow);
  if (numberedHeadings) firstRow++;
  const cells = sample[firstRow];
  const numeric = cells.flatMap((cell, column) => (isNumber(cell) ? [column] : []));
  const runsOn = (column: number): boolean =>
    ["0", "1"].includes(cells[column]) && countsUp(sample.slice(firstRow).map((own) => own[column]));
  const indexed = numberedHeadings ? sample[firstRow - 1][0] === "" : numeric.length === 3 && runsOn(0);
  const coordinates = numeric.filter((column) => column > 0 || !indexed);
  if (coordinates.length !== 2 && !numberedHeadings) {
    throw new LineError(
      table.lineOf(firstRow),
      `expected two coordinates, found ${numeric.length} numbers: ${BY_HAND}, or say what the table is with --format`,
    );
  }
  const isCount = (row: number): boolean =>
    sample[row].length === 1 && Number(sample[row][0]) === table.length - firstRow;
  const above = Array.from({ length: numberedHeadings ? 0 : firstRow }, (_, row) => row).filter((row) => !isCount(row));
  const headed = numberedHeadings
    ? firstRow - 1
    : (above.findLast(
        (row) =>
          countNumbers(sample[row]) === 0 &&
          headingsAt(table, row).length === cells.length &&
          coordinates.every((column) => headingsAt(table, row)[column]),
      ) ?? -1);
  const headings = headed < 0 ? [] : headingsAt(table, headed);
  // Below the headings, or with a number among its coordinates, a row is a damaged point and no title.
  const damaged = above.find(
    (row) =>
      (headed >= 0 && row > headed) ||
      sample[row].every(isNumber) ||
      (sample[row].length <= cells.length &&
        coordinates.some(
          (column, k) => isNumber(sample[row][column]) && (k === 0 || sample[row].length === cells.length),
        )),
  );
  if (damaged !== undefined && /^\d+$/.test(sample[damaged].join())) {
    throw new LineError(
      table.lineOf(damaged),
      `${sample[damaged][0]} is no point, and as a count it does not match the ${table.length - damaged - 1} rows after it`,
    );
  }
  const unfit = coordinates.find(
    (column) =>
      headed >= 0 &&
      (wordsOf(headings[column]).some((word) => NO_COORDINATE.test(word)) || (runsOn(column) && table.length > 4)),
  );
  if (unfit !== undefined && !numberedHeadings) {
    throw new LineError(
      table.lineOf(headed),
      `no heading names a coordinate, and ${quote(headings[unfit])} does not look like one: if the table has coordinates, ${BY_HAND}`,
    );
  }
  const roles = Object.fromEntries(coordinates.map((column, k) => ["xyz"[k], column]));
  const guess = `${coordinates.map((column) => labelOf({ headings }, column)).join(" and ")} are the coordinates${numberedHeadings ? ", headed by their numbers" : ""}`;
  return { headings, firstRow: damaged ?? firstRow, roles, guess };
}

/** A column called name or label; else, of those that may hold names, the first that best tells the stops apart. */
export function nameColumn(table: Table, { headings, firstRow, roles }: Layout): number {
  const rows = table.sample.slice(firstRow);
  const keys = headings.map((heading) => wordsOf(heading).join(""));
  const called = keys.findIndex((key) => /^(name|label)$/.test(key));
  const free = [...(rows[0] ?? []).keys(), ...keys.keys()].filter(
    (column) => !(["x", "y", "z", "lat", "lon"] as Role[]).some((role) => roles[role] === column),
  );
  const variety = (column: number): number => new Set(rows.map((cells) => cells[column])).size;
  const places = free.filter((column) => PLACE.test(keys[column] ?? ""));
  const wordy = free.filter((column) => !isNumber(rows[0]?.[column] || "0"));
  // Stops may share a name, so only a column that mostly repeats itself gives way.
  const candidates = [...places, ...wordy];
  const most = Math.max(...candidates.map(variety));
  return called >= 0 ? called : (candidates.find((column) => variety(column) > most / 2) ?? keys.indexOf("id"));
}
