import { cpSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { landscape, sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { custom, ham, solve } from "../../../src/entries/index.ts";
import { MAKERS } from "../../helpers/instances.ts";
import { cli, mustCli, scratchFolders } from "../../helpers/processes.ts";
import { meanAndError } from "../../helpers/runs.ts";
import { csvRows, read, recordsIn, small, sweeperIn } from "../../helpers/sweeps.ts";

const newFolder = scratchFolders();
const swept = sweeperIn(newFolder);

/** The stored summaries have intervals that go below 0. */
const withNoNegativeCount = (row) => (Number(row.ci95_low) < 0 ? { ...row, ci95_low: "0" } : row);

test("a stored run is the run that its seed gives, and the summary is of the stored runs", async () => {
  const out = await swept({});
  const records = recordsIn(out).filter(({ n, lambda }) => n === 16 && lambda === 3);
  const { run, seconds, budget, byBudget, improvements, ...stored } = records[5];
  expect(await solve(ham(16), { lambda: 3, seed: stored.seed, trace: true })).toMatchObject(stored);
  expect(stored).not.toHaveProperty("solution");
  expect(byBudget[0]).toBe(stored.trace[0][1]);
  const row = csvRows(out).find(({ n, algorithm }) => n === "16" && algorithm === "ga:3");
  const { mean, deviation } = meanAndError(records.map(({ evaluations }) => evaluations));
  expect(row).toMatchObject({ problem: "ham", runs: "20", share_solved: "1" });
  expect(Number(row.mean_evaluations)).toBeCloseTo(mean, 6);
  expect(Number(row.sd_evaluations)).toBeCloseTo(deviation, 6);
});

test("runs that hit the budget are not averaged in as solved", async () => {
  const out = await swept({ problems: [ham(16), ham(200)], algorithms: ["rls"], maxEvaluations: 320 });
  const solved = recordsIn(out).filter(({ stoppedBy }) => stoppedBy === "optimum");
  const [some, none] = csvRows(out);
  expect(solved.length).toBeGreaterThan(2);
  expect(solved.length).toBeLessThan(18);
  expect(Number(some.solved)).toEqual(solved.length);
  expect(Number(some.mean_evaluations)).toBeCloseTo(meanAndError(solved.map(({ evaluations }) => evaluations)).mean, 6);
  expect(none).toMatchObject({ runs: "20", share_solved: "0", mean_evaluations: "" });
});

test("conflicting settings are refused by name, and change nothing", async () => {
  const tour = (seed) => ({ problems: [MAKERS["rounded tour"](9, seed)], maxEvaluations: 99 });
  const out = await swept(tour(1));
  const before = read(out, "runs.jsonl");
  const again = (options) => sweep({ ...small, ...tour(1), out, ...options });
  await expect(again({ seed: 2, variant: "plain" })).rejects.toThrow(
    /seed is 1 there, not 2; variant is "practical" there, not "plain"/,
  );
  await expect(again({ maxEvaluations: undefined })).rejects.toThrow(/maxEvaluations is 99 there, not the default/);
  await expect(again(tour(2))).rejects.toThrow(/"tsp" has other data/);
  await expect(landscape({ size: 8, out })).rejects.toThrow(/holds a sweep/);
  expect(read(out, "runs.jsonl")).toBe(before);
});

test.each([
  [{ algorithms: ["rls", "ga:nope"] }, /unknown lambda policy/],
  [{ algorithms: [] }, /at least one/],
  [{ runs: 0 }, /runs must be/],
  [{ shard: { index: 3, count: 2 } }, /from 1 to 2/],
  [{ shard: { index: 1, count: 2 }, seed: undefined }, /share a seed/],
  [{ problems: [custom({ n: 3, minimize: () => 0 })] }, /module: path/],
  [{ rnus: 3 }, /unknown sweep option/],
])("%j is refused before anything is written", async (options, message) => {
  const out = newFolder();
  await expect(sweep({ ...small, out, ...options })).rejects.toThrow(message);
  expect(readdirSync(out)).toEqual([]);
});

test("a module's problem is swept", async () => {
  const out = await swept({
    problems: [{ module: "examples/seating.mjs" }],
    algorithms: ["anneal"],
    runs: 2,
    maxEvaluations: 2e4,
  });
  expect(csvRows(out)).toMatchObject([{ problem: "seating", best_value: "63" }]);
});

test.each([
  ["sweep-v1", "summary.csv", "sweep ham --sizes 8,1024 --algorithms rls,ga:log --fast-forward --runs 3"],
  ["landscape-v1", "landscape.csv", "landscape --size 8 --max-lambda 1.1 --runs 6"],
])("the stored folder %s opens whole, and can be extended", async (fixture, table, command) => {
  const out = newFolder();
  cpSync(`test/fixtures/${fixture}`, out, { recursive: true });
  const stored = csvRows(out, table).map(withNoNegativeCount);
  await mustCli(`report ${out}`);
  expect(csvRows(out, table)).toMatchObject(stored);
  const journal = readdirSync(out).find((name) => name.endsWith(".jsonl"));
  const before = read(out, journal);
  await mustCli(`${command} --out ${out}`);
  expect(read(out, journal).slice(0, before.length)).toBe(before);
  expect(read(out, journal).length).toBeGreaterThan(before.length);
  writeFileSync(join(out, "experiment.json"), read(out, "experiment.json").replace('"version": 1', '"version": 2'));
  expect((await cli(`report ${out}`)).stderr).toMatch(/newer lambdaperm/);
});

test.each([
  ["24..28", /only n = 24; if your shell dropped a \^/],
  ["24..210", /only n = 24, 48, 96, 192; if your shell/],
  ["10..15", /only n = 10\n/],
  ["8..40,24", /^lambdaperm: wrote/],
])("--sizes %s is flagged if it gives one size, or looks as if cmd.exe ate its carets", async (sizes, message) => {
  const { stderr } = await cli(`sweep ham --sizes ${sizes} --algorithms rls --runs 1 --out ${newFolder()}`);
  expect(stderr).toMatch(message);
});

test("a folder in which auto picked another algorithm is extended, and the two are not pooled", async () => {
  const out = newFolder();
  cpSync("test/fixtures/sweep-v1-auto", out, { recursive: true });
  const [stored] = csvRows(out).map(withNoNegativeCount);
  await mustCli(`sweep inv:8 --algorithms auto --runs 5 --out ${out}`);
  expect(csvRows(out)).toMatchObject([
    { ...stored, algorithm: "auto:ga" },
    { algorithm: "auto:rls", runs: "2" },
  ]);
});
