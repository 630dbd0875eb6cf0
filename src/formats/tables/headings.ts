import { columnCalled, type Headed, sameHeading } from "../columns.ts";
import type { Columns, Role } from "../reading.ts";
import { isNumber } from "../text/numbers.ts";
import { countNumbers, type Table } from "./table.ts";

/** Whether some cells are 0, 1, 2, … or count up from any other whole number. */
export function countsUp(cells: readonly (string | undefined)[], from = Number(cells[0])): boolean {
  return Number.isInteger(from) && cells.every((cell, k) => isNumber(cell) && Number(cell) === from + k);
}

/** A row of headings, set right for the rows below it. */
export function headingsAt(table: Table, row: number): string[] {
  const cells = table.cells(row);
  const below = table.sample.slice(row + 1);
  const width = below[0]?.length ?? 0;
  if (cells[0] === "#" && cells.length > width) return cells.slice(1);
  // R leaves out the heading above its row names. Between commas, a numbered extra cell may be a decimal comma's doing.
  const firsts = below.map(([first]) => first);
  const hasRowNames =
    firsts.every((cell) => !isNumber(cell)) ||
    (countsUp(firsts, 1) && (table.delimiter !== "," || table.opensWith(row + 1, '"')));
  return below.length > 0 && below.every(({ length }) => length === cells.length + 1) && hasRowNames
    ? ["", ...cells]
    : cells;
}

/** The rows that may hold headings: those above the first with `numbers` numbers. */
export function headingRows({ sample }: Table, numbers = 2): number[] {
  const first = sample.findIndex((cells) => countNumbers(cells) >= numbers);
  return Array.from({ length: first < 0 ? Math.min(sample.length, 30) : first }, (_, row) => row);
}

/** Whether a row above the first with coordinates has a name where that has one, and empty cells in their place. */
export function couldBeStop(table: Table, row: number, firstRow: number, coordinates: readonly number[]): boolean {
  const isNamed = (cell: string, column: number): boolean =>
    cell === "" || (!coordinates.includes(column) && /\p{L}/u.test(table.text(firstRow, column)));
  return table.cells(row).every(isNamed) && (table.unit !== "line" || table.cellsIn(row) > 1);
}

export interface Layout extends Headed {
  firstRow: number;
}

/** Finds the columns that the user has named. `numeric` are the roles whose cells tell where the data begins. */
export function layoutByHand(table: Table, columns: Columns, numeric: readonly Role[]): Layout {
  const wanted = Object.entries(columns).map(([role, value]) => [role, String(value).trim()]);
  const byHeading = wanted.filter(([, value]) => !/^(\d+|none)$/.test(value));
  // pandas heads the columns of an array with 0, 1, 2, and no position is 0.
  const numbered =
    countsUp(table.cells(0).filter(Boolean), 0) &&
    (table.cells(0)[0] === "" || wanted.some(([, value]) => value === "0"));
  const shares = (row: number): number =>
    byHeading.filter(([, value]) => table.cells(row).some((cell) => sameHeading(cell, value))).length;
  const rows = [...table.sample.keys()].slice(0, 30);
  let headed = byHeading.length > 0 ? rows.reduce((best, row) => (shares(row) > shares(best) ? row : best)) : -1;
  if (numbered) headed = 0;
  let headings = headed < 0 ? [] : headingsAt(table, headed);
  const roles: Layout["roles"] = {};
  for (const [role, value] of wanted) roles[role as Role] = columnCalled(value, headings);
  if (headed >= 0) return { headings, firstRow: headed + 1, roles };
  const holdsData = (cells: string[]): boolean =>
    numeric.some((role) => /^[-+\u2212(]?[.,]?\d|^point|^[NSEW] ?\d+[°º]/i.test(cells[roles[role] ?? -1] ?? ""));
  let firstRow = table.firstRowWhere((cells) => cells.length > 1 && holdsData(cells));
  // A row with empty coordinates is a damaged stop. The headings are the last row above that fills their columns.
  headed = table.sample
    .slice(0, firstRow)
    .findLastIndex((cells) => numeric.every((role) => !(role in roles) || cells[roles[role] ?? -1]));
  if (headed >= 0) [firstRow, headings] = [headed + 1, headingsAt(table, headed)];
  const coordinates = numeric.flatMap((role) => roles[role] ?? []);
  while (headed < 0 && firstRow > 0 && couldBeStop(table, firstRow - 1, firstRow, coordinates)) firstRow--;
  return { headings, firstRow, roles };
}
