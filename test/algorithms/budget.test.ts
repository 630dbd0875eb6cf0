import { expect, test } from "vitest";
import { evaluationsOf, parseBudget } from "../../src/algorithms/budget.ts";

test.each([
  ["1e3", 1000, 1000],
  ["2^10", 1024, 1024],
  ["n", "1n", 9],
  ["2^5n", "32n", 288],
  ["20*n^4", "20n^4", 131_220],
  ["0.5n^1.5", "0.5n^1.5", 14],
  ["n^40", "1n^40", Number.MAX_SAFE_INTEGER],
])("the budget %s is %s, and %d at n = 9", (text, budget, evaluations) => {
  expect(parseBudget("budget", text)).toBe(budget);
  expect(evaluationsOf(budget, 9)).toBe(evaluations);
});

test.each(["20n4", "n^", "-2n", "n^-1", "nn", "n log n", ""])("the budget %j is refused", (text) =>
  expect(() => parseBudget("budget", text)).toThrow(/written as in 20n or 20n\^4/),
);
