import { cpSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { csvRows, read, recordsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const JUMP = `sweep ${resolve("examples/permutation-jump.mjs")} --sizes 5,6 --runs 12 --seed 1`;

test("a raised budget gives what a fresh sweep does, makes only what it must, and loses no line", async () => {
  const folder = newFolder();
  const call = `${JUMP} --algorithms ea,ga:2,anneal,rls:maxEvaluations=2n`;
  await mustCli(`${call} --max-evaluations 60 --out raised`, folder);
  const before = read(folder, "raised/runs.jsonl");
  const first = recordsIn(join(folder, "raised"));
  await mustCli(`${call} --max-evaluations 20n --out raised`, folder);
  const added = recordsIn(join(folder, "raised")).length - first.length;
  const due = first.filter(
    ({ algorithm, stoppedBy }) => algorithm === "anneal" || (algorithm !== "rls" && stoppedBy === "evaluations"),
  );
  expect(added).toBe(due.length);
  expect(added).toBeLessThan(72);
  for (const out of ["raised", "fresh"]) await mustCli(`${call} --max-evaluations 2n^3 --out ${out}`, folder);
  expect(read(folder, "raised/summary.csv")).toBe(read(folder, "fresh/summary.csv"));
  expect(read(folder, "raised/runs.jsonl").startsWith(before)).toBe(true);
  expect(new Set(recordsIn(join(folder, "fresh")).map(({ budget }) => budget))).toEqual(new Set([10, 12, 250, 432]));
  expect(await cli(`${call} --max-evaluations 400 --out raised`, folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/can only be raised, and its runs at n = 6 had a budget of 432/),
  });
});

test("runs that still have the lower budget are counted and named, also across shards", async () => {
  const folder = newFolder();
  const call = `${JUMP} --algorithms ea --max-evaluations`;
  for (const k of [1, 2]) await mustCli(`${call} 30 --shard ${k}/2 --out s${k}`, folder);
  await mustCli(`${call} 500 --shard 1/2 --out s1`, folder);
  expect((await cli("report s1 s2 --out all", folder)).stderr).toMatch(/\d+ runs still have a lower budget/);
  expect(csvRows(join(folder, "all")).map(({ runs }) => runs)).toEqual(["12", "12"]);
  await mustCli(`${call} 500 --shard 2/2 --out s2`, folder);
  expect((await cli("report s2 s1 --out all", folder)).stderr).toBe("");
  await mustCli(`${call} 500 --out whole`, folder);
  expect(read(folder, "all/summary.csv")).toBe(read(folder, "whole/summary.csv"));
});

test("the budget of a stored folder can be raised", async () => {
  const folder = newFolder();
  cpSync("test/fixtures/sweep-v1", folder, { recursive: true });
  const stored = recordsIn(folder);
  const { n, algorithm } = stored[0];
  await mustCli(`sweep ham --sizes ${n} --algorithms ${algorithm} --runs 1 --max-evaluations 1e9 --out .`, folder);
  expect(recordsIn(folder).slice(0, -1)).toEqual(stored);
  expect(csvRows(folder).reduce((sum, { runs }) => sum + Number(runs), 0)).toBe(stored.length);
});
