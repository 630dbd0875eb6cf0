import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { arrange, evaluate, parseProblem, tsp } from "../../../src/entries/index.ts";
import { plan, travel } from "../../../src/entries/plan.ts";
import { grid, range } from "../../helpers/instances.ts";
import { cli, scratchFolders } from "../../helpers/processes.ts";

const newFolder = scratchFolders();
const box = (n, [left, width], [bottom, height], decimals = 20, seed = 1) =>
  grid(n, 2, seed, Number).map(([x, y]) => [left + width * x, bottom + height * y].map((z) => +z.toFixed(decimals)));
const tableOf = (points) => `x,y\n${points.join("\n")}`;
const capitals = parseProblem(readFileSync("examples/capitals.csv")).points;
const once = { maxEvaluations: 1, onNotice() {} };

test.each([
  ["a northern town", box(20, [69.6, 0.1], [18.9, 0.2], 5)],
  ["three of its stops, as clicked on a map", box(3, [69.6, 0.1], [18.9, 0.2])],
  ["a country, longitude first", box(12, [6, 9], [47, 8], 2)],
  ["the United States", box(30, [25, 23], [-124, 53], 4)],
  ["Singapore", box(30, [1.25, 0.2], [103.6, 0.4], 6)],
  ["the capitals of Europe", capitals.map((point) => Array.from(point, (x) => +(x + 1e-4).toFixed(4)))],
])("%s must say its metric, whichever way it comes", async (_, points) => {
  const named = points.map(([x, y]) => ({ x, y }));
  const calls = [
    async (more) => tsp({ points, ...more }),
    async (more) => parseProblem(tableOf(points), more),
    async (more) => parseProblem(JSON.stringify(named), more),
    (more) => arrange(named, { ...once, ...more }),
    (more) => arrange(points, { ends: (point) => [point, point], ...once, ...more }),
    (more) => plan(points, { costs: { km: travel() }, ...once, ...more }),
    (more) => plan(named, { clock: { speed: 1 }, ...once, ...more }),
  ];
  for (const call of calls) {
    await expect(call({})).rejects.toThrow(/look like degrees.*metric.*euclidean/);
    await call({ metric: "euclidean" });
  }
});

test("pairs that are called a location need only be in range", async () => {
  const stops = [
    [59.91, 10.75],
    [-33.87, 151.21],
    [1.29, -78.52],
  ].map((location) => ({ location }));
  await expect(arrange(stops)).rejects.toThrow(/look like degrees/);
  await arrange(
    [
      [1, 2],
      [30, 4],
      [5, 60],
    ].map((location) => ({ location })),
  );
});

test("ordinary points on a plane pass, few or many, rounded or not", () => {
  const sides = [
    [0, 1],
    [0, 10],
    [0, 100],
    [-50, 100],
    [0, 1000],
  ];
  for (const side of sides)
    for (const seed of range(40))
      for (const [n, decimals] of [
        [3, 20],
        [4, 20],
        [5, 0],
        [6, 2],
        [8, 4],
        [50, 3],
        [50, 20],
      ])
        expect(tsp({ points: box(n, side, side, decimals, seed + 1) }).metric).toBe("euclidean");
  const holes = range(40).map((k) => [50.25 + 0.5 * (k % 8), 60.15 + (k >> 3)]);
  const sorted = box(20_000, [0, 80], [0, 80], 4).sort((a, b) => b[0] + b[1] - a[0] - a[1]);
  for (const points of [holes, sorted, box(30, [50, 10], [50, 10], 0), box(30, [10, 90], [50, 30], 2)])
    expect(parseProblem(tableOf(points)).metric).toBe("euclidean");
});

test("on the globe x is the longitude", () => {
  const value = (points) => evaluate(tsp({ points, metric: "great-circle" }), [0, 1]);
  expect(
    value([
      { x: 10, y: 60 },
      { x: 11, y: 60 },
    ]),
  ).toBeCloseTo(2 * 55.597, 2);
});

test.each(["solve", "plan", "plan --origin S1"])("%s asks too", async (call) => {
  const folder = newFolder();
  writeFileSync(join(folder, "stops.csv"), "x,y,name\n10.7522,59.9139,S1\n10.811,59.9425,S2\n10.7011,59.8901,S3\n");
  const { code, stderr } = await cli(`${call} stops.csv`, folder);
  expect([code, stderr]).toEqual([2, expect.stringMatching(/look like degrees.*--columns lon=1,lat=2/)]);
});
