import { checkInteger } from "../../core/checks.ts";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { atLine, FileError, unsettled } from "../faults.ts";
import { type Fit, type Found, type Hints, Strength } from "../reading.ts";
import { cure } from "../remarks.ts";
import {
  type Half,
  halfFilledWith,
  halfOf,
  mirrorFilledHalf,
  mirrorInto,
  tourOfDistances,
} from "../stops/distances.ts";
import { isNumber } from "../text/numbers.ts";
import { countsUp } from "./headings.ts";
import { columnOf, FILLER, type MatrixLayout, matrixLayouts, mayHaveNumberedLabels, NO_ROAD } from "./matrix-layout.ts";
import type { Table } from "./table.ts";

/** Labels that a program made up, such as 0, 1, 2 or V1, V2, V3. */
function areSerial(labels: readonly string[]): boolean {
  return countsUp(labels.map((label) => label.replace(/^[VX]/, "")));
}

function namesOf(table: Table, { firstRow, left, n, rowShift, columnLabels }: MatrixLayout): string[] | undefined {
  const rowLabels = Array.from({ length: left * (table.length - firstRow) }, (_, row) => table.text(firstRow + row, 0));
  if (left === 0 || (columnLabels?.length === n && areSerial(rowLabels) && !areSerial(columnLabels))) {
    return columnLabels?.length === n && !areSerial(columnLabels) ? columnLabels : undefined;
  }
  if (rowLabels.length < n)
    return (
      columnLabels &&
      (rowShift === 1 ? [columnLabels[0], ...rowLabels] : [...rowLabels, columnLabels[columnLabels.length - 1]])
    );
  const normal = columnLabels?.length === n ? columnLabels.map((label) => label.normalize()) : [];
  const row = rowLabels.findIndex((label, i) => label.normalize() !== normal[i]);
  // Labels that both sides share must come in one order. R's own headings for numbers are not shared.
  if (
    row >= 0 &&
    rowLabels.some((label) => normal.includes(label.normalize())) &&
    !(areSerial(rowLabels) && areSerial(normal))
  ) {
    throw new FileError(
      table.lineOf(firstRow + row),
      `expected the row of ${quote(normal[row])}, as the columns have it, found ${quote(rowLabels[row])}`,
    );
  }
  return rowLabels;
}

function hasGaps(matrix: number[][]): boolean {
  return matrix.some((row, i) => {
    for (let j = 0; j < row.length; j++) if (Number.isNaN(row[j]) && j !== i) return true;
    return false;
  });
}

function refuseGaps(table: Table, layout: MatrixLayout, matrix: number[][], blankHalf: Half | undefined): void {
  matrix.forEach((row, i) => {
    const j = row.findIndex((entry, column) => Number.isNaN(entry) && column !== i && halfOf(i, column) !== blankHalf);
    if (j < 0) return;
    throw new FileError(
      table.lineOf(layout.firstRow + Math.max(0, i - layout.rowShift)),
      `expected ${blankHalf ? "more" : layout.n} distances, but column ${columnOf(layout, i, j) + 1} has none: write NA where there is no road`,
    );
  });
}

function readMatrix(table: Table, layout: MatrixLayout, hints: Hints): Found {
  const { firstRow, left, n, rowShift, columnShift, ragged } = layout;
  const count = table.length - firstRow;
  atLine({ number: table.lineOf(firstRow) }, () => checkInteger("the order of the matrix", n, 1, LIMITS.matrixOrder));
  if (count > n)
    throw new FileError(
      table.lineOf(firstRow + n),
      `it is not square: a matrix of distances with ${n} columns has ${n} rows, and this has ${count}`,
    );
  const reader = table.newReader();
  const halved = rowShift + columnShift > 0 || ragged;
  const matrix = Array.from({ length: n }, (_, i) => {
    const entries = new Array<number>(n).fill(NaN);
    const row = firstRow + i - rowShift;
    if (i < rowShift || row >= table.length) return entries;
    // The last row may end in an empty diagonal, if the first begins with one.
    const isCut = i === n - 1 && !halved && table.widthOf(row) === left + i && isNumber(table.text(firstRow, left));
    if (table.widthOf(row) > columnOf(layout, i, n) || isCut) {
      throw new FileError(
        table.lineOf(row),
        `expected ${columnOf(layout, i, n) - left} distances, found ${table.widthOf(row) - left}`,
      );
    }
    for (let j = ragged || columnShift === 1 ? i + columnShift : 0; j < n; j++) {
      const column = columnOf(layout, i, j);
      entries[j] = table.scan(reader, row, column);
      if (!Number.isNaN(entries[j])) continue;
      const cell = table.text(row, column);
      if (!FILLER.test(cell)) entries[j] = NO_ROAD.test(cell) ? Infinity : reader.readDistance(cell, table.lineOf(row));
    }
    return entries;
  });
  if (count < n && !halved)
    throw new FileError(table.lineOf(table.length - 1), `the matrix ends after ${count} of ${n} rows`);
  // R writes NA for the half that it leaves out, which is for mirrorFilledHalf to weigh.
  const isWhole = !hasGaps(matrix);
  const blankHalf = isWhole ? undefined : halfFilledWith(matrix, (entry) => !(entry < Infinity));
  if (blankHalf && !hints.mirror)
    throw new InputError("one half of the matrix is empty, and is not to be mirrored: write NA where there is no road");
  if (!isWhole) refuseGaps(table, layout, matrix, blankHalf);
  if (blankHalf) mirrorInto(matrix, blankHalf);
  const mirrored = blankHalf ? undefined : mirrorFilledHalf(matrix, hints);
  const found = tourOfDistances(matrix, { names: namesOf(table, layout) }, hints);
  const numbers = layout.columnLabels?.every(isNumber) && left === 0 ? layout.columnLabels : undefined;
  return {
    ...found,
    unit: reader.distanceUnit,
    guesses: [
      blankHalf && "the empty half of the matrix mirrors the other",
      numbers && "the first row numbers the columns",
    ],
    warnings: [
      reader.finish(),
      mirrored,
      numbers &&
        !countsUp(numbers) &&
        `line ${table.lineOf(firstRow - 1)} is taken for the ids of the stops, and not for distances, since there is one row too many`,
      ...(found.warnings ?? []),
    ],
  };
}

export function matrixFit(table: Table, hints: Hints): Fit {
  const labels = hints.columns.name;
  const layouts = matrixLayouts(table).filter(({ left }) => labels === undefined || left === Number(labels !== "none"));
  const [layout] = layouts;
  return {
    format: "matrix",
    strength: Math.max(
      layout?.strength ?? Strength.Remote,
      layout?.n > 3 && layout.n === table.length - layout.firstRow ? Strength.Likely : Strength.Remote,
    ),
    as: `a matrix of distances (${layout?.why})`,
    read() {
      const widest = table.widthOf(table.length - 1);
      if (!layout)
        throw new FileError(
          table.lineOf(0),
          `expected a square matrix or half of one, found ${table.length} rows of about ${widest} cells`,
        );
      if (layout.strength === Strength.Remote && !hints.format && table.length - layout.firstRow <= layout.n) {
        throw unsettled(
          "it is square, but its diagonal is not that of distances",
          cure("format", "matrix", "for a tour"),
          cure("format", "flow-shop", "for jobs by machines"),
        );
      }
      if (labels === undefined && mayHaveNumberedLabels(table, layout)) {
        throw unsettled(
          "its first row and column could be labels or distances",
          cure("columns", "name=1", "for labels"),
          cure("columns", "name=none", "for distances"),
        );
      }
      return readMatrix(table, layout, hints);
    },
  };
}
