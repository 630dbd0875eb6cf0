import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parseAlgorithm } from "../../src/algorithms/algorithm-text.ts";
import { ham, oneMax } from "../../src/entries/index.ts";
import { range } from "../helpers/instances.ts";
import { meanRuntime } from "../helpers/runs.ts";

/** Means from an independent implementation in C. RUNTIME_EFFORT multiplies the number of runs. */
const REFERENCE = readFileSync("test/fixtures/ham-runtimes.csv", "utf8").trim().split("\n").slice(1);
const EFFORT = Number(process.env.RUNTIME_EFFORT ?? 1);

test.each(REFERENCE)("the mean matches the reference: %s", async (row) => {
  const [algorithm, policy, variant, ...numbers] = row.split(",");
  const [n, referenceRuns, mean, deviation] = numbers.map(Number);
  const lambda = policy === "" ? undefined : Number(policy) || policy;
  const runs = EFFORT * Math.min(12_000, Math.max(150, Math.round(4e6 / mean)));
  const ours = await meanRuntime(ham(n), { algorithm, lambda, variant }, runs);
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
  const { mean, error } = await meanRuntime(ham(n), { algorithm: "rls" }, 15_000 * EFFORT);
  expect(Math.abs(mean - exact) / error).toBeLessThan(4);
});

test("RLS on OneMax collects coupons", async () => {
  const n = 20;
  const harmonic = (count) => range(count).reduce((sum, k) => sum + 1 / (k + 1), 0);
  const choose = (count) => range(count).reduce((product, k) => (product * (n - k)) / (k + 1), 1);
  const exact = 1 + range(n + 1).reduce((sum, zeros) => sum + (choose(zeros) / 2 ** n) * n * harmonic(zeros), 0);
  const { mean, error } = await meanRuntime(oneMax(n), { algorithm: "rls" }, 15_000);
  expect(Math.abs(mean - exact) / error).toBeLessThan(4);
});

test("the 1/5 rule solves OneMax in linear time", async () => {
  const perBit = async (n) => (await meanRuntime(oneMax(n), { lambda: "one-fifth" }, 10)).mean / n;
  expect((await perBit(32_000)) / (await perBit(2000))).toBeCloseTo(1, 0.8);
});

/** Summed up from the raw runs of Buzdalov and Doerr (GECCO 2017), github.com/mbuzdalov/papers: 100 runs each. */
test.each([
  ["ea", 256, 2135, 562],
  ["ea", 4096, 53058, 9418],
  ["ea", 65536, 1158352, 145900],
  ["ga:2", 256, 2317, 647],
  ["ga:2", 4096, 55600, 7521],
  ["ga:2", 65536, 1204757, 126624],
  ["ga:8", 256, 1893, 206],
  ["ga:8", 4096, 36971, 3072],
  ["ga:8", 65536, 691023, 39639],
  ["ga:16", 256, 2555, 188],
  ["ga:16", 4096, 44084, 1560],
  ["ga:16", 65536, 754427, 17772],
])("on OneMax, %s at n = %d matches the authors' published %d evaluations", async (label, n, mean, deviation) => {
  const ours = await meanRuntime(oneMax(n), parseAlgorithm(label), n > 5000 ? 10 : 200);
  expect(Math.abs(ours.mean - mean) / Math.hypot(ours.error, deviation / 10)).toBeLessThan(4);
});
