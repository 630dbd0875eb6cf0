import { describe, expect, test } from "vitest";
import { compileBaseline, plainJavaScript } from "../../bench/speed/baseline.ts";
import { mustCli } from "../helpers/processes.ts";

test("bench compares the engines on the same runs", async () => {
  const { rows } = JSON.parse(await mustCli("bench --size 200 --json"));
  expect(rows.map(({ algorithm, identical }) => `${algorithm} ${identical}`)).toEqual([
    "rls true",
    "ea true",
    "ga true",
  ]);
  for (const { ts, tsRange } of rows) {
    expect(tsRange[0]).toBeLessThanOrEqual(ts);
    expect(ts).toBeLessThanOrEqual(tsRange[1]);
  }
});

// Means and deviations from test/fixtures/ham-runtimes.csv.
describe.each([
  ["C", compileBaseline()],
  ["JavaScript", plainJavaScript],
])("in %s", (_, baseline) => {
  test.skipIf(!baseline).each([
    ["rls", 8, 58.55, 31.23],
    ["ea", 4, 11.88, 9.49],
    ["ea", 8, 85.0, 51.45],
    ["ga", 4, 20.53, 14.34],
    ["ga", 8, 105.99, 51.71],
  ])("the baseline runs the same %s: its mean at n = %d is the reference's", (algorithm, n, mean, deviation) => {
    const runs = 50_000;
    const { evaluations } = baseline({ algorithm, n }, 1, runs);
    expect(Math.abs(evaluations - mean) / (deviation / Math.sqrt(runs))).toBeLessThan(4);
  });
});
