import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { landscape, sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { ham } from "../../src/entries/index.ts";
import { CLI, cli, mustCli, scratchFolders, start, startCli, until } from "../helpers/processes.ts";
import { countLines, csvRows, read, recordsIn, runsIn, small, sweeperIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const swept = sweeperIn(newFolder);

test("results depend on neither threads, order, engine nor the steps that led to them", async () => {
  const whole = await swept({});
  const out = await swept({ problems: [ham(16)], algorithms: ["ga:log"], runs: 7, engine: "ts" });
  await sweep({ ...small, out, seed: undefined, jobs: 2, algorithms: small.algorithms.toReversed() });
  expect(runsIn(out)).toEqual(runsIn(whole));
  expect(read(out, "summary.csv")).toBe(read(whole, "summary.csv"));
  expect(new Set(recordsIn(whole).map(({ seed }) => seed)).size).toBe(120);
});

test.each(["summary.csv", "runtime-ham.svg"])("a folder with someone else's %s is left alone", async (name) => {
  const out = newFolder();
  writeFileSync(join(out, name), "mine");
  await expect(sweep({ ...small, out })).rejects.toThrow(/choose another folder/);
  expect([readdirSync(out), read(out, name)]).toEqual([[name], "mine"]);
});

test("a module that returns NaN is a bad file, even on a thread", async () => {
  const folder = newFolder();
  writeFileSync(join(folder, "nan.mjs"), "export default { n: 4, minimize: () => NaN };");
  expect(await cli("sweep nan.mjs --out out", folder)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(/^.*NaN.*\n$/),
  });
});

const LONG = "sweep ham --sizes 2^7..2^9 --algorithms rls,ga --runs 150 --seed 1 --jobs 2 --out";
let uninterrupted;

async function expectResumes(out) {
  const kept = read(out, "runs.jsonl").replace(/[^\n]*$/, "");
  expect(countLines(out)).toBeLessThan(900);
  await mustCli(`${LONG} ${out}`);
  if (!uninterrupted) await mustCli(`${LONG} ${(uninterrupted = newFolder())}`);
  expect(read(out, "runs.jsonl").startsWith(kept)).toBe(true);
  expect(runsIn(out)).toEqual(runsIn(uninterrupted));
}

test("a second writer is refused; SIGKILL and a torn last line lose no run and repeat none", async () => {
  const out = newFolder();
  const { child, ended } = startCli(`${LONG} ${out}`);
  await until(() => countLines(out) > 200);
  child.kill("SIGSTOP");
  const second = await cli(`${LONG} ${out}`);
  child.kill("SIGKILL");
  await ended;
  expect(second).toMatchObject({ code: 2, stderr: expect.stringContaining(`process ${child.pid}`) });
  appendFileSync(join(out, "runs.jsonl"), '{"run":150,"problem":"ha');
  await expectResumes(out);
});

test("a failed write ends the sweep in one line, and loses no stored run", async () => {
  const out = newFolder();
  const limited = ["-c", 'ulimit -f 200; exec "$@"', "bash", process.execPath, CLI, ...LONG.split(" "), out];
  const { code, stderr } = await start("bash", limited).ended;
  expect({ code, stderr }).toEqual({
    code: 1,
    stderr: expect.stringMatching(/^lambdaperm: cannot write .*runs.jsonl.*\n$/),
  });
  expect(recordsIn(out).length).toBeGreaterThan(50);
  await expectResumes(out);
});

test("Ctrl-C ends a sweep in the middle of a long run", async () => {
  const out = newFolder();
  const { child, ended } = startCli(`sweep ham --sizes 16,2^17 --algorithms ga --runs 3 --jobs 1 --out ${out}`);
  await until(() => countLines(out) === 3);
  child.kill("SIGINT");
  expect(await ended).toMatchObject({ code: 130, stdout: expect.stringMatching(/ga:log +16 +3/) });
});

test("a damaged line is reported and made again; a whole last line without its newline is kept", async () => {
  const out = await swept({});
  const expected = runsIn(out);
  const lines = read(out, "runs.jsonl").trim().split("\n");
  writeFileSync(join(out, "runs.jsonl"), lines.with(3, "\0\0garbage").join("\n"));
  const notices = [];
  await sweep({ ...small, out, onNotice: (notice) => notices.push(notice) });
  expect(notices).toEqual([expect.stringContaining("line 4: damaged")]);
  const after = read(out, "runs.jsonl").split("\n");
  expect(after[119]).toBe(lines[119]);
  writeFileSync(join(out, "runs.jsonl"), after.toSpliced(3, 1).join("\n"));
  expect(runsIn(out)).toEqual(expected);
});

test("shards, made by the Slurm example, merge into the whole sweep", async () => {
  const folder = newFolder();
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  writeFileSync(join(folder, "node_modules/.bin/lambdaperm"), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"`, {
    mode: 0o755,
  });
  for (const task of ["1", "2", "3"]) {
    const env = {
      ...process.env,
      SIZES: "8,16",
      SLURM_ARRAY_TASK_ID: task,
      SLURM_ARRAY_TASK_COUNT: "3",
      SLURM_CPUS_PER_TASK: "1",
    };
    expect((await start(resolve("examples/slurm-sweep.sh"), [], { cwd: folder, env }).ended).code).toBe(0);
  }
  expect([1, 2, 3].reduce((sum, task) => sum + countLines(join(folder, `shards/${task}`)), 0)).toBe(800);
  await mustCli("report shards/1 shards/2 shards/3 shards/2 --out all", folder);
  const whole = await swept({ algorithms: ["rls", "ea", "ga:10", "ga:log"], runs: 100 });
  expect(runsIn(join(folder, "all"))).toEqual(runsIn(whole));
  expect(read(join(folder, "all"), "summary.csv")).toBe(read(whole, "summary.csv"));
  expect((await cli(`report all ${await swept({ seed: 2 })}`, folder)).stderr).toMatch(/other settings: seed/);
});

test("a landscape resumes, and at λ = 1 the last step costs what the EA's does", async () => {
  const options = { size: 12, maxLambda: 1.2, seed: 1, runs: 3000 };
  const out = newFolder();
  await landscape({ ...options, out, runs: 1000, maxLambda: 1, jobs: 1 });
  const { cells } = await landscape({ ...options, out });
  expect(cells).toEqual((await landscape({ ...options, out: newFolder() })).cells);
  expect([...new Set(cells.map(({ lambda }) => lambda.toFixed(4)))]).toEqual(["1.0000", "1.0500", "1.1025", "1.1576"]);
  // One move of m = 66 repairs a swap, and is drawn alone with chance P(ℓ = 1 | ℓ > 0); three moves add about 2%.
  const alone = (1 - 1 / 66) ** 65 / (1 - (1 - 1 / 66) ** 66);
  const last = cells.find(({ lambda, distance }) => lambda === 1 && distance === 2);
  expect(last.evaluationsPerImprovement / (66 / alone)).toBeCloseTo(0.99, 1);
  expect(csvRows(out, "landscape.csv")).toHaveLength(cells.length);
});
