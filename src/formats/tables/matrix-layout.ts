// Where in a table a matrix may stand: whole or half, with labels or without.
import { Strength } from "../reading.ts";
import { hasThousands, isDuration, isNumber, toNumber } from "../text/numbers.ts";
import { countsUp } from "./headings.ts";
import { countNumbers, type Table } from "./table.ts";

export const NO_ROAD = /^(null|none|#?n\/?a|nan|\+?inf(inity)?|∞)$/i;
/** What people write in place of a distance that is not needed: on the diagonal, or in the other half. */
export const FILLER = /^[-–—x*.\\]*$/i;

export interface MatrixLayout {
  firstRow: number;
  /** 1 if each row begins with a label. */
  left: number;
  n: number;
  /** 1 where a half without its diagonal has no first row, or no first column. */
  rowShift: number;
  columnShift: number;
  /** Whether the rows of an upper half are pushed to the left. */
  ragged: boolean;
  columnLabels?: string[];
  strength: Strength;
  why: string;
}

type Shape = Pick<MatrixLayout, "rowShift" | "columnShift" | "ragged">;

const WHOLE: Shape = { rowShift: 0, columnShift: 0, ragged: false };
const HALVES: Shape[] = [
  { ...WHOLE, rowShift: 1 },
  { ...WHOLE, columnShift: 1 },
  { ...WHOLE, ragged: true },
  { ...WHOLE, ragged: true, columnShift: 1 },
];

/** The table's column for an entry of the matrix. */
export function columnOf({ left, columnShift, ragged }: Shape & { left: number }, i: number, j: number): number {
  return left + j - columnShift - (ragged ? i : 0);
}

export const isValue = (cell = ""): boolean =>
  isNumber(cell) || hasThousands(cell) || isDuration(cell) || NO_ROAD.test(cell);
const isNothing = (cell = ""): boolean =>
  toNumber(cell) === 0 || /^0+(:00)+$|^0s$/.test(cell) || FILLER.test(cell) || NO_ROAD.test(cell);
const sameLabel = (a = "", b = ""): boolean => a.normalize() === b.normalize();

const isWord = (cell: string): boolean => !isValue(cell) && !FILLER.test(cell);

/** A layout yet to be weighed, with the first of its rows. */
interface Candidate extends Omit<MatrixLayout, keyof Verdict> {
  rows: string[][];
  /** The first cell of each of those, and whether most of them are words. */
  firsts: string[];
  wordy: boolean;
  diagonal: string[];
}

type Verdict = Pick<MatrixLayout, "strength" | "why">;

/** The row above, if it is one of labels: a word among them, or else one row too many, of different numbers. */
function labelsAbove(above: string[], left: number, n: number, halved: boolean): string[] | undefined {
  const hasCorner = above.length > n || (left === 1 && (above[0] === "" || halved));
  const labels = hasCorner ? above.slice(1) : above;
  const fits = labels.length === n || (halved && labels.length === n - 1);
  const distinct = labels.some(isWord) || new Set(labels).size === labels.length;
  if (n > 1 && fits && distinct && labels.every(Boolean)) return labels;
  return halved && above.length === n && above.every(Boolean) ? above : undefined;
}

/** A row of numbers above a matrix must show that it holds labels, and is not one row of data too many. */
function numbersAreLabels(
  table: Table,
  { firstRow, left }: Pick<Candidate, "firstRow" | "left">,
  labels: string[],
  firsts: string[],
): boolean {
  const above = table.sample[firstRow - 1];
  const corner = above.length > labels.length ? above[0] : "";
  if (left === 1 && firsts.filter((first) => labels.includes(first)).length > firsts.length / 2) return true;
  // Below headings of its own it is data.
  if ((table.sample[firstRow - 2]?.filter(isWord).length ?? 0) >= labels.length && labels.length > 1) return false;
  if (countsUp(labels) || (left === 1 && !isWord(corner))) return true;
  return (
    left === 0 && labels.every((label, k) => /^\d+$/.test(label) && (k === 0 || Number(label) > Number(labels[k - 1])))
  );
}

/** Undefined unless only labels and titles lie outside the matrix. A `cut` one takes its order from its first row. */
function candidateAt(table: Table, firstRow: number, left: number, shape: Shape, cut: boolean): Candidate | undefined {
  const rows = table.sample.slice(firstRow, firstRow + 40);
  const shifts = shape.rowShift + shape.columnShift;
  const endsBare = shape.columnShift === 1 && table.widthOf(table.length - 1) <= left;
  const n = cut ? rows[0].length - left : table.length - firstRow + (endsBare ? 0 : shifts);
  const columnLabels = labelsAbove(table.sample[firstRow - 1] ?? [], left, n, shape !== WHOLE);
  const isCount = (cells: string[]): boolean => cells.length === 1 && Number(cells[0]) === n;
  const titles = table.sample.slice(0, firstRow - (columnLabels ? 1 : 0));
  if (titles.some((cells) => !isCount(cells) && (countNumbers(cells) > 1 || cells.every(isValue)))) return undefined;
  if (rows[0].slice(left).filter(isWord).length > rows[0].length / 3) return undefined;
  const firsts = rows.map(([first]) => first);
  if (columnLabels?.every(isValue) && !numbersAreLabels(table, { firstRow, left }, columnLabels, firsts))
    return undefined;
  const wordy = firsts.filter(isWord).length > rows.length / 2;
  if (left === 0 ? wordy : !wordy && new Set(firsts).size < rows.length) return undefined;
  const place = { firstRow, left, n, ...shape };
  const diagonal = shifts > 0 ? [] : rows.slice(0, n).map((cells, i) => cells[columnOf(place, i, i)]);
  return { ...place, columnLabels, rows, firsts, wordy, diagonal };
}

function weighHalf(candidate: Candidate): Verdict | undefined {
  const { left, n, rowShift, columnShift, ragged, columnLabels, rows, firsts, wordy, diagonal } = candidate;
  const isFilled = (cells: string[], i: number): boolean => {
    const [from, to] = rowShift === 1 ? [0, i + 1] : [i + 1, n];
    const filled = cells.slice(left).filter((cell) => !FILLER.test(cell)).length;
    const own = cells.slice(columnOf(candidate, i, from), columnOf(candidate, i, to));
    return (
      own.length === to - from &&
      own.filter(isValue).length >= own.length - 1 &&
      own.every(Boolean) &&
      filled <= own.length + 1 - rowShift - columnShift
    );
  };
  // With a zero at the end of each row, it is a whole matrix of which a half is empty.
  const zeroEdge = !ragged && rows.every((cells, i) => isNothing(cells[left + i]));
  const labelled = left === 0 || wordy || columnLabels !== undefined || countsUp(firsts);
  const isTriangle = n > 2 && diagonal.every(isNothing) && !zeroEdge && rows.every(isFilled);
  if (!isTriangle || !labelled || rows.flat().filter(isValue).length <= rows.length) return undefined;
  return { strength: Strength.Structure, why: "its rows form a triangle" };
}

function isSquare({ left, n, rows, diagonal }: Candidate): boolean {
  const widths = rows.map(({ length }) => length - left);
  if (n < 1) return false;
  if (widths.filter((width) => width === n).length >= rows.length / 2) return true;
  const isLowerHalf = n > 2 && widths.every((width, i) => width === i || width === i + 1);
  return diagonal.every(isNothing) && (isLowerHalf || Math.max(...widths) === n);
}

function hasMatchingLabels({ left, columnLabels = [], firsts }: Candidate): boolean {
  const isShared = (label: string): boolean => columnLabels.some((other) => sameLabel(label, other));
  return left === 1 && firsts.filter(isShared).length > firsts.length / 2;
}

/** What the entries say, apart from labels. */
function weighEntries({ left, n, columnLabels, rows, wordy, diagonal }: Candidate): Verdict {
  const numbersAsLabels = (left === 1 && !wordy) || columnLabels?.every(isValue);
  if (diagonal.every(isNothing) || diagonal.every((cell) => toNumber(cell) === -1)) {
    const why = "its diagonal is empty";
    if (n === 2 && numbersAsLabels) return { strength: Strength.Remote, why };
    return { strength: n > 3 || columnLabels ? Strength.Structure : Strength.Shape, why };
  }
  const symmetric = rows.every((cells, i) => rows.every((other, j) => cells[left + j] === other[left + i]));
  // A diagonal may hold a large number that stands for "not needed".
  const isGreatest = (entry: string, i: number): boolean =>
    rows[i].slice(left).every((cell) => !(toNumber(cell) > toNumber(entry)));
  const blocked = diagonal.every(isGreatest) && new Set(diagonal).size === 1;
  if (n <= 3 || numbersAsLabels || !(symmetric || blocked)) return { strength: Strength.Remote, why: "it is square" };
  return { strength: Strength.Structure, why: symmetric ? "it is symmetric" : "its diagonal is blocked" };
}

function weighWhole(table: Table, candidate: Candidate): Verdict | undefined {
  if (!isSquare(candidate)) return undefined;
  if (!hasMatchingLabels(candidate)) return weighEntries(candidate);
  const { firstRow, firsts, wordy, diagonal } = candidate;
  // An empty corner above an empty diagonal is more of that diagonal, unless the numbers beside it count up.
  const [corner] = table.sample[firstRow - 1];
  const isCorner = !isValue(corner) && (corner !== diagonal[0] || countsUp(firsts));
  return wordy || isCorner
    ? { strength: Strength.Certain, why: "its rows and columns have the same labels" }
    : weighEntries(candidate);
}

function weigh(table: Table, firstRow: number, left: number, shape: Shape, cut: boolean): MatrixLayout | undefined {
  const candidate = candidateAt(table, firstRow, left, shape, cut);
  const verdict = candidate && (shape === WHOLE ? weighWhole(table, candidate) : weighHalf(candidate));
  if (!verdict) return undefined;
  if (!cut) return { ...candidate, ...verdict };
  // One with too few or too many rows is at best a damaged matrix.
  const { n, rows } = candidate;
  const hasRowTooMany =
    n > 2 && table.length - firstRow === n + 1 && rows.slice(1).every((cells, i) => isNothing(cells[left + i]));
  const isLikely = hasRowTooMany || (verdict.strength > Strength.Remote && (n > 3 || hasMatchingLabels(candidate)));
  return { ...candidate, ...verdict, strength: isLikely ? Strength.Likely : Strength.Remote };
}

/** Every layout that the table may have, the likeliest first. */
export function matrixLayouts(table: Table): MatrixLayout[] {
  const numeric = table.sample.findIndex((cells) => cells.filter(isValue).length >= 2);
  const last = Math.min(table.sample.length - 1, numeric < 0 ? 4 : numeric + 1);
  const layouts: MatrixLayout[] = [];
  for (const cut of [false, true]) {
    for (let firstRow = Math.max(0, last - 4); firstRow <= last; firstRow++) {
      for (const left of [0, 1]) {
        for (const shape of cut ? [WHOLE] : [WHOLE, ...HALVES]) {
          const layout = weigh(table, firstRow, left, shape, cut);
          if (layout) layouts.push(layout);
        }
      }
    }
  }
  return layouts.sort((a, b) => b.strength - a.strength);
}

/** Whether the first row and the first column count up alike, as numbered labels with 0 in their corner do. */
export function mayHaveNumberedLabels(table: Table, { firstRow, left, n }: MatrixLayout): boolean {
  const [top, ...rows] = table.sample.slice(firstRow);
  const labels = top.slice(1);
  const rising = labels.every((label, k) => /^\d+$/.test(label) && (k === 0 || Number(label) > Number(labels[k - 1])));
  if (
    left === 1 ||
    n < 4 ||
    rows.length < 3 ||
    !(countsUp(labels) || (rising && top[0] === "")) ||
    !rows.every(([first], i) => first === top[i + 1])
  )
    return false;
  // Four stops may by chance be 1, 2 and 3 from the first, but then they are not far from each other.
  if (n === 4 && toNumber(rows[0][2]) < 10) return false;
  // Stops in a row, one apart, give the same.
  return toNumber(rows[0][2]) !== 1 || toNumber(rows[0][3]) !== 2;
}
