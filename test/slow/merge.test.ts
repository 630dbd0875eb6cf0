import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { landscape, sweep } from "lambdaperm/experiments";
import { beforeAll, expect, test } from "vitest";
import { ham } from "../../src/entries/index.ts";
import { cli, scratchFolders } from "../helpers/processes.ts";
import { read } from "../helpers/sweeps.ts";

const folder = scratchFolders()();
const at = (name) => join(folder, name);
const LANDSCAPE = { size: 8, maxLambda: 1, runs: 200, seed: 1, jobs: 1 };

beforeAll(async () => {
  await landscape({ ...LANDSCAPE, out: at("whole") });
  await landscape({ ...LANDSCAPE, out: at("half"), shard: { index: 1, count: 2 } });
  for (const index of [1, 2, 3]) {
    await sweep({
      problems: [ham(8)],
      algorithms: ["rls"],
      runs: 9,
      seed: 1,
      shard: { index, count: 3 },
      out: at(`s${index}`),
    });
  }
});

test.each(["half whole", "whole half"])("the landscapes %s merge into the whole one", async (folders) => {
  const out = folders.replace(" ", "-");
  expect(await cli(`report ${folders} --out ${out}`, folder)).toMatchObject({ code: 0, stderr: "" });
  expect(read(at(out), "landscape.csv")).toBe(read(at("whole"), "landscape.csv"));
});

test("runs that cannot be taken out of their sums are named as lost, and can be made again", async () => {
  await landscape({ ...LANDSCAPE, out: at("other"), shard: { index: 2, count: 2 } });
  expect((await cli("report whole --out other", folder)).stderr).toMatch(/\d+ runs are left out/);
  await landscape({ ...LANDSCAPE, out: at("other") });
  expect(read(at("other"), "landscape.csv")).toBe(read(at("whole"), "landscape.csv"));
});

test("a missing shard is named by the report, its page and the export, until it is merged in", async () => {
  for (const command of ["report s1 s3 --out all", "export all"]) {
    expect((await cli(command, folder)).stderr).toBe("lambdaperm: these shards are missing: 2/3\n");
  }
  expect(read(at("all"), "report.html")).toContain("shards are missing: 2/3");
  expect((await cli("report s2 --out all", folder)).stderr).toBe("");
});

test("in a folder that lists no shards, the gaps give a missing one away", async () => {
  const { shards, ...manifest } = JSON.parse(read(at("s1"), "experiment.json"));
  writeFileSync(at("s1/experiment.json"), JSON.stringify(manifest));
  expect((await cli("report s1 s2", folder)).stderr).toMatch(/at least [23] runs are missing/);
});
