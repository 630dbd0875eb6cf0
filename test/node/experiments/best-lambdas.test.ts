import { expect, test } from "vitest";
import { bestLambdas } from "../../../src/node/experiments/landscape/best-lambdas.ts";

const cellsOf = (improvements, costs) =>
  costs.map((evaluationsPerImprovement, k) => ({ lambda: k + 1, improvements, evaluationsPerImprovement }));

test("the range of the best λ narrows as the improvements grow in number", () => {
  const costs = [14, 20, 22, 24, 80];
  // The one-sided quantile for four comparisons is 2.241, so at 36 improvements a ratio of 1.696 tells.
  expect(bestLambdas(cellsOf(36, costs))).toEqual({ least: 1, most: 3, evaluationsPerImprovement: 56 / 3 });
  expect(bestLambdas(cellsOf(3600, costs))).toEqual({ least: 1, most: 1, evaluationsPerImprovement: 14 });
  expect(bestLambdas(cellsOf(1, [5]))).toEqual({ least: 1, most: 1, evaluationsPerImprovement: 5 });
});
