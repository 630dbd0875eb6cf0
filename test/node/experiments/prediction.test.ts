import { expect, test } from "vitest";
import { predict } from "../../../src/entries/experiments.ts";
import { solve, sorting } from "../../../src/entries/index.ts";
import { bestLambda } from "../../../src/node/experiments/prediction/iteration.ts";

test("RLS on two items is right from the start or after one move", () => {
  expect([1, 2].map((n) => predict({ n, algorithm: "rls" }).evaluations)).toEqual([1, 1.5]);
});

test("at 2^64 RLS takes m(ln n + γ − 0.53), and the best λ at half the distance is still 9", () => {
  const n = 2 ** 64;
  expect(predict({ n, algorithm: "rls" }).evaluationsOverN2).toBeCloseTo((Math.log(n) + 0.5772 - 0.53) / 2, 2);
  expect(bestLambda(n, n / 2, 100)).toBe(9);
});

test.each([
  [{ n: 1024, lambda: "one-fifth-log" }, /known from n and the fitness/],
  [{ n: 1024, lambda: "power-law" }, /known from n and the fitness/],
  [{ n: 1024, lambda: 100 }, /too large for n = 1024/],
  [{ n: 8 }, /only rls/],
  [{ n: 2 ** 65 }, /the size n/],
  [{ n: 99, algorithm: "anneal" }, /algorithm to predict/],
])("%j is refused with the reason", (options, message) => {
  expect(() => predict(options)).toThrow(message);
});

test("optimal is refused off Ham", async () => {
  await expect(solve(sorting(9, "inv"), { lambda: "optimal" })).rejects.toThrow(/for Ham only/);
});
