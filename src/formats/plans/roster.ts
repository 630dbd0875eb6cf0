import { checkInteger } from "../../core/checks.ts";
import { InputError, messageOf, quote } from "../../core/errors.ts";
import { MOST_ITEMS } from "../../plan/data.ts";
import { columnCalled, sameHeading } from "../columns.ts";
import { cellOf } from "../documents/fields.ts";
import { documentOf } from "../documents/index.ts";
import { FileError } from "../faults.ts";
import { openFile } from "../open.ts";
import type { Hints } from "../reading.ts";
import { inWords } from "../remarks.ts";
import { nameColumn } from "../stops/names.ts";
import { Table } from "../tables/table.ts";
import type { FileContent } from "../text/decode.ts";
import type { Lines } from "../text/lines.ts";
import { NumberReader } from "../text/numbers.ts";

/** The rows of a table as the items of a plan, with every cell as it was written. */
export class Roster {
  readonly names: readonly string[];
  /** How the table was understood. */
  readonly guesses: string[] = [];

  constructor(
    readonly headings: readonly string[],
    readonly rows: readonly (readonly string[])[],
    names?: readonly string[],
    readonly hasSemicolons = false,
  ) {
    this.names = rows.map((_, row) => names?.[row] || `row ${row + 1}`);
  }

  /** A column's cells, by its heading or its position from 1. */
  column(flag: string, name: string): string[] {
    try {
      const column = columnCalled(name.trim(), this.headings);
      checkInteger("a column's position", column + 1, 1, this.headings.length);
      return this.rows.map((cells) => cells[column] ?? "");
    } catch (error) {
      throw new InputError(`${flag}: ${error instanceof FileError ? error.reason : messageOf(error)}`);
    }
  }

  /** Reads some rows of a column, so that a complaint names the column and the row. */
  read<Value>(
    flag: string,
    name: string,
    rows: readonly number[],
    parse: (cell: string, row: number) => Value,
  ): Value[] {
    const cells = this.column(flag, name);
    return rows.map((row) => this.inCell(name, row, () => parse(cells[row], row)));
  }

  numbers(flag: string, name: string, rows: readonly number[]): number[] {
    const reader = new NumberReader(this.hasSemicolons);
    const numbers = this.read(flag, name, rows, (cell, row) => reader.read(cell, row, "a number"));
    const guess = this.inCell(name, 0, () => reader.finish());
    if (guess) this.guesses.push(guess);
    return numbers;
  }

  private inCell<Value>(name: string, row: number, parse: () => Value): Value {
    try {
      return parse();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(
        `${quote(name)} of ${quote(this.names[error instanceof FileError ? error.line : row])}: ${error instanceof FileError ? error.reason : error.message}`,
      );
    }
  }
}

function named(headings: string[], rows: string[][], { columns }: Hints, hasSemicolons = false): Roster {
  if (rows.length === 0) throw new InputError("it has headings, but no rows");
  const column =
    columns.name === undefined
      ? nameColumn({ headings, roles: {} }, rows)
      : columnCalled(String(columns.name), headings);
  return new Roster(
    headings,
    rows,
    rows.map((cells) => cells[column]),
    hasSemicolons,
  );
}

/** The headings are the first row that has most of the `wanted` ones, or else the first that is as wide as most. */
function headingRow({ sample }: Table, wanted: readonly string[]): number {
  const widths = sample.map(({ length }) => length).sort((a, b) => a - b);
  const scores = sample
    .slice(0, 30)
    .map(
      (cells) =>
        2 * wanted.filter((name) => cells.some((cell) => sameHeading(cell, name))).length +
        Number(cells.length >= widths[widths.length >> 1]),
    );
  return scores.indexOf(Math.max(...scores));
}

/** A table that need not hold numbers, so the delimiter is the one that finds most headings, or most cells among them. */
function tableIn({ bytes }: Lines, wanted: readonly string[]): Table {
  const scoreOf = (table: Table): number => {
    const headings = table.cells(headingRow(table, wanted));
    return (
      1e6 * wanted.filter((name) => headings.some((cell) => sameHeading(cell, name))).length +
      Math.min(1e5, headings.length)
    );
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
  // Only a table that is parted by blanks has its headings as words of one cell.
  return scoreOf(best) === 1 && wanted.length > 0 ? new Table(bytes, " ") : best;
}

/** Reads CSV, TSV, a workbook or a document of records. `wanted` are the headings that the user has named. */
export function readRoster(content: FileContent, hints: Hints, wanted: readonly string[]): Roster {
  const opened = openFile(content, hints);
  const document = "lines" in opened ? (opened.document ?? documentOf(opened.lines, hints)) : undefined;
  if (document) {
    if (document.holds === "distances") throw new InputError("it holds distances, and no row for each item");
    if (document.holds === "rows")
      return named(
        document.rows[0].map(cellOf),
        document.rows.slice(1).map((row) => row.map(cellOf)),
        hints,
      );
    const { headings, cellsOf } = document.fields.items();
    return named(
      headings,
      Array.from({ length: document.fields.count }, (_, row) => cellsOf(row)),
      hints,
    );
  }
  if ("table" in opened && opened.unknownCells) throw new InputError(opened.unknownCells);
  const table = "table" in opened ? opened.table : tableIn(opened.lines, wanted);
  const first = headingRow(table, wanted) + 1;
  if (table.length - first > MOST_ITEMS)
    throw new InputError(`a plan can have at most ${MOST_ITEMS} items, not ${table.length - first}`);
  const headings = [...table.cells(first - 1)];
  const rows = Array.from({ length: table.length - first }, (_, k) => {
    table.refuseIfWider(first + k, table.widthOf(first - 1), first - 1);
    while (headings.length < table.widthOf(first + k)) headings.push(`column ${headings.length + 1}`);
    return table.cells(first + k);
  });
  const roster = named(headings, rows, hints, table.delimiter === ";");
  roster.guesses.push(...opened.guesses.flatMap((guess) => (guess ? inWords(guess) : [])));
  if (first > 1)
    roster.guesses.push(
      `the headings are in ${table.unit} ${table.lineOf(first - 1)}, and what is above them is a title`,
    );
  return roster;
}

/** The values of a column, by row. */
export function byRow<Value>(rows: readonly number[], values: readonly Value[]): (row: number) => Value {
  const map = new Map(rows.map((row, k) => [row, values[k]]));
  return (row) => map.get(row) as Value;
}
