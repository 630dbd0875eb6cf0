import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { cli, scratchFolders } from "../helpers/processes.ts";
import { csvRows, read, recordsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const JUMP = `export default { n: 8, maximize(order) {
  const placed = order.filter((item, at) => item === at).length;
  return placed === 8 || placed <= 5 ? placed + 3 : 8 - placed;
} };`;

async function sweepJump(flags) {
  const folder = newFolder();
  writeFileSync(join(folder, "jump.mjs"), JUMP);
  const printed = await cli(
    `sweep jump.mjs --algorithms rls --runs 6 --max-evaluations 3000 --seed 1 --jobs 1 --out out ${flags}`,
    folder,
  );
  return { ...printed, out: join(folder, "out") };
}

test("the table, the summary and the report say when runs restarted", async () => {
  const { stdout, stderr, out } = await sweepJump("--target 11");
  const restarted = recordsIn(out).filter(({ restarts }) => restarts > 0).length;
  expect([restarted > 0, csvRows(out)[0].restarted]).toEqual([true, String(restarted)]);
  expect(stdout).toContain("restarted");
  for (const text of [stderr, read(out, "report.html")])
    expect(text).toMatch(new RegExp(`${restarted} of 6 runs restarted.*--no-restarts`));
  expect(read(out, "fixed-target-jump-8.svg")).toContain("With restarts");
});

test("and are silent when none did", async () => {
  const { stdout, stderr, out } = await sweepJump("--no-restarts");
  expect([csvRows(out)[0].restarted, /restarted|solved/.test(stdout + stderr)]).toEqual(["0", false]);
});

test("a target that no run reaches is shown as 0 solved", async () => {
  const { stdout, out } = await sweepJump("--no-restarts --target 12");
  expect(stdout).toMatch(/runs +solved .*\njump +rls +8 +6 +0 /);
  expect(read(out, "report.html")).toContain("<th>solved</th>");
});

test("the caption speaks of bands only where there are any", async () => {
  const out = newFolder();
  const hasBands = async (sizes) => {
    await cli(`sweep ham --sizes ${sizes} --algorithms rls --runs 2 --jobs 1 --out ${out}`);
    return read(out, "runtime-ham.svg").includes("pale bands");
  };
  expect([await hasBands("256"), await hasBands("64")]).toEqual([false, true]);
});
