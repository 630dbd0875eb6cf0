// Where in a table a matrix may stand: whole or half, with labels or without.
import { isNumber, toNumber } from "../numbers.ts";
import { Strength } from "../reading.ts";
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

const isValue = (cell = ""): boolean => isNumber(cell) || NO_ROAD.test(cell);
const isNothing = (cell = ""): boolean => toNumber(cell) === 0 || FILLER.test(cell) || NO_ROAD.test(cell);
const sameLabel = (a = "", b = ""): boolean => a.normalize() === b.normalize();

/** The row above, if it is one of labels: a word among them, or else one row too many, of different numbers. */
function labelsAbove(
  table: Table,
  { firstRow, left, n }: Omit<MatrixLayout, "strength" | "why">,
  halved: boolean,
): string[] | undefined {
  const above = table.sample[firstRow - 1] ?? [];
  const labels = above.length > n || (left === 1 && above[0] === "") || (halved && left === 1) ? above.slice(1) : above;
  const fits = labels.length === n || (halved && labels.length === n - 1);
  const distinct =
    labels.some((label) => !isValue(label) && !FILLER.test(label)) || new Set(labels).size === labels.length;
  return n > 1 && fits && distinct && labels.every(Boolean)
    ? labels
    : halved && above.length === n && above.every(Boolean)
      ? above
      : undefined;
}

function weigh(table: Table, firstRow: number, left: number, shape: Shape, cut: boolean): MatrixLayout | undefined {
  const rows = table.sample.slice(firstRow, firstRow + 40);
  const count = table.length - firstRow;
  const { rowShift, columnShift, ragged } = shape;
  const halved = shape !== WHOLE;
  const endsBare = columnShift === 1 && table.widthOf(table.length - 1) <= left;
  const n = cut ? rows[0].length - left : count + (endsBare ? 0 : rowShift + columnShift);
  const place = { firstRow, left, n, ...shape };
  const columnLabels = labelsAbove(table, place, halved);
  const isCount = (cells: string[]): boolean => cells.length === 1 && Number(cells[0]) === n;
  const titles = table.sample.slice(0, firstRow - (columnLabels ? 1 : 0));
  if (titles.some((cells) => !isCount(cells) && (countNumbers(cells) > 1 || cells.every(isValue)))) return undefined;
  if (rows[0].slice(left).filter((cell) => !isValue(cell) && !FILLER.test(cell)).length > rows[0].length / 3)
    return undefined;
  const firsts = rows.map(([first]) => first);
  const wordy = firsts.filter((cell) => !isValue(cell) && !FILLER.test(cell)).length > rows.length / 2;
  if (left === 0 ? wordy : !wordy && new Set(firsts).size < rows.length) return undefined;
  const diagonal = rowShift + columnShift > 0 ? [] : rows.slice(0, n).map((cells, i) => cells[columnOf(place, i, i)]);
  const emptyDiagonal = diagonal.every(isNothing);
  if (halved) {
    const isFilled = (cells: string[], i: number): boolean => {
      const [from, to] = rowShift === 1 ? [0, i + 1] : [i + 1, n];
      const filled = cells.slice(left).filter((cell) => !FILLER.test(cell)).length;
      const own = cells.slice(columnOf(place, i, from), columnOf(place, i, to));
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
    const fits =
      n > 2 &&
      labelled &&
      emptyDiagonal &&
      !zeroEdge &&
      rows.every(isFilled) &&
      rows.flat().filter(isValue).length > rows.length;
    return fits ? { ...place, columnLabels, strength: Strength.Structure, why: "its rows form a triangle" } : undefined;
  }
  const widest = Math.max(...rows.map(({ length }) => length)) - left;
  const lowerHalf = rows.every((cells, i) => [i, i + 1].includes(cells.length - left)) && n > 2 && emptyDiagonal;
  const usual = rows.filter(({ length }) => length - left === n).length >= rows.length / 2;
  if (!(usual || lowerHalf || (emptyDiagonal && widest === n)) || n < 1) return undefined;
  const matching =
    left === 1 &&
    firsts.filter((label) => columnLabels?.some((other) => sameLabel(label, other))).length > rows.length / 2;
  const symmetric = rows.every((cells, i) => rows.every((other, j) => cells[left + j] === other[left + i]));
  // A diagonal may hold a large number that stands for "not needed".
  const blocked =
    rows
      .slice(0, n)
      .every((cells, i) => cells.slice(left).every((cell) => !(toNumber(cell) > toNumber(diagonal[i])))) &&
    new Set(diagonal).size === 1;
  const numbersAsLabels = (left === 1 && !wordy) || columnLabels?.every(isValue);
  const [strength, why] = ((): [Strength, string] => {
    // An empty corner above an empty diagonal is more of that diagonal, unless the numbers beside it count up.
    const corner = matching ? table.sample[firstRow - 1][0] : "";
    const isCorner = !isValue(corner) && (corner !== diagonal[0] || countsUp(firsts));
    if (matching && (wordy || isCorner)) return [Strength.Certain, "its rows and columns have the same labels"];
    if (emptyDiagonal && (n > 3 || (columnLabels && !(n === 2 && numbersAsLabels))))
      return [Strength.Structure, "its diagonal is empty"];
    if (emptyDiagonal) return [n === 2 && numbersAsLabels ? Strength.Remote : Strength.Shape, "its diagonal is empty"];
    if (n > 3 && !numbersAsLabels && (symmetric || blocked))
      return [Strength.Structure, symmetric ? "it is symmetric" : "its diagonal is blocked"];
    return [Strength.Remote, "it is square"];
  })();
  return {
    ...place,
    columnLabels,
    strength: cut && strength > Strength.Remote ? (n > 3 || matching ? Strength.Likely : Strength.Remote) : strength,
    why,
  };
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
