import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { optimalOnHam } from "../../src/algorithms/ga/lambda/optimal.ts";
import { predict } from "../../src/entries/experiments.ts";
import { ham, solve } from "../../src/entries/index.ts";
import { bestLambda, speedUp } from "../../src/node/experiments/prediction/iteration.ts";
import { forecastFor } from "../../src/node/experiments/prediction/predict.ts";
import { range } from "../helpers/instances.ts";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { meanAndError } from "../helpers/runs.ts";

const newFolder = scratchFolders();
const REFERENCE = readFileSync("test/fixtures/ham-runtimes.csv", "utf8")
  .trim()
  .split("\n")
  .map((line) => line.split(",").map((cell) => Number(cell) || cell))
  .filter(([, lambda, variant]) => variant === "practical" && !/fifth/.test(lambda));

test.each(REFERENCE.filter(([algorithm, , , n]) => n >= 256 || algorithm === "rls"))(
  "%s %s (%s) at n = %d is within 2% of the reference mean, and an exact mean within its error",
  (algorithm, lambda, _, n, runs, mean, deviation) => {
    const { evaluations, method } = predict({ n, algorithm, lambda: lambda || undefined });
    expect(method).toBe(n <= 32 ? "exact" : n < 256 ? "rough model" : "model");
    expect(Math.abs(evaluations - mean)).toBeLessThan((n <= 32 ? 0 : 0.02 * mean) + (3 * deviation) / Math.sqrt(runs));
  },
);

test.each([2.5, 23, "optimal", "theory"])("λ = %s is within 2% of seeded runs", async (lambda) => {
  const counts = [];
  for (const seed of range(300)) counts.push((await solve(ham(256), { lambda, seed })).evaluations);
  const { mean, error } = meanAndError(counts);
  expect(Math.abs(predict({ n: 256, lambda }).evaluations - mean)).toBeLessThan(0.02 * mean + 2 * error);
});

test.each([2 ** 10, 2 ** 14, 2 ** 20])("optimal is within 2% of the best λ at each distance, at n = %d", (n) => {
  for (const distance of [2, 30, n / 128, n / 16, n / 2, n - n / 16]) {
    const best = speedUp(n, distance, bestLambda(n, distance, Math.sqrt(n)));
    expect(speedUp(n, distance, optimalOnHam(n)(n - distance)) / best).toBeGreaterThan(0.98);
  }
});

test("the forecast from a distance is what runs from there take", async () => {
  const initial = range(512).map((k) => (k < 128 ? (k + 1) % 128 : k));
  const counts = [];
  for (const seed of range(100)) counts.push((await solve(ham(512), { initial, seed })).evaluations);
  expect(forecastFor(512, "ga:log")(128) / meanAndError(counts).mean).toBeCloseTo(1, 1);
  expect(forecastFor(512, "ga:one-fifth")).toBeUndefined();
});

test("the command labels its predictions, lists what it refuses, and draws", async () => {
  const folder = newFolder();
  const { predictions, refused } = JSON.parse(
    await mustCli("predict --sizes 16,2^40 --algorithms ga:10 --json --plot p.svg", folder),
  );
  expect([predictions, refused]).toMatchObject([[predict({ n: 2 ** 40, lambda: 10 })], [{ n: 16 }]]);
  await mustCli("landscape --size 256 --predicted --out map.svg", folder);
  for (const name of ["p.svg", "map.svg"])
    expect(readFileSync(join(folder, name), "utf8")).toMatch(/Predicted.*no run was made/s);
});

test("a report scales each function, predicts only Ham, and has no chart of flat λ", async () => {
  const folder = newFolder();
  await mustCli("sweep ham exc --sizes 128,256 --algorithms rls,ga:4 --runs 2 --seed 1 --out out", folder);
  const read = (name) => readFileSync(join(folder, "out", name), "utf8");
  expect(read("runtime-ham.svg")).toMatch(/predicted by a model/);
  expect([/n² ln n/, /predicted/].map((words) => words.test(read("runtime-exc.svg")))).toEqual([true, false]);
  expect(read("report.html")).not.toMatch(/λ over a run/);
});

test("a file that is called like a measure is still read", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "run"), "x,y\n0,0\n3,4\n");
  expect(JSON.parse(await mustCli("solve run --algorithm auto --json", folder)).value).toBe(10);
});

test("the command refuses an algorithm's sizes in one line", async () => {
  const { stderr } = await cli("predict --sizes 16..2^30 --algorithms ga:1000");
  expect(stderr).toMatch(
    /^lambdaperm: ga:1000: λ = 1000 is too large for n = 16 .* 14 more sizes, up to n = 262144\n$/,
  );
});
