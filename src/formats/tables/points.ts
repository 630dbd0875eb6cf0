import { checkInteger } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Matrix } from "../../problems/matrix.ts";
import { labelOf, wordsOf } from "../columns.ts";
import { atLine, FileError } from "../faults.ts";
import { type Fit, type Found, type Hints, Strength } from "../reading.ts";
import { namesAxes } from "../stops/columns.ts";
import { AXES, tourOfPoints } from "../stops/coordinates.ts";
import { nameColumn } from "../stops/names.ts";
import { layoutByHand } from "./headings.ts";
import { hasOwnHeadings } from "./own.ts";
import { guessedLayout, namedLayout, type TableLayout } from "./point-columns.ts";
import { countNumbers, type Table } from "./table.ts";

export const TOTALS = /^((grand |sub)?totals?|sum|average|mean|summe|gesamt):?$/i;

/** The rows by which a column of names is judged. */
const MOST_JUDGED = 5000;

/** The rows that are stops. One that opens with # is a comment, unless it has coordinates. */
function itemRows(table: Table, firstRow: number, columns: number[]): Int32Array {
  const rows = new Int32Array(Math.min(table.length - firstRow, LIMITS.points + 1));
  const isPlaced = (cells: string[]): boolean =>
    countNumbers(cells) >= 2 ||
    (table.delimiter !== " " && columns.every((column) => column < 0 || /\d/.test(cells[column] ?? "")));
  let count = 0;
  for (let row = firstRow; row < table.length; row++) {
    if (!table.opensWith(row, "#") || isPlaced(table.cells(row))) rows[count++] = row;
  }
  if (count === 0) throw new InputError("it has headings, but no rows");
  atLine({ number: table.lineOf(table.length - 1) }, () =>
    checkInteger("the number of points", count, 1, LIMITS.points),
  );
  return rows.subarray(0, count);
}

/** Ids mostly rise, and then need not be kept. */
function checkIds(table: Table, rows: Int32Array, column: number): void {
  const reader = table.newReader();
  let last = -Infinity;
  const rises = (row: number): boolean => {
    const before = last;
    last = table.scan(reader, row, column);
    return before < last;
  };
  if (rows.every(rises)) return;
  const seen = new Set<string>();
  for (const row of rows) {
    const id = table.text(row, column);
    if (id !== "" && seen.has(id)) throw new FileError(table.lineOf(row), `the id ${quote(id)} occurs twice`);
    seen.add(id);
  }
}

/** Whether a coordinate of the last point is the sum or the mean of those before it, as far as its digits tell. */
function sumsUp(points: Matrix): boolean {
  const last = points[points.length - 1];
  return last.some((stated, axis) => {
    const sum = points.reduce((total, point) => total + point[axis], -stated);
    const rounding = 10 ** -(String(Number(stated.toPrecision(10))).split(".")[1]?.length ?? 0);
    return [sum, sum / (points.length - 1)].some((value) => Math.abs(value - stated) < rounding);
  });
}

/** A spreadsheet may hold a sum below its stops, but Total is also a filling station. Returns a warning for that. */
function checkLastRow(table: Table, rows: Int32Array, { problem }: Found): string | undefined {
  const last = rows[rows.length - 1];
  const word = table.cells(last).find((cell) => TOTALS.test(cell));
  if (word === undefined) return undefined;
  if (problem.type === "tsp" && problem.points && sumsUp(problem.points))
    throw new FileError(
      table.lineOf(last),
      "the last row holds the total or the mean of the others, and is no stop: remove it",
    );
  return `the last row, ${quote(word)}, is taken for a stop, since its coordinates are no total of the others`;
}

function refuseRepeatedIds(table: Table, rows: Int32Array, headings: string[]): void {
  const id = headings.findIndex((heading) => wordsOf(heading).join() === "id");
  if (id >= 0) checkIds(table, rows, id);
}

function readPoints(table: Table, layout: TableLayout, hints: Hints): Found {
  const { headings, firstRow } = layout;
  const columns = AXES.map((role) => layout.roles[role] ?? -1);
  const rows = itemRows(table, firstRow, columns);
  const byHand = "name" in hints.columns ? layoutByHand(table, { name: hints.columns.name }, []).roles.name : undefined;
  const roles = {
    ...layout.roles,
    name:
      byHand ??
      nameColumn(
        layout,
        Array.from(rows.subarray(0, MOST_JUDGED), (row) => table.cells(row)),
      ),
  };
  const due = headings.length || Math.max(table.widthOf(rows[0]), ...columns.map((column) => column + 1));
  const headed = headings.length > 0 ? firstRow - 1 : undefined;
  let width = due;
  const found = tourOfPoints(table, rows, { ...layout, roles }, hints, (row) => {
    table.refuseIfWider(row, due, headed);
    width = Math.max(width, table.widthOf(row));
  });
  const isOwn = hasOwnHeadings(headings);
  if (!isOwn) refuseRepeatedIds(table, rows, headings);
  const labels = Array.from({ length: width }, (_, column) => labelOf(layout, column));
  const comments = table.length - firstRow - rows.length;
  return {
    ...found,
    guesses: [
      ...(found.guesses ?? []),
      comments > 0 && `lines that begin with # and have no coordinates are comments: ${comments} in all`,
    ],
    warnings: [...(found.warnings ?? []), !isOwn && checkLastRow(table, rows, found)],
    items: { headings: labels, delimiter: table.delimiter, cellsOf: (stop) => table.cells(rows[stop]) },
  };
}

export function pointFit(table: Table, hints: Hints): Fit {
  const fit = (strength: Strength, why: string, layoutOf: () => TableLayout): Fit => ({
    format: "points",
    strength,
    as: `points (${why})`,
    read: () => readPoints(table, layoutOf(), hints),
  });
  if (namesAxes(hints.columns))
    return fit(Strength.Certain, "its columns were named", () => layoutByHand(table, hints.columns, AXES));
  const named = namedLayout(table);
  if (named) return fit(Strength.Words, "its headings name coordinates", named);
  const counted = table.sample.some(
    (cells, row) =>
      cells.length === 1 && Number(cells[0]) === table.length - row - 1 && table.cells(row + 1).length <= 3,
  );
  const narrow = table.sample.filter((cells) => countNumbers(cells) > 3).length <= table.sample.length / 4;
  const whenNarrow = counted && table.length > 4 ? Strength.Structure : Strength.Shape;
  return fit(narrow ? whenNarrow : Strength.Remote, "it has two columns of numbers", () => guessedLayout(table));
}
