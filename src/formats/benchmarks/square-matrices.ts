import { checkInteger } from "../../core/checks.ts";
import { LIMITS } from "../../core/limits.ts";
import { isSymmetric, type Matrix } from "../../problems/matrix.ts";
import { linearOrdering } from "../../problems/ordering/linear-ordering.ts";
import { qap } from "../../problems/qap/qap.ts";
import { atLine } from "../faults.ts";
import type { Found, Hints } from "../reading.ts";
import { cure, remark } from "../remarks.ts";
import { fieldsOf, type Line, type Lines } from "../text/lines.ts";
import { isAllNumbers, NumberStream, splitHeader } from "../text/number-stream.ts";
import { isNumber } from "../text/numbers.ts";

/** QAPLIB and LOLIB alike: n, then so many square matrices whose rows wrap. */
function readSquares(lines: Lines, names: string[], isTrailer: (line: Line, index: number) => boolean): number[][][] {
  const { header, sizes } = splitHeader(lines, "the size n");
  const n = atLine(header, () => checkInteger("the size n", sizes[0], 1, LIMITS.matrixOrder));
  const stream = new NumberStream(lines.from(header));
  // In QAPLIB up to two numbers after n are remarks (a best value, a bound); more are the start of the matrix.
  const remarks = names.length === 2 && sizes.length <= 3 ? sizes.length : 1;
  for (let k = 0; k < remarks; k++) stream.next("the size n");
  const matrices = names.map((name) => stream.rows(n, () => n, name));
  stream.finish(`${names.at(-1)} of order ${n}`, isTrailer);
  return matrices;
}

export function readQaplib(lines: Lines, { name }: Hints): Found {
  let note: string | undefined;
  const [flow, distance] = readSquares(lines, ["the first matrix", "the second matrix"], (line, index) => {
    note = `the lone ${line.text} after the matrices is a best known value, and no data`;
    return index === 0 && line.fieldCount === 1 && isAllNumbers(line);
  });
  return { problem: qap({ flow, distance, name }), guesses: [note] };
}

/** Only distances have a diagonal that is marked, with −1 or a large number all along it. */
export function readLolib(lines: Lines, { name, format }: Hints): Found & { hasMarkedDiagonal: boolean } {
  const [matrix] = readSquares(
    lines,
    ["the matrix"],
    (line) => !isNumber(fieldsOf(line)[0]) || /\p{L}{2}/u.test(line.text),
  );
  const hasMarkedDiagonal = matrix.every(
    (row, i) => row[i] === matrix[0][0] && (row[i] === -1 || (row[i] > 0 && row[i] === Math.max(...row))),
  );
  for (const [i, row] of matrix.entries()) row[i] = 0;
  return {
    hasMarkedDiagonal,
    problem: linearOrdering({ matrix, name }),
    guesses: [
      !format && remark("a size and one matrix are a linear ordering", cure("format", "matrix", "for distances")),
    ],
    warnings: [
      matrix.length > 2 && isSymmetric(matrix) && "the matrix is symmetric, so every order has the same value",
    ],
  };
}

/** How far a matrix is from its mirror image: 0 for a symmetric one, and near 1 for a typical linear ordering. */
export function lopsidedness(matrix: Matrix): number {
  let [differences, sums] = [0, 0];
  matrix.forEach((row, i) => {
    for (let j = 0; j < i; j++) {
      differences += Math.abs(row[j] - matrix[j][i]);
      sums += Math.abs(row[j]) + Math.abs(matrix[j][i]);
    }
  });
  return differences / sums || 0;
}

/** Distances are seldom 0 off the diagonal. */
export function hasFewZeros(matrix: Matrix): boolean {
  const zeros = matrix.reduce((count, row) => count + row.filter((entry) => entry === 0).length - 1, 0);
  return matrix.length > 2 && zeros < (matrix.length * (matrix.length - 1)) / 4;
}
