import { expect, test } from "vitest";
import { distributionTest } from "../../bench/distribution-test.ts";
import { ham, solve } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";
import { meanAndError } from "../helpers/runs.ts";

async function runtimes(options, fastForward, runs) {
  const counts = [];
  for (const seed of range(runs)) counts.push((await solve(ham(1024), { ...options, fastForward, seed })).evaluations);
  return counts;
}

async function expectSameRuntimes(options, runs) {
  const [plain, fast] = [await runtimes(options, false, runs), await runtimes(options, true, 3 * runs)];
  const [a, b] = [plain, fast].map(meanAndError);
  expect(Math.abs(a.mean - b.mean) / Math.hypot(a.error, b.error)).toBeLessThan(3.5);
  expect(distributionTest(plain, fast).p).toBeGreaterThan(0.001);
}

// A segment of a run has a smaller spread than a whole one, so few runs show a small bias.
test.each([
  [{ algorithm: "rls" }, 1024, 120],
  [{ algorithm: "ea", variant: "plain" }, 900, 120],
  [{ lambda: 3 }, 700, 60],
  [{ lambda: "log" }, 1024, 40],
  [{ lambda: "one-fifth-log" }, 500, 60],
  [{ lambda: 4.5, variant: "plain" }, 800, 60],
  [{ lambda: "power-law:max=20" }, 700, 60],
])("%j to the value %d takes as long as when every evaluation is made", (options, target, runs) =>
  expectSameRuntimes({ ...options, target }, runs),
);

const inCycles = (length, moved) => range(1024).map((k) => (k < moved ? k - (k % length) + ((k + 1) % length) : k));

test.each([
  ["the reversed order", { lambda: "log", initial: range(1024).reverse(), target: 64 }, 1500],
  ["the reversed order under RLS", { algorithm: "rls", initial: range(1024).reverse(), target: 64 }, 1500],
  ["3-cycles", { algorithm: "ea", initial: inCycles(3, 1023), target: 64 }, 1500],
  ["a hundred 2-cycles", { algorithm: "rls", initial: inCycles(2, 200), target: 850 }, 4000],
  ["a uniform start with λ = 96", { lambda: 96, target: 64 }, 600],
])("from %s, an early value is reached within 2% of the time", async (_, options, runs) => {
  const [plain, fast] = [await runtimes(options, false, runs), await runtimes(options, true, runs)].map(meanAndError);
  expect(Math.abs(fast.mean / plain.mean - 1)).toBeLessThan(0.02);
});

test("a start made of 2-cycles, which neutral moves soon break up, takes as long further on too", () =>
  expectSameRuntimes({ lambda: "log", initial: range(1024).reverse(), target: 800 }, 60));

test("at n = 2^17 the mean runtime is the predicted one", async () => {
  const n = 2 ** 17;
  const counts = [];
  for (const seed of range(12)) counts.push((await solve(ham(n), { fastForward: true, seed })).evaluations / n ** 2);
  const { mean, error } = meanAndError(counts);
  // The model's value, from an implementation outside this project.
  expect(Math.abs(mean - 2.397) / error).toBeLessThan(3.5);
});
