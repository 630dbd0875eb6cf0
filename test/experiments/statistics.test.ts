import { expect, test } from "vitest";
import { describe as describeSample, distributionTest, holm, rankTest } from "../../src/experiments/statistics.ts";

test("a description uses Student's t", () => {
  const { mean, deviation, median, high } = describeSample([4, 1, 3, 2, 10]);
  expect([mean, median]).toEqual([4, 3]);
  expect(deviation).toBeCloseTo(Math.sqrt(12.5), 12);
  // t(0.975, 4) from the tables.
  expect(high).toBeCloseTo(4 + 2.776445 * Math.sqrt(2.5), 5);
  expect(describeSample([7])).toMatchObject({ mean: 7, deviation: null, low: null });
  expect(describeSample([]).mean).toBe(null);
});

test("the rank test, worked by hand with ties", () => {
  // U = 14 of 16 pairs; ties of three 2s make the variance (16 / 12)·(9 − 24 / 56).
  const { p, chanceLower } = rankTest([1, 2, 2, 3], [2, 4, 5, 6]);
  expect(chanceLower).toBe(14 / 16);
  expect(p).toBeCloseTo(0.10375, 4);
  expect(rankTest([1, 1], [1, 1])).toEqual({ p: 1, chanceLower: 0.5 });
});

test("Holm's adjustment", () => {
  expect(holm([0.04, 0.01, 0.03]).map((p) => Number(p.toFixed(9)))).toEqual([0.06, 0.03, 0.06]);
});

test("the Kolmogorov–Smirnov test has its 5% point at 1.358", () => {
  const sample = (shift) => Array.from({ length: 20_000 }, (_, k) => k + shift);
  const { distance, p } = distributionTest(sample(0), sample(272));
  expect(distance).toBeCloseTo(0.0136, 9);
  expect(p).toBeCloseTo(0.05, 2);
});
