import { markOwn } from "../../problems/own-rows.ts";
import { tourAwaitingEnds } from "../../problems/tsp.ts";
import type { Found, Hints } from "../reading.ts";

/** Makes a tour of distances from a table, and says what is doubtful in them. NaN stands for those left to the other half. */
export function tourOfDistances(matrix: number[][], names: string[] | undefined, { name }: Hints): Found {
  const n = matrix.length;
  const zeros = { above: 0, below: 0 };
  let [minusOnes, negatives] = [0, 0];
  matrix.forEach((row, i) => {
    row[i] = 0;
    for (let j = 0; j < n; j++) {
      if (Number.isNaN(row[j])) row[j] = matrix[j][i];
      if (row[j] > 0 || i === j) continue;
      if (row[j] === 0) zeros[j > i ? "above" : "below"]++;
      else if (row[j] === -1) minusOnes++;
      else negatives++;
    }
  });
  const half = (n * (n - 1)) / 2;
  const zeroHalf =
    n > 2 && Math.max(zeros.above, zeros.below) === half && Math.min(zeros.above, zeros.below) < half / 2;
  const markedMissing = minusOnes > 0 && negatives === 0;
  for (let i = 0; i < n && (zeroHalf || markedMissing); i++) {
    for (let j = 0; j < n; j++) {
      if (zeroHalf && j > i === (zeros.above === half)) matrix[i][j] = matrix[j][i];
      if (markedMissing && matrix[i][j] === -1) matrix[i][j] = Infinity;
    }
  }
  return {
    problem: tourAwaitingEnds({ name, matrix: markOwn(matrix), names }),
    warnings: [
      zeroHalf && "one half of the matrix is all zeros, so it is taken to mirror the other",
      markedMissing && "−1 among the distances is taken to mean no road",
      negatives > 0 && "some distances are negative, and the tour will seek them out",
      !zeroHalf &&
        n > 3 &&
        zeros.above + zeros.below >= half &&
        "half of the distances or more are 0, and cost nothing: write NA where there is no road",
    ],
  };
}
