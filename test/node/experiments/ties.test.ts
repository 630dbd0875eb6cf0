import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { sweep } from "lambdaperm/experiments";
import { expect, test } from "vitest";
import { isTie, levelTies } from "../../../src/core/ties.ts";
import { tsp } from "../../../src/entries/index.ts";
import { readSweep } from "../../../src/node/experiments/sweep/samples.ts";
import { summaryOf } from "../../../src/node/experiments/sweep/summary.ts";
import { rankTable } from "../../../src/node/report/rank-tables.ts";
import { grid, range } from "../../helpers/instances.ts";
import { scratchFolders } from "../../helpers/processes.ts";
import { read, recordsIn } from "../../helpers/sweeps.ts";

const newFolder = scratchFolders();
const heights = grid(1, 8, 3)[0].map((height) => height / 7);

async function swept(problem) {
  const out = newFolder();
  await sweep({
    problems: [problem],
    algorithms: ["ils", "rls"],
    runs: 30,
    maxEvaluations: 1e4,
    seed: 1,
    jobs: 1,
    out,
  });
  expect(new Set(recordsIn(out).map(({ value }) => value)).size).toBeGreaterThan(1);
  return out;
}

function expectTied(out) {
  const { samples } = readSweep([out], () => {});
  const [first, second] = samples.map(summaryOf);
  expect(rankTable(samples)[1]).toEqual(["rls", "ils", "–", "0.500", "1.0000"]);
  expect([first.sdValue, second.sdValue, first.meanValue, first.bestValue]).toEqual([
    0,
    0,
    second.bestValue,
    second.meanValue,
  ]);
}

test("one cycle, summed from different stops, is a tie, also in a folder that states no rounding", async () => {
  const out = await swept(tsp({ points: grid(8, 2, 1) }));
  expectTied(out);
  writeFileSync(join(out, "experiment.json"), read(out, "experiment.json").replace(/,\s*"rounding": [^,\s]*/, ""));
  expectTied(out);
});

test("sums that cancel to nothing are ties", async () => {
  expectTied(await swept(tsp({ matrix: heights.map((from) => heights.map((to) => to - from)) })));
});

test("so are the sums of a user's function", async () => {
  const module = join(newFolder(), "sum.mjs");
  writeFileSync(
    module,
    `export default { n: 8, minimize: (order) => order.reduce((sum, k) => sum + ${JSON.stringify(heights)}[k], 0) };`,
  );
  const out = newFolder();
  const options = { algorithms: ["rls", "ea"], runs: 20, maxEvaluations: 1, seed: 1, jobs: 1, onNotice() {} };
  const { summary } = await sweep({ ...options, problems: [{ module }], out });
  expect(new Set(recordsIn(out).map(({ value }) => value)).size).toBeGreaterThan(1);
  expect(summary.map(({ sdValue }) => sdValue)).toEqual([0, 0]);
});

test.each([
  [0.1 + 0.2, 0.3, true],
  [1, 1 + 1e-12, false],
  [1e15, 1e15 + 1, false],
  [1e-20, 2e-20, false],
  [Infinity, 1e308, false],
  [Infinity, Infinity, true],
])("%d and %d tie: %s", (a, b, tie) => expect(isTie(a, b, { n: 100 })).toBe(tie));

test("a row of small steps is not levelled into one value", () => {
  const values = range(6).map((k) => 1.5 + k / 16);
  levelTies([values], false, { n: 1, rounding: 1 / 16 });
  expect(values).toEqual([1.5625, 1.5625, 1.6875, 1.6875, 1.8125, 1.8125]);
});
