import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { readSweep } from "../../../src/node/experiments/sweep/samples.ts";
import { rankTable } from "../../../src/node/report/rank-tables.ts";
import { writeReport } from "../../../src/node/report/report.ts";
import { changeWithSize, firstPlaces, verdictOn } from "../../../src/node/report/verdicts.ts";
import { nextLevel, Trace } from "../../../src/solver/run/trace.ts";
import { withPatchedFs } from "../../helpers/fs-faults.ts";
import { mustCli, scratchFolders } from "../../helpers/processes.ts";
import { MARKUP, writeExperiments } from "../../helpers/reports.ts";
import { csvRows, read } from "../../helpers/sweeps.ts";

const folder = scratchFolders()();
const at = (path) => join(folder, path);

beforeAll(() => writeExperiments(folder));

test("fast-forwarded runs are labelled everywhere and never pooled", () => {
  const rows = csvRows(at("ham")).filter(({ algorithm }) => algorithm === "rls");
  expect(rows.map(({ n, fast_forward, runs }) => `${n} ${fast_forward} ${runs}`)).toEqual([
    "256 false 8",
    "512 false 8",
    "1024 false 5",
    "1024 true 8",
  ]);
  for (const name of ["report.html", "runtime-ham.svg", "fixed-target-ham-1024.svg", "lambda-ham-1024.svg"]) {
    expect(read(at("ham"), name)).toContain("ga:log (fast-forward)");
  }
});

test("a report reads the runs once, and again only for the curves of a size below the largest", async () => {
  const passesOfReport = async () => {
    let passes = 0;
    const openSync = (open, path, ...rest) => {
      if (String(path).endsWith("runs.jsonl")) passes++;
      return open(path, ...rest);
    };
    const [out, quiet] = [at("once"), () => undefined];
    await withPatchedFs({ openSync }, () => writeReport([out], out, quiet, readSweep([out], quiet)));
    return passes;
  };
  await mustCli("sweep ham --sizes 8,16 --algorithms rls --runs 3 --out once", folder);
  expect(await passesOfReport()).toBe(1);
  await mustCli("sweep ham --sizes 8 --algorithms ea --runs 3 --out once", folder);
  expect(await passesOfReport()).toBe(2);
  expect(read(at("once"), "fixed-target-ham-8.svg")).toMatch(/>rls<[^]*>ea<|>ea<[^]*>rls</);
});

test("a name cannot become a formula or a path", () => {
  expect(read(at("odd"), "summary.csv")).toContain(`"'${MARKUP}"`);
  expect(readdirSync(at("odd"))).toContain("fixed-target--script-alert-1-script-amp-x-5.svg");
});

test("unsolved runs rank behind solved ones, by their value", () => {
  const problem = { minimize: true };
  const sample = (algorithm, solvedEvaluations, values) => ({ problem, algorithm, solvedEvaluations, values });
  const [, row] = rankTable([sample("a", [900], [5, 7]), sample("b", [10], [9, 5])]);
  // Of the four pairs, a's solved run beats b's unsolved one, and so does its unsolved run.
  expect(row.slice(0, 4)).toEqual(["a", "b", "–", "0.500"]);
});

test("a trace holds the first hit of every level, or a point within 5% of every improvement", () => {
  const [exact, thinned] = [new Trace(1000, 1000), new Trace(undefined, 1000)];
  for (let value = 0; value <= 1000; value++)
    [exact, thinned].forEach((trace) => trace.record(1 + 7 * value, value, 1));
  const hit = (trace, target) => trace.read().find(([, value]) => value >= target)[0];
  for (let distance = 1000; distance > 0;) {
    distance = nextLevel(1000, distance);
    expect(hit(exact, 1000 - distance)).toBe(1 + 7 * (1000 - distance));
  }
  for (let value = 0; value <= 1000; value++) expect(hit(thinned, value)).toBeLessThanOrEqual(1.05 * (1 + 7 * value));
  expect(exact.read().length).toBeLessThan(50);
  expect(thinned.read().length).toBeLessThan(250);
});

test("an algorithm is called best only where the rank tests put it ahead of all others", () => {
  const solved = (algorithm, solvedEvaluations) => ({
    problem: {},
    algorithm,
    solvedEvaluations,
    values: solvedEvaluations.map(() => 0),
    totalEvaluations: solvedEvaluations.reduce((sum, each) => sum + each),
  });
  const [quick, slow] = [solved("a", [10, 11, 12, 13, 14]), solved("b", [20, 21, 22, 23, 24])];
  // Student's t for four degrees of freedom is 2.776, and the standard error is √0.5.
  expect(verdictOn([slow, quick])).toBe("a is best, with a mean of 12 ± 1.963 evaluations (lower is better).");
  expect(verdictOn([slow, quick, solved("c", [9, 11, 13, 15, 17])])).toMatch(
    /^no clear winner. a comes first.* from c.$/,
  );
  expect(
    firstPlaces([
      [slow, quick],
      [slow, solved("c", [99])],
      [quick, slow],
    ]),
  ).toMatch(/a on 2, b on 1/);
  const valued = (algorithm, values) => ({ problem: { minimize: false }, algorithm, solvedEvaluations: [], values });
  expect(verdictOn([valued("a", quick.solvedEvaluations), valued("b", slow.solvedEvaluations)])).toMatch(
    /^b is best.*higher is better/,
  );
});

const sampleOf = (algorithm, n, solvedEvaluations, values = solvedEvaluations.map(() => 0), cutOffAt = 0) => ({
  ...{ problem: { n, minimize: true }, algorithm, solvedEvaluations, values },
  totalEvaluations: solvedEvaluations.reduce(
    (sum, each) => sum + each,
    cutOffAt * (values.length - solvedEvaluations.length),
  ),
});

test("a tie is a tie, under the user's labels", () => {
  const [tied, won] = [7, 5].map((value) => [
    sampleOf("anneal", 9, [], [7, 7]),
    sampleOf("auto", 9, [], [value, value]),
  ]);
  const captions = new Map([["auto", "Ours"]]);
  expect(verdictOn(tied, captions)).toMatch(/^a tie of anneal, Ours, with a mean value of 7/);
  expect(firstPlaces([tied, won, tied], captions)).toMatch(/below: Ours on 1, a tie on 2\.$/);
});

test("runs that were cut off count against an algorithm, by the number that is shown", () => {
  const [lucky, steady] = [sampleOf("a", 9, [10, 10], [0, 0, 1], 100), sampleOf("b", 9, [50, 50, 50])];
  expect(verdictOn([lucky, steady])).toMatch(/b comes first, with a mean of 50/);
  expect(verdictOn([lucky, sampleOf("b", 9, [70, 70, 70])])).toMatch(/a comes first, with an expected runtime of 60 /);
});

test("the verdict says where the order changes with n", () => {
  const [quick, slow] = [
    [1, 2, 3, 4, 5],
    [11, 12, 13, 14, 15],
  ];
  const family = [
    [sampleOf("a", 8, quick), sampleOf("b", 8, slow)],
    [sampleOf("a", 16, slow), sampleOf("b", 16, quick)],
  ];
  expect(changeWithSize(family[1], family)).toBe(" The order changes with n: at 8, a is best.");
  expect(changeWithSize(family[1], family.slice(1))).toBe("");
});

test("the error bars of several algorithms at one size stand apart", () => {
  const shifts = [...read(at("ham"), "runtime-ham.svg").matchAll(/<g [^>]*><marker /g)].map(
    ([group]) => /translate\([^)]*/.exec(group)?.[0],
  );
  expect(new Set(shifts).size).toBe(new Set(csvRows(at("ham")).map(({ algorithm }) => algorithm)).size);
});
