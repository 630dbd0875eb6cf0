import { checkFinite, checkInteger, checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { markOwn, mayShare } from "./own-rows.ts";
import { toUnits } from "./tsp/distances/metrics.portable.ts";

export type Matrix = readonly (readonly number[])[];
export type MatrixInput = ArrayLike<ArrayLike<number>>;

export interface RowRules {
  /** The diagonal may hold anything, and becomes 0. */
  ignoreDiagonal?: boolean;
  /** Infinity may stand in it, and null means the same. */
  allowInfinity?: boolean;
}

/** A checked copy of rows of equal length. */
export function copyRows(name: string, rows: ArrayLike<unknown>, width: number, rules: RowRules = {}): number[][] {
  const { ignoreDiagonal, allowInfinity } = rules;
  const isSound = (row: number[], i: number): boolean => {
    if (!Array.isArray(row) || row.length !== width || (ignoreDiagonal && row[i] !== 0)) return false;
    for (let j = 0; j < width; j++)
      if (!Number.isFinite(row[j]) && !(allowInfinity && row[j] === Infinity)) return false;
    return true;
  };
  if (mayShare(rows, width) && rows.every(isSound)) return rows;
  const copies = Array.from(rows, (value, i) => {
    const row = checkList(`${name}[${i}]`, value);
    if (row.length !== width) throw new InputError(`${name}[${i}] has ${row.length} entries, where ${width} are due`);
    const copy = new Array<number>(width);
    for (let j = 0; j < width; j++) {
      const entry = ignoreDiagonal && i === j ? 0 : row[j];
      if (Number.isFinite(entry)) copy[j] = entry as number;
      else if (allowInfinity && (entry === null || entry === Infinity)) copy[j] = Infinity;
      else checkFinite(`${name}[${i}][${j}]`, entry);
    }
    return copy;
  });
  return markOwn(copies);
}

export function copySquare(name: string, value: unknown, rules?: RowRules): number[][] {
  const rows = checkList(name, value);
  checkInteger(`the order of ${name}`, rows.length, 1, LIMITS.matrixOrder);
  return copyRows(name, rows, rows.length, rules);
}

export function isSymmetric(matrix: Matrix): boolean {
  return matrix.every((row, i) => {
    for (let j = 0; j < i; j++) if (row[j] !== matrix[j][i]) return false;
    return true;
  });
}

/** Of the finite entries. */
export interface Magnitudes {
  largest: number;
  total: number;
  whole: boolean;
  anyInfinite: boolean;
}

export function magnitudesOf(matrix: Matrix): Magnitudes {
  let [largest, total, whole, anyInfinite] = [0, 0, true, false];
  for (const row of matrix) {
    for (let j = 0; j < row.length; j++) {
      const size = Math.abs(row[j]);
      anyInfinite ||= size === Infinity;
      if (size === Infinity) continue;
      if (size > largest) largest = size;
      total += size;
      whole &&= Number.isInteger(size);
    }
  }
  return { largest, total, whole, anyInfinite };
}

export function checkBound(bound: number): void {
  if (bound <= LIMITS.value) return;
  throw new InputError(
    `the numbers are too large to add exactly: a value could reach ${bound.toPrecision(2)}, and the limit is 2^51`,
  );
}

/** 1 for whole numbers; otherwise the greatest power of two that keeps `bound` within `room`. */
export function scaleFor(bound: number, whole: boolean, room: number = LIMITS.value): number {
  checkBound(bound);
  if (whole || bound === 0) return 1;
  let scale = 1;
  while (bound * scale > room) scale /= 2;
  while (bound * scale * 2 <= room && scale < 2 ** 400) scale *= 2;
  return scale;
}

/** Writes rows as whole units into `data`, and returns views of them. */
export function writeUnits(matrix: Matrix, scale: number, data: Float64Array, offset: number): Float64Array[] {
  let nonZero = 0;
  let coarse = 0;
  const rows = matrix.map((row, i) => {
    const units = data.subarray(offset + i * row.length, offset + (i + 1) * row.length);
    for (let j = 0; j < row.length; j++) {
      const entry = row[j];
      units[j] = toUnits(entry, scale) + 0;
      if (entry !== 0) nonZero++;
      if (Math.abs(units[j]) < 16 && units[j] !== entry * scale) coarse++;
    }
    return units;
  });
  if (coarse > nonZero / 2) {
    throw new InputError("the numbers span too wide a range to be compared: lower the largest, or use whole numbers");
  }
  return rows;
}
