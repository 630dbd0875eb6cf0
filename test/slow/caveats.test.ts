import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { holm, signedRankTest } from "../../src/node/experiments/statistics.ts";
import { summaryOf } from "../../src/node/experiments/sweep/summary.ts";
import { instancesNeeded } from "../../src/node/report/rank-tables.ts";
import { summaryTable } from "../../src/node/report/tables.ts";
import { range } from "../helpers/instances.ts";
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
  const { stdout, stderr, out } = await sweepJump("--target 11 --restarts");
  const restarted = recordsIn(out).filter(({ restarts }) => restarts > 0).length;
  expect(restarted).toBeGreaterThan(0);
  expect(csvRows(out)[0].restarted).toEqual(String(restarted));
  expect(stdout).toContain("restarted");
  for (const text of [stderr, read(out, "report.html")])
    expect(text).toMatch(new RegExp(`${restarted} of 6 runs restarted.*--no-restarts`));
  expect(read(out, "fixed-target-jump-8.svg")).toMatch(/With( |<\/text><text[^>]*>)restarts/);
});

test("and are silent when none did, and all reached the target", async () => {
  const { stdout, stderr, out } = await sweepJump("--target 7");
  expect(csvRows(out)[0].restarted).toEqual("0");
  expect(stdout + stderr).not.toMatch(/restarted|solved/);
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

test("a constant λ gets no figure, whatever values the runs start from", async () => {
  const out = newFolder();
  await cli(`sweep ham --sizes 16 --algorithms ga:log --runs 40 --seed 1 --out ${out}`);
  expect(read(out, "report.html")).toMatch(/Fixed-target curves/);
  expect(read(out, "report.html")).not.toMatch(/λ over a run/);
});

test("of a grid, the best get curves, and the figure says so", async () => {
  const out = newFolder();
  const lambdas = [1, 2, 3, 20, 30, 40, 50, 60, 70, 80, 900, 1000];
  await cli(`sweep ham --sizes 12 --algorithms ga --vary lambda=${lambdas} --runs 5 --seed 1 --out ${out}`);
  const text = read(out, "ecdf-ham-12.svg")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ");
  expect(text).toMatch(/ga:1 ga:2 ga:3 .*Only the 9 best/);
  expect(text).not.toMatch(/ga:(900|1000)/);
});

test("a default move is named, and a size with unsolved runs shows its expected runtime", async () => {
  const out = newFolder();
  const { stdout } = await cli(
    `sweep ham --sizes 8,16 --algorithms rls --runs 20 --max-evaluations 500 --seed 1 --out ${out}`,
  );
  const { solved, move } = csvRows(out)[1];
  expect(Number(solved)).toBeGreaterThan(0);
  expect(Number(solved)).toBeLessThan(20);
  expect(stdout).toMatch(/expected runtime/);
  expect(Number(stdout.match(/ 16 +20 +\d+ +([\d,.]+) +– +– /)[1].replace(",", ""))).toBeCloseTo(
    Number(csvRows(out)[1].expected_runtime),
    0,
  );
  expect(move).toBe("exchange");
  expect(stdout).toMatch(/move +median time\n.*exchange/);
  const figure = read(out, "runtime-ham.svg");
  expect(figure.replace(/<[^>]*>/g, " ").replace(/ +/g, " ")).toMatch(/Move: exchange.*A ringed point/);
  expect(figure).toMatch(/<circle[^>]* r="8"/);
  expect(read(out, "fixed-target-ham-16.svg")).toContain("exchange");
});

test("the time of a run is the median", () => {
  const sample = {
    problem: { n: 4 },
    values: [4, 4, 4],
    solvedEvaluations: [],
    firstHits: [],
    seconds: [9, 0.001, 0.002],
  };
  expect(summaryTable([summaryOf(sample)], { settings: {}, problems: [] })[1].at(-1)).toBe("2 ms");
});

test.each([
  [2, 6],
  [3, 7],
  [4, 8],
  [5, 9],
])("%i algorithms need %i instances to differ at the 0.05 level", (algorithms, instances) => {
  const adjusted = (count) =>
    holm([signedRankTest(range(count).map((k) => k + 1)).p], (algorithms * (algorithms - 1)) / 2)[0];
  expect(instancesNeeded(algorithms)).toBe(instances);
  expect(adjusted(instances)).toBeLessThan(0.05);
  expect(adjusted(instances - 1)).toBeGreaterThan(0.05);
});
