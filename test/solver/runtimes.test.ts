import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { ham, oneMax } from "../../src/index.ts";
import { prepareTask, startRun } from "../../src/solver/solve.ts";
import { range } from "../helpers/instances.ts";
import { meanAndError } from "../helpers/runs.ts";

async function runtimes(problem, options, runs) {
  const task = prepareTask(problem);
  const counts = [];
  for (let seed = 0; seed < runs; seed++) {
    const run = await startRun(task, { ...options, seed });
    run.search.advance(Infinity, Infinity);
    counts.push(run.search.tally.evaluations);
    run.dispose();
  }
  return meanAndError(counts);
}

/** Means from an independent implementation in C. RUNTIME_EFFORT multiplies the number of runs. */
const REFERENCE = readFileSync("test/fixtures/ham-runtimes.csv", "utf8").trim().split("\n").slice(1);
const EFFORT = Number(process.env.RUNTIME_EFFORT ?? 1);

test.each(REFERENCE)("the mean matches the reference: %s", async (row) => {
  const [algorithm, policy, variant, ...numbers] = row.split(",");
  const [n, referenceRuns, mean, deviation] = numbers.map(Number);
  const lambda = policy === "" ? undefined : Number(policy) || policy;
  const runs = EFFORT * Math.min(12_000, Math.max(150, Math.round(4e6 / mean)));
  const ours = await runtimes(ham(n), { algorithm, lambda, variant }, runs);
  // The reference is printed to two decimals.
  const error = Math.hypot(ours.error, deviation / Math.sqrt(referenceRuns), 0.003);
  expect(Math.abs(ours.mean - mean) / error).toBeLessThan(4);
});

test.each([
  [2, 1.5],
  [3, 3.833333],
  [4, 8.684524],
  [5, 16.372166],
  [8, 58.538796],
  [16, 335.067779],
  [32, 1733.886772],
])("RLS on Ham at n = %d takes the exact %d evaluations", async (n, exact) => {
  const { mean, error } = await runtimes(ham(n), { algorithm: "rls" }, 15_000 * EFFORT);
  expect(Math.abs(mean - exact) / error).toBeLessThan(4);
});

test("RLS on OneMax collects coupons", async () => {
  const n = 20;
  const harmonic = (count) => range(count).reduce((sum, k) => sum + 1 / (k + 1), 0);
  const choose = (count) => range(count).reduce((product, k) => (product * (n - k)) / (k + 1), 1);
  const exact = 1 + range(n + 1).reduce((sum, zeros) => sum + (choose(zeros) / 2 ** n) * n * harmonic(zeros), 0);
  const { mean, error } = await runtimes(oneMax(n), { algorithm: "rls" }, 15_000);
  expect(Math.abs(mean - exact) / error).toBeLessThan(4);
});

test("the 1/5 rule solves OneMax in linear time", async () => {
  const perBit = async (n) => (await runtimes(oneMax(n), { lambda: "one-fifth" }, 10)).mean / n;
  expect((await perBit(32_000)) / (await perBit(2000))).toBeCloseTo(1, 0.8);
});
