import { checkInteger } from "../base/checks.ts";
import { LIMITS } from "../base/limits.ts";
import { linearOrdering, type LinearOrderingProblem } from "../problems/linear-ordering.ts";
import { qap, type QapProblem } from "../problems/qap.ts";
import { atLine, fieldsOf, type Line } from "./lines.ts";
import { NumberStream, splitHeader } from "./numbers.ts";

/** QAPLIB and LOLIB alike: n, then so many square matrices whose rows wrap. */
function readSquares(
  lines: readonly Line[],
  names: string[],
  options: { extras: boolean; trailer: boolean },
): number[][][] {
  const { header, sizes, body } = splitHeader(lines, "the size n");
  const n = atLine(header, () => checkInteger("the size n", sizes[0], 1, LIMITS.matrixOrder));
  const stream = new NumberStream([header, ...body]);
  // Up to two numbers after n are remarks (a best value, a bound); more are the start of the matrix.
  const remarks = options.extras && fieldsOf(header).length <= 3 ? sizes.length : 1;
  for (let k = 0; k < remarks; k++) stream.next("the size n");
  const matrices = names.map((name) => stream.rows(n, () => n, name));
  stream.finish(`${names.at(-1)} of order ${n}`, options.trailer);
  return matrices;
}

export function readQaplib(lines: readonly Line[], name?: string): QapProblem {
  const [flow, distance] = readSquares(lines, ["the first matrix", "the second matrix"], {
    extras: true,
    trailer: false,
  });
  return qap({ flow, distance, name });
}

export function readLolib(lines: readonly Line[], name?: string): LinearOrderingProblem {
  const [matrix] = readSquares(lines, ["the matrix"], { extras: false, trailer: true });
  return linearOrdering({ matrix, name });
}
