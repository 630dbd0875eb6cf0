import { digest } from "../../core/digest.ts";
import type { Matrix } from "../../problems/matrix.ts";
import { markOwn } from "../../problems/own-rows.ts";
import { tourAwaitingEnds } from "../../problems/tsp/tsp.ts";
import { unsettled } from "../faults.ts";
import type { Found, Hints, Note } from "../reading.ts";
import { cure, remark } from "../remarks.ts";

/** A diagonal of this or more, all alike and far above the rest, only says that no stop follows itself. */
const LEAST_BLOCKING = 999;

/** With this share of legs at 0, they are likely to be lookups that failed. */
const SUSPECT_ZEROS = 0.2;

export type Half = "upper" | "lower";

export const halfOf = (i: number, j: number): Half => (j > i ? "upper" : "lower");

function countIn(matrix: Matrix, test: (entry: number) => boolean): Record<Half, number> {
  const counts = { upper: 0, lower: 0 };
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (test(row[j]) && j !== i) counts[halfOf(i, j)]++;
  });
  return counts;
}

/** The half, if any, in which every entry passes a test. */
export function halfFilledWith(matrix: Matrix, test: (entry: number) => boolean): Half | undefined {
  const isFilled = (half: Half): boolean =>
    matrix.every((row, i) => row.every((entry, j) => j === i || halfOf(i, j) !== half || test(entry)));
  return matrix.length > 2 ? (["upper", "lower"] as const).find(isFilled) : undefined;
}

export function mirrorInto(matrix: number[][], half: Half): void {
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) if (j !== i && halfOf(i, j) === half) row[j] = matrix[j][i];
  });
}

/** For a whole matrix in which a program or a person may have filled the half that they left out. Returns a warning. */
export function mirrorFilledHalf(matrix: number[][], { mirror }: Hints): Note {
  if (!mirror) return undefined;
  const isZero = (entry: number): boolean => entry === 0;
  const missing = halfFilledWith(matrix, (entry) => entry === Infinity);
  const half = missing ?? halfFilledWith(matrix, isZero);
  if (!half) return undefined;
  const pairs = (matrix.length * (matrix.length - 1)) / 2;
  // Where the other half is mostly zeros too, they are what the user means.
  if (!missing && countIn(matrix, isZero)[half === "upper" ? "lower" : "upper"] >= pairs / 2) return undefined;
  mirrorInto(matrix, half);
  return remark(
    `one half of the matrix is all ${missing ? "missing" : "zeros"}, so it is taken to mirror the other`,
    cure("no-mirror", undefined, `if those legs ${missing ? "have no road" : "cost nothing"}`),
  );
}

function seemsSimilarities(matrix: Matrix): boolean {
  const [[first]] = matrix;
  const isGreatest = (row: readonly number[], i: number): boolean =>
    row[i] > 0 && row[i] < Infinity && row.every((entry) => entry <= row[i] || entry === Infinity);
  if (matrix.length < 3 || !matrix.every(isGreatest)) return false;
  const isFarAbove =
    /^9+$/.test(String(first)) || matrix.every((row) => row.every((entry) => entry >= first || 10 * entry <= first));
  return !(first >= LEAST_BLOCKING && matrix.every((row, i) => row[i] === first) && isFarAbove);
}

/** Of the legs between different places, the share that are 0. Two stops at one place are equally far from all others. */
function shareOfFreeLegs(matrix: Matrix): number {
  const places = [...new Map(matrix.map((row, stop) => [digest(row), stop])).values()];
  const zeros = places.reduce((count, i) => count + places.filter((j) => j !== i && matrix[i][j] === 0).length, 0);
  return zeros / (places.length * (places.length - 1));
}

/** Makes a tour of a whole matrix, and says what is doubtful in it. */
export function tourOfDistances(
  matrix: number[][],
  stops: { names?: string[]; display?: Matrix },
  { name, format }: Hints,
): Found {
  const n = matrix.length;
  const similarities = seemsSimilarities(matrix);
  let zeros = -n;
  let minusOnes = 0;
  let negatives = 0;
  matrix.forEach((row, i) => {
    row[i] = 0;
    for (let j = 0; j < n; j++) {
      if (row[j] > 0) continue;
      if (row[j] === 0) zeros++;
      else if (row[j] === -1) minusOnes++;
      else negatives++;
    }
  });
  const zeroShare = zeros / (n * (n - 1));
  const markedMissing = minusOnes > 0 && negatives === 0;
  for (const row of markedMissing ? matrix : []) for (let j = 0; j < n; j++) if (row[j] === -1) row[j] = Infinity;
  return {
    problem: tourAwaitingEnds({ name, matrix: markOwn(matrix), ...stops }),
    doubts: [
      similarities &&
        !format &&
        unsettled(
          "the diagonal holds the greatest entries, so these look like similarities, and not distances such as 1 − similarity",
          cure("format", "matrix", "if they are distances"),
        ),
    ],
    warnings: [
      markedMissing && "−1 among the distances is taken to mean no road",
      negatives > 0 && "some distances are negative, and the tour will seek them out",
      n > 3 &&
        zeroShare >= SUSPECT_ZEROS &&
        (zeroShare >= 0.5 || shareOfFreeLegs(matrix) >= SUSPECT_ZEROS) &&
        `${Math.round(100 * zeroShare)}% of the distances are 0, and cost nothing: write NA where there is no road`,
    ],
  };
}

/** The same for distances that were listed leg by leg. NaN stands for a leg that was not. */
export function tourOfLegs(matrix: number[][], names: string[], hints: Hints): Found {
  const anyBothWays = matrix.some((row, i) =>
    row.some((distance, j) => j !== i && !Number.isNaN(distance) && !Number.isNaN(matrix[j][i])),
  );
  const directed = anyBothWays || !hints.mirror;
  let missing = 0;
  matrix.forEach((row, i) => {
    for (let j = 0; j < row.length; j++) {
      if (j === i || !Number.isNaN(row[j])) continue;
      const isUnlisted = directed || Number.isNaN(matrix[j][i]);
      row[j] = isUnlisted ? Infinity : matrix[j][i];
      if (isUnlisted) missing++;
    }
  });
  const found = tourOfDistances(matrix, { names }, hints);
  return {
    ...found,
    guesses: [
      !directed &&
        remark(
          "each pair holds both ways, since none is listed both ways",
          cure("no-mirror", undefined, "to keep them one-way"),
        ),
    ],
    warnings: [
      missing > 0 && `${directed ? "legs" : "pairs"} that are not listed are taken to have no road: ${missing} in all`,
      ...(found.warnings ?? []),
    ],
  };
}
