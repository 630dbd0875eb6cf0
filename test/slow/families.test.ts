import { readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "vitest";
import { cli, mustCli, scratchFolders } from "../helpers/processes.ts";
import { meanAndError } from "../helpers/runs.ts";
import { csvRows, read, recordsIn } from "../helpers/sweeps.ts";

const newFolder = scratchFolders();
const JUMP = resolve("examples/permutation-jump.mjs");

test("each value of a family's param is a problem of its own, however it is asked for", async () => {
  const folder = newFolder();
  const common = "--sizes 5 --algorithms ea --vary mutationFactor=1,2 --runs 3 --seed 1";
  await mustCli(`sweep ${JUMP} ${common} --vary gap=2,3 --out varied`, folder);
  await mustCli(`sweep ${JUMP}:gap=3 ${JUMP}:gap=2 ${common} --out written`, folder);
  const rows = csvRows(join(folder, "varied"));
  expect(rows.map((row) => [row.problem, row.gap, row.mutation_factor, row.best_value].join())).toEqual([
    "permutation-jump:gap=2,2,1,7",
    "permutation-jump:gap=2,2,2,7",
    "permutation-jump:gap=3,3,1,8",
    "permutation-jump:gap=3,3,2,8",
  ]);
  expect(csvRows(join(folder, "written"))).toEqual(rows);
  const run = recordsIn(join(folder, "varied")).find(
    ({ problem, mutationFactor }) => problem.endsWith("3") && !mutationFactor,
  );
  const again = await mustCli(`solve ${JUMP}:gap=3 --size 5 --algorithm ea --seed ${run.seed} --json`, folder);
  expect(JSON.parse(again)).toMatchObject({ problem: run.problem, firstHit: run.firstHit });
});

test.each([
  [`solve ${JUMP}:gpa=3 --size 5`, /never reads the param gpa/],
  [`solve ${JUMP}:gap=3:gap=4 --size 5`, /gap is given twice/],
  [`sweep ${JUMP} --sizes 5 --algorithms ea --vary a=1,2 --out o`, /unknown setting "a"/],
  [
    `sweep ${JUMP} --sizes 5 --algorithms ea:mutation=./own.mjs --vary a=1,2 --out o`,
    /a would change none of the algorithms/,
  ],
  [
    `sweep ${JUMP} --sizes 5 --algorithms ea:mutation=./own.mjs --vary gap=2,3 --out o`,
    /param of permutation-jump.mjs or the setting/,
  ],
  ["sweep random-start.mjs --sizes 9 --out o", /gives another problem when it is run again/],
])("%s is refused", async (call, message) => {
  const folder = newFolder();
  writeFileSync(
    join(folder, "own.mjs"),
    "export default (order, random, params) => order.copyWithin(0, 0, params.gap);",
  );
  const start = "() => [...Array(n).keys()].sort(() => Math.random() - 0.5)";
  writeFileSync(
    join(folder, "random-start.mjs"),
    `export default ({ n }) => ({ minimize: (o) => o[0], start: ${start} });`,
  );
  expect(await cli(call, folder)).toMatchObject({ code: 2, stderr: expect.stringMatching(message) });
});

test("a run that has evaluated the optimum is solved, though the plain GA went on", async () => {
  const folder = newFolder();
  await mustCli(
    "sweep ham --sizes 4 --algorithms ga:2 --variant plain --max-evaluations 20 --runs 60 --seed 1 --out .",
    folder,
  );
  const hits = recordsIn(folder).filter(({ value }) => value === 4);
  expect(hits.some(({ stoppedBy }) => stoppedBy === "evaluations")).toBe(true);
  const [row] = csvRows(folder);
  expect(Number(row.solved)).toBe(hits.length);
  expect(Number(row.mean_first_hit)).toBeCloseTo(meanAndError(hits.map(({ firstHit }) => firstHit)).mean, 6);
});

test("a sweep with a target restarts only if asked, and its folder goes on as it began", async () => {
  const folder = newFolder();
  const call = `sweep ${resolve("examples/capitals.csv")} --algorithms rls --target 1 --max-evaluations 2e4 --seed 1`;
  const restarted = async (flags, out) => {
    await mustCli(`${call} ${flags} --out ${out}`, folder);
    return csvRows(join(folder, out))[0].restarted;
  };
  expect(await restarted("--runs 2", "plain")).toBe("0");
  expect(await restarted("--runs 2 --restarts", "asked")).toBe("2");
  expect(await restarted("--runs 3", "asked")).toBe("3");
});

test("the figures of a study have their data beside them, and it is the summary's", async () => {
  const folder = newFolder();
  const flags = "--sizes 5,7 --vary gap=2,3,5 --algorithms ea,ga:2 --max-evaluations 50n --runs 10 --seed 1 --out .";
  await mustCli(`sweep ${JUMP} --move exchange ${flags}`, folder);
  const figures = readdirSync(folder).filter((name) => name.endsWith(".svg"));
  for (const name of figures) expect(csvRows(folder, name.replace(/svg$/, "csv")).length).toBeGreaterThan(0);
  const rows = csvRows(folder).filter(({ algorithm }) => algorithm === "ga:2");
  expect(new Set(rows.map(({ solved }) => Math.ceil(solved / 9.5)))).toEqual(new Set([0, 1, 2]));
  const curves = (n) => csvRows(folder, `vary-gap-permutation-jump-${n}.csv`);
  const map = csvRows(folder, "heat-gap-n-permutation-jump-ga-2.csv");
  for (const { n, gap, solved, expected_runtime: runtime, ci95_low: low } of rows) {
    const due = [runtime || "nan", solved === "10" ? low : "nan"];
    const { ga_2 = "nan", ga_2_low = "nan" } = curves(n).find((row) => row.gap === gap) ?? {};
    expect([ga_2, ga_2_low]).toEqual(due);
    expect(map.find((cell) => cell.n === n && cell.gap === gap)).toMatchObject({ mean: due[0], low: due[1] });
  }
});

test("--draw chooses the curves, and the figure says so", async () => {
  const folder = newFolder();
  await mustCli("sweep ham --sizes 8,16 --algorithms rls,ea,ga:2 --runs 3 --draw ga:2,rls --out .", folder);
  expect(Object.keys(csvRows(folder, "ecdf-ham-16.csv")[0])).toEqual(["evaluations", "rls", "ga_2"]);
  expect(read(folder, "report.html")).toContain("Only the chosen algorithms are drawn.");
  expect((await cli("report . --draw ga:3", folder)).stderr).toMatch(/unknown algorithm to draw "ga:3"/);
});
