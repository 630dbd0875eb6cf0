import { expect, test } from "vitest";
import { shareOfGoodIterations } from "../../../bench/good-iterations.ts";
import { lemma42, lemma43, lemma44 } from "../../../src/node/experiments/bounds.ts";

test("the bounds have the values of the paper's formulas", () => {
  expect(lemma42({ n: 23, fitness: 0, lambda: 2, length: 1 })).toBeCloseTo((2 / 23) * Math.exp(-0.1 - 0.3), 14);
  expect(lemma43({ n: 21, fitness: 7, lambda: 2, length: 1 })).toBeCloseTo(
    (2 / 25) * (2 / 3 - 0.2) * (1 - 70 / 420),
    14,
  );
  expect(lemma44({ n: 21, fitness: 18, lambda: 2, length: 2 })).toBeCloseTo((4 / 420) * Math.exp(-78 / 342 - 2), 14);
});

test("there is no bound where a base or a denominator is not positive", () => {
  expect(lemma42({ n: 20, fitness: 17, lambda: 1, length: 1 })).toBe(undefined);
  expect(lemma43({ n: 100, fitness: 4, lambda: 3, length: 3 })).toBe(undefined);
  expect(lemma43({ n: 100, fitness: 98, lambda: 2, length: 2 })).toBe(undefined);
  expect(lemma44({ n: 100, fitness: 50, lambda: 2, length: 2 })).toBe(undefined);
  expect(() => lemma42({ n: 20, fitness: 21, lambda: 1, length: 1 })).toThrow(/fitness/);
});

test("with one move the measured share is the share of good moves", () => {
  const share = shareOfGoodIterations({ n: 10, fitness: 4, lambda: 1, length: 1 }, 0, "cycle", 100_000);
  expect(share).toBeCloseTo(6 / 45, 2);
});

test.each([
  ["4.2", lemma42, 0, { n: 64, fitness: 0, lambda: 3, length: 2 }],
  ["4.2", lemma42, 0, { n: 256, fitness: 8, lambda: 6, length: 6 }],
  ["4.3", lemma43, -1, { n: 32, fitness: 16, lambda: 1, length: 1 }],
  ["4.3", lemma43, -1, { n: 64, fitness: 32, lambda: 2, length: 2 }],
  ["4.4", lemma44, -2, { n: 32, fitness: 26, lambda: 1, length: 1 }],
  ["4.4", lemma44, -2, { n: 64, fitness: 58, lambda: 2, length: 2 }],
])("Lemma %s holds, and is not far off (case %#)", (_, lemma, threshold, setting) => {
  const trials = 40_000;
  const bound = lemma(setting);
  const share = shareOfGoodIterations(setting, threshold, "pairs", trials);
  expect(share).toBeGreaterThan(bound - 4 * Math.sqrt(bound / trials));
  expect(share).toBeLessThan(5 * bound);
});
