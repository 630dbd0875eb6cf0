import { checkKeys, checkType } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { PERMUTATIONS } from "../../spaces/permutation.ts";
import { bestOrder } from "../dynamic-programming.ts";
import type { ProblemKind } from "../kind.ts";
import { copySquare, magnitudesOf, type Matrix, type MatrixInput, scaleFor, writeUnits } from "../matrix.ts";
import type { Model } from "../model.ts";

export interface LinearOrderingProblem {
  readonly type: "linear-ordering";
  readonly name: string;
  readonly n: number;
  readonly matrix: Matrix;
}

/** Maximise the sum above the diagonal of the matrix, with rows and columns reordered alike. */
export function linearOrdering(input: { matrix: MatrixInput; name?: string | undefined }): LinearOrderingProblem {
  checkKeys("linearOrdering option", input, ["matrix", "name"]);
  checkType("name", input.name, "string");
  const matrix = copySquare("matrix", input.matrix, { ignoreDiagonal: true });
  return { type: "linear-ordering", name: input.name ?? "linear-ordering", n: matrix.length, matrix };
}

function sumAboveDiagonal(matrix: MatrixInput, order: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < order.length; i++) {
    const row = matrix[order[i]];
    for (let j = i + 1; j < order.length; j++) sum += row[order[j]];
  }
  return sum;
}

function model({ n, matrix }: LinearOrderingProblem): Model {
  const { total, whole } = magnitudesOf(matrix);
  const scale = scaleFor(total, whole);
  const data = new Float64Array(n * n);
  const units = writeUnits(matrix, scale, data, 0);
  return {
    code: ProblemCode.LinearOrdering,
    size: n,
    scale,
    slack: whole ? 0 : n * n,
    defaultMove: "jump",
    data,
    score: (order) => sumAboveDiagonal(units, order),
    dynamicProgram(labels) {
      const gains = labels.map((item) => labels.map((other) => matrix[other][item]));
      const order = bestOrder(n, (before, _, item) => {
        let sum = 0;
        for (let other = 0; other < n; other++) sum += ((before >> other) & 1) * gains[item][other];
        return sum;
      });
      return order?.map((place) => labels[place]) ?? [];
    },
  };
}

export const linearOrderingKind: ProblemKind<LinearOrderingProblem> = {
  space: PERMUTATIONS,
  recheck: ({ matrix, name }) => linearOrdering({ matrix, name }),
  minimizes: () => false,
  localSearch: ({ n }) => ({ budget: Math.min(1000 * n * n * n, 6e8), leads: true }),
  value: ({ matrix }, solution) => sumAboveDiagonal(matrix, solution),
  identity: ({ matrix }) => [matrix],
  model,
};
