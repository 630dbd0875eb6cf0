import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { ham, solve } from "../../src/entries/index.ts";
import { cli, scratchFolders, startCli, until } from "../helpers/processes.ts";
import { essence } from "../helpers/runs.ts";

const newFolder = scratchFolders();

const saved = (folder) => () => readdirSync(folder).includes("run.json");

test("Ctrl-C prints the best so far, and a run of hours mentions fast-forward", async () => {
  const folder = newFolder();
  const { child, ended } = startCli("solve ham:2^18 --json --checkpoint run.json --checkpoint-every 0", folder);
  await until(saved(folder));
  child.kill("SIGINT");
  const { code, stdout, stderr } = await ended;
  expect(code).toBe(130);
  expect(JSON.parse(stdout)).toMatchObject({ stoppedBy: "abort", solution: { length: 2 ** 18 } });
  expect(stderr).toContain("--fast-forward");
});

test("a killed run resumes from its checkpoint to exactly the uninterrupted result", async () => {
  const folder = newFolder();
  const args = "solve ham:4096 --seed 1 --checkpoint run.json";
  const { child, ended } = startCli(`${args} --checkpoint-every 0`, folder);
  await until(saved(folder));
  child.kill("SIGKILL");
  expect((await ended).signal).toBe("SIGKILL");
  const { stdout, stderr } = await cli(`${args} --json`, folder);
  expect(stderr).toMatch(/resuming from run.json/);
  expect(essence(JSON.parse(stdout))).toEqual(essence(await solve(ham(4096), { seed: 1 })));
});
