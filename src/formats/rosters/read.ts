// A file as a roster: where its headings are, and what its rows are called.
import { InputError, quote } from "../../core/errors.ts";
import { MOST_ITEMS, sumOf } from "../../plan/data.ts";
import { columnCalled, sameHeading, wordsOf } from "../columns.ts";
import { tableOf } from "../documents/as-table.ts";
import { documentOf } from "../documents/index.ts";
import { unsettled } from "../faults.ts";
import { openFile } from "../open.ts";
import type { Hints, Note } from "../reading.ts";
import { cure } from "../remarks.ts";
import { nameColumn } from "../stops/names.ts";
import { TOTALS } from "../tables/points.ts";
import { Table } from "../tables/table.ts";
import type { FileContent } from "../text/decode.ts";
import type { Lines } from "../text/lines.ts";
import { isNumber, toNumber } from "../text/numbers.ts";
import { keyOf, Roster } from "./roster.ts";

const FIRST_NAME = /^(first|given|fore|vor)(name)?$|^prenom$/;
const LAST_NAME = /^(last|sur|nach)(name)?$|^(family)?name$|^nom$/;
const USUAL_HEADING =
  /names?$|^(ids?|nom|nombre|people|persons?|(player|guest|student|pupil|member|participant|attendee|employee|job|task|item|team|email|van|vehicle|driver|project|table|group)s?|staff|teilnehmer|spieler|gender|sex|role)$/;

export interface RosterOptions {
  /** The columns that the user has named. */
  wanted?: readonly string[];
  /** Whether the first row holds headings. It is asked for where the table does not show that. */
  hasHeadings?: boolean | undefined;
}

type Rows = readonly (readonly string[])[];

function namesIn(headings: readonly string[], rows: Rows, { columns }: Hints): string[] {
  const [first, last] = [FIRST_NAME, LAST_NAME].map((word) => new Roster(headings, [], []).columnHeaded(word));
  // Beside a plain "name", a bare "first" may as well be a first wish.
  const isPair =
    first >= 0 && last >= 0 && !(sameHeading(headings[first], "first") && sameHeading(headings[last], "name"));
  if (columns.name === undefined && isPair)
    return rows.map(({ [first]: given = "", [last]: rest = "" }) =>
      rest.startsWith(`${given} `) ? rest : `${given} ${rest}`.trim(),
    );
  const column =
    columns.name === undefined
      ? nameColumn({ headings: [...headings], roles: {} }, rows)
      : columnCalled(String(columns.name), headings);
  return rows.map((cells) => cells[column]);
}

/** A row of totals is called so, or has no name and holds the sums of the others. */
function refuseTotals(rows: Rows, names: readonly string[]): void {
  const last = rows.length - 1;
  const isSum = (cell: string, column: number): boolean =>
    Math.abs(sumOf(rows, (cells) => toNumber(cells[column]) || 0) / toNumber(cell) - 2) < 1e-9;
  const called = rows.findIndex((cells, row) => TOTALS.test(names[row] || (cells.find(Boolean) ?? "")));
  const isUnnamedSum = last > 2 && !names[last] && names[0] && rows[last].some(isSum);
  if (called >= 0 || isUnnamedSum)
    throw new InputError(
      `row ${(called < 0 ? last : called) + 1}, ${quote(rows.at(called)?.join(" ").trim())}, sums the others up, and is no item: remove it`,
    );
}

function rosterOf(headings: readonly string[], rows: Rows, hints: Hints, delimiter?: string): Roster {
  if (rows.length === 0) throw new InputError("it has headings, but no rows");
  const names = namesIn(headings, rows, hints);
  refuseTotals(rows, names);
  return new Roster(headings, rows, names, delimiter);
}

const countWanted = (cells: readonly string[], wanted: readonly string[]): number =>
  wanted.filter((name) => cells.some((cell) => sameHeading(cell, name))).length;

/** The first row that has most of the `wanted` headings, or else the first that is as wide as most. */
function topRow({ sample }: Table, wanted: readonly string[]): number {
  const usualWidth = sample.map(({ length }) => length).sort((a, b) => a - b)[sample.length >> 1];
  const scores = sample
    .slice(0, 30)
    .map((cells) => 2 * countWanted(cells, wanted) + Number(cells.length >= usualWidth));
  return scores.indexOf(Math.max(...scores));
}

/** Undefined where nothing tells. */
function holdsHeadings([top, ...below]: Rows, wanted: readonly string[]): boolean | undefined {
  const hasDigit = (cell = ""): boolean => /^\W?\d/.test(cell);
  const isAboveNumbers = (cell: string, column: number): boolean =>
    cell !== "" && !hasDigit(cell) && 2 * below.filter((cells) => hasDigit(cells[column])).length > below.length;
  const recurs = (cell: string): boolean => below.some((cells) => cells.some((other) => keyOf(other) === keyOf(cell)));
  const isData = (cell: string): boolean => cell !== "" && (hasDigit(cell) || recurs(cell));
  const isUsual = (cell: string): boolean =>
    USUAL_HEADING.test(wordsOf(cell).at(-1) ?? "") && !/\d/.test(cell) && !recurs(cell);
  if (countWanted(top, wanted) > 0 || top.some(isUsual) || top.some(isAboveNumbers)) return true;
  return top.length === 1 || top.some(isData) ? false : undefined;
}

/** A table that need not hold numbers, so the delimiter is the one that finds most headings, or most cells among them. */
function tableIn(bytes: Uint8Array, wanted: readonly string[]): Table {
  const scoreOf = (table: Table): number => {
    const headings = table.cells(topRow(table, wanted));
    return 1e6 * countWanted(headings, wanted) + Math.min(1e5, headings.length);
  };
  const faults: unknown[] = [];
  const tables = ["\t", ";", ",", "|"].flatMap((delimiter) => {
    try {
      return [new Table(bytes, delimiter)];
    } catch (error) {
      faults.push(error);
      return [];
    }
  });
  const [best] = tables.sort((a, b) => scoreOf(b) - scoreOf(a));
  if (faults.length > 0 && !(best && scoreOf(best) > 1)) throw faults[0];
  if (scoreOf(best) !== 1) return best;
  // Names hold blanks, so blanks part cells only where columns are asked for, or all words are numbers.
  const words = best.sample.flatMap(([cell]) => cell.split(/\s+/));
  if (words.length > best.sample.length && words.every(isNumber))
    throw new InputError(
      "it holds bare numbers in no known format: give it a row of headings, with commas between the cells",
    );
  return wanted.length > 0 ? new Table(bytes, " ") : best;
}

function rosterOfTable(table: Table, hints: Hints, { wanted = [], hasHeadings }: RosterOptions): [Roster, Note[]] {
  const top = topRow(table, wanted);
  const isHeaded = hasHeadings ?? holdsHeadings(table.sample.slice(top), wanted);
  if (isHeaded === undefined)
    throw unsettled(
      `${quote(table.cells(top).join(" "))} could be the headings or the first row`,
      cure("headings", "yes"),
      cure("headings", "no"),
    );
  // Without headings nothing shows that a short row is a title.
  const first = isHeaded ? top + 1 : 0;
  if (table.length - first > MOST_ITEMS)
    throw new InputError(`a plan can have at most ${MOST_ITEMS} items, not ${table.length - first}`);
  const headings = isHeaded ? [...table.cells(top)] : [];
  const rows = Array.from({ length: table.length - first }, (_, k) => {
    if (isHeaded) table.refuseIfWider(first + k, table.widthOf(top), top);
    while (headings.length < table.widthOf(first + k)) headings.push(`column ${headings.length + 1}`);
    return table.cells(first + k);
  });
  const isList = !isHeaded && headings.length === 1;
  const roster = rosterOf(
    isList ? ["name"] : headings,
    rows,
    hints,
    isList || table.widthOf(top) < 2 ? "," : table.delimiter,
  );
  const title = `the headings are in ${table.unit} ${table.lineOf(top)}, and what is above them is a title`;
  return [roster, [first > 1 && title, !isHeaded && hasHeadings === undefined && "it has no headings"]];
}

/** Reads CSV, TSV, a workbook or a document of records. Also returns what was guessed. */
export function readRoster(content: FileContent, hints: Hints, options: RosterOptions = {}): [Roster, Note[]] {
  const opened = openFile(content, hints);
  const document = "lines" in opened ? (opened.document ?? documentOf(opened.lines, hints)) : undefined;
  if (document?.holds === "distances") throw new InputError("it holds distances, and no row for each item");
  if (document?.holds === "records") {
    const { headings, cellsOf } = document.fields.items();
    const rows = Array.from({ length: document.fields.count }, (_, row) => cellsOf(row));
    return [rosterOf(headings, rows, hints), []];
  }
  if ("table" in opened && opened.unknownCells) throw new InputError(opened.unknownCells);
  const wanted = options.wanted?.filter((name) => !/^\d+$/.test(name) || options.hasHeadings) ?? [];
  const tableOfText = ({ bytes }: Lines): Table => (document ? tableOf(document.rows) : tableIn(bytes, wanted));
  const table = "table" in opened ? opened.table : tableOfText(opened.lines);
  const [roster, notes] = rosterOfTable(table, hints, { ...options, wanted });
  return [roster, [...opened.guesses, ...notes]];
}
