import { checkInteger } from "../base/checks.ts";
import { quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { tsp, type TspProblem } from "../problems/tsp.ts";
import { atLine, LineError } from "./lines.ts";
import { isNumber, NumberReader } from "./numbers.ts";
import { countNumbers, type Row, type Table } from "./table.ts";

/** What people write on the diagonal in place of a number. */
const NO_DISTANCE = /^([-–—x*∞]*|n\/?a|nan|inf(inity)?)$/i;

interface Layout {
  rows: readonly Row[];
  /** 1 if each row begins with a label. */
  offset: number;
  n: number;
  columnLabels?: readonly string[];
}

function layoutOf({ rows: all }: Table): Layout {
  let first = all.findIndex(
    (row) => countNumbers(row) >= 2 || (countNumbers(row) === 1 && row.cells.length <= 3 && all.length <= 3),
  );
  if (first < 0) throw new LineError(all[0].number, "expected a matrix, but no line holds two numbers");
  // Labels that are numbers: the corner is not one, and the rows below begin with them.
  const top = all[first].cells;
  const numberedHeader =
    !isNumber(top[0]) && top.slice(1, 3).every((label, k) => label === all[first + 1 + k]?.cells[0]);
  if (numberedHeader) first++;
  const rows = all.slice(first);
  if (rows.length === 0)
    throw new LineError(all[first - 1].number, "the file ends where the rows of the matrix are due");
  const offset = Number(numberedHeader || rows.every((row) => !isNumber(row.cells[0])));
  const n = rows[0].cells.length - offset;
  const above = all[first - 1]?.cells ?? [];
  const isHeader = n > 1 && (above.length === n || above.length === n + offset);
  const namesRows = offset === 0 || above.some((label) => rows.some((row) => row.cells[0] === label));
  return { rows, offset, n, columnLabels: isHeader && namesRows ? above.slice(-n) : undefined };
}

export function readMatrixTable(table: Table, name?: string): TspProblem {
  const { rows, offset, n, columnLabels } = layoutOf(table);
  atLine(rows[0], () => checkInteger("the order of the matrix", n, 1, LIMITS.matrixOrder));
  const reader = new NumberReader(table.semicolons);
  const matrix = rows.map(({ cells, number }, i) => {
    if (i === n) throw new LineError(number, `expected nothing after the ${n} rows of a matrix with ${n} columns`);
    const found = cells.length - offset;
    // The last row may end in an empty diagonal.
    if (found !== n && !(i === n - 1 && found === n - 1 && !isNumber(rows[0].cells[offset]))) {
      throw new LineError(number, `expected ${n} distances, found ${found}`);
    }
    if (offset === 1 && columnLabels && cells[0].normalize() !== columnLabels[i].normalize()) {
      throw new LineError(
        number,
        `expected the row of ${quote(columnLabels[i])}, as the columns have it, found ${quote(cells[0])}`,
      );
    }
    return Array.from({ length: n }, (_, j) =>
      i === j && NO_DISTANCE.test(cells[offset + j] ?? "") ? 0 : reader.read(cells[offset + j], number, "a distance"),
    );
  });
  if (rows.length < n)
    throw new LineError(rows[rows.length - 1].number, `the matrix ends after ${rows.length} of ${n} rows`);
  reader.finish();
  return tsp({ name, matrix, names: offset === 1 ? rows.map((row) => row.cells[0]) : columnLabels });
}

/** A table too wide for points is a matrix. A narrow one may be if its diagonal is empty, and is if it has labels too. */
export function looksLikeMatrix(table: Table): "yes" | "maybe" | "no" {
  const { rows, offset, n, columnLabels } = layoutOf(table);
  if (n > 3) return "yes";
  const emptyDiagonal = rows.length === n && rows.every((row, i) => !Number(row.cells[offset + i]?.replace(",", ".")));
  if (columnLabels && (emptyDiagonal || offset === 1)) return "yes";
  return emptyDiagonal ? "maybe" : "no";
}
