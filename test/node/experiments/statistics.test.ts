import { expect, test } from "vitest";
import { distributionTest } from "../../../bench/distribution-test.ts";
import {
  describe as describeSample,
  holm,
  rankTest,
  signedRankTest,
} from "../../../src/node/experiments/statistics.ts";

test("a description uses Student's t", () => {
  const { mean, deviation, median, high } = describeSample([4, 1, 3, 2, 10]);
  expect([mean, median]).toEqual([4, 3]);
  expect(deviation).toBeCloseTo(Math.sqrt(12.5), 12);
  // t(0.975, 4) from the tables.
  expect(high).toBeCloseTo(4 + 2.776445 * Math.sqrt(2.5), 5);
  expect(describeSample([7])).toMatchObject({ mean: 7, deviation: null, low: null });
  expect(describeSample([]).mean).toBe(null);
});

test("the rank test is exact for small samples, with ties or without", () => {
  // Two of the 20 ways to split six runs are as extreme.
  expect(rankTest([1, 2, 3], [4, 5, 6])).toEqual({ p: 0.1, chanceLower: 1 });
  expect(rankTest([1, 1, 1], [2, 2, 2]).p).toBe(0.1);
  // Of 70 splits, the first sample is this low with 1, 2, 2, 2 or (in three ways) 1, 2, 2, 3, and as high with 3 to 6
  // or (in three ways) 2, 4, 5, 6.
  expect(rankTest([1, 2, 2, 3], [2, 4, 5, 6])).toEqual({ p: 8 / 70, chanceLower: 14 / 16 });
  expect(rankTest([1, 1], [1, 1])).toEqual({ p: 1, chanceLower: 0.5 });
  expect(rankTest([2, 3, 4, 5], [1]).p).toBe(0.4);
});

test("it has the tables' critical value, U = 23 for ten against ten, and goes over into the normal distribution", () => {
  const from = (start, length) => Array.from({ length }, (_, k) => start + k);
  const withU = (u) => [...from(-8, 7), 100, 101, u - 20 + 0.5];
  expect([23, 24].map((u) => rankTest(withU(u), from(1, 10)).p < 0.05)).toEqual([true, false]);
  // U = 1/2 · 85² against a mean of 5000, with a variance of 100² · 201 / 12 less 0.013% for ties: z = 3.389.
  expect(rankTest(from(0, 100), from(15, 100)).p).toBeCloseTo(0.000701, 5);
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

test("the signed-rank test is exact, drops zeros and shares the ranks of ties", () => {
  // From the tables: of 10 pairs, a rank sum of 8 or less has the chance 25/1024.
  expect(signedRankTest([1, 2, -3, 4, -5, 6, 7, 8, 9, 10])).toEqual({ p: 50 / 1024, shareBelow: 8 / 55 });
  expect(signedRankTest([0, -1, -2, -3, -4, -5]).p).toBe(2 / 32);
  // The ranks are 1.5, 1.5 and 3; three of the eight sums are 1.5 or less.
  expect(signedRankTest([-1, 1, 2]).p).toBe(6 / 8);
  expect(signedRankTest([0, 0]).p).toBe(1);
  const many = (count) => Array.from({ length: count }, (_, k) => (k % 5 < 2 ? -1 : 1) * (k + 1));
  expect(signedRankTest([...many(200), 1e-9]).p / signedRankTest(many(200)).p).toBeCloseTo(1, 0.4);
});
