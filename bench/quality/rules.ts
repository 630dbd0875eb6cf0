import { readFileSync } from "node:fs";
import { join } from "node:path";
import { arrange, parseProblem, type Problem, solve, tsp } from "../../src/entries/index.ts";
import { table } from "../harness.ts";
import { FOLDER, gap, hasInstances } from "../instances.ts";
import { between, type Point, randomFrom, randomPoints } from "./tour-cases.ts";

const SEEDS = [1, 2, 3, 4, 5];

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value) / values.length;

async function valueAfter(problem: Problem, timeLimit: number, seed: number): Promise<number> {
  return (await solve(problem, { algorithm: "auto", timeLimit, seed })).value;
}

export async function sequentialOrdering(): Promise<void> {
  if (!hasInstances()) return;
  const print = table(
    "Sequential ordering: mean gap in percent over five seeds, after a second",
    "instance",
    "n",
    "gap",
  );
  const rows = readFileSync(join(FOLDER, "sop/best-known.csv"), "utf8").trim().split("\n").slice(1);
  const means: number[] = [];
  for (const [fileName, name, n, best] of rows.map((row) => row.split(","))) {
    const problem = parseProblem(readFileSync(join(FOLDER, "sop", fileName)), { fileName });
    const gaps: number[] = [];
    for (const seed of SEEDS) gaps.push(gap(await valueAfter(problem, 1, seed), Number(best)));
    means.push(mean(gaps));
    print(name, n, mean(gaps).toFixed(2));
  }
  print("mean", "", mean(means).toFixed(2));
}

/** Rules that the best free tour keeps, so that it is the one to reach. */
export async function keptRules(): Promise<void> {
  const print = table(
    "1,000 points with rules that the free tour keeps: percent above it after two seconds, on five maps",
    "rules",
    "mean",
    "worst",
  );
  const cases = {
    "1 pair": [1, 0],
    "20 pairs": [20, 0],
    "200 pairs": [200, 0],
    "1 pin": [0, 1],
    "3 pins": [0, 3],
    "10 pins": [0, 10],
    "30 pins": [0, 30],
  };
  const gaps = new Map(Object.keys(cases).map((name): [string, number[]] => [name, []]));
  for (const seed of SEEDS) {
    const random = randomFrom(seed);
    const points = randomPoints(1000, random);
    const free = await solve(tsp({ points, first: 0 }), { algorithm: "auto", timeLimit: 2, seed: 100 + seed });
    const places = (count: number): number[] => Array.from({ length: count }, () => 1 + Math.floor(999 * random()));
    for (const [name, [pairs, pins]] of Object.entries(cases)) {
      const before = Array.from({ length: pairs }, () =>
        places(2)
          .sort((a, b) => a - b)
          .map((at) => free.solution[at]),
      ).filter(([a, b]) => a !== b);
      const pinned = places(pins).map((at) => [at, free.solution[at]]);
      gaps
        .get(name)
        ?.push(100 * ((await valueAfter(tsp({ points, first: 0, before, pinned }), 2, seed)) / free.value - 1));
    }
  }
  for (const [name, all] of gaps) print(name, mean(all).toFixed(2), Math.max(...all).toFixed(2));
}

export async function deliveries(): Promise<void> {
  const points = randomPoints(5000, randomFrom(1));
  const before = Array.from({ length: 2500 }, (_, k) => [2 * k, 2 * k + 1]);
  const free = await valueAfter(tsp({ points }), 2, 1);
  const print = table("2,500 pickups and deliveries", "seconds", "times the free tour");
  for (const seconds of [0.1, 0.5, 2, 10])
    print(seconds, ((await valueAfter(tsp({ points, before }), seconds, 1)) / free).toFixed(3));
}

/** Always on to the nearest end that may be entered. */
function greedyTravel(all: Point[][], reversible: boolean): number {
  const left = new Set(all);
  let [at, travel] = [[0, 0], 0];
  while (left.size > 0) {
    const ways = [...left].flatMap((stroke) =>
      (reversible ? [0, 1] : [0]).map((end) => ({ stroke, end, leg: between(at, stroke[end]) })),
    );
    const { stroke, end, leg } = ways.reduce((best, way) => (way.leg < best.leg ? way : best));
    left.delete(stroke);
    [at, travel] = [stroke[1 - end], travel + leg];
  }
  return travel;
}

export async function strokes(): Promise<void> {
  const print = table(
    "Random strokes from a corner, with no limit",
    "strokes",
    "reversible",
    "seconds",
    "percent below greedy",
  );
  for (const [count, seeds] of [
    [200, SEEDS],
    [50_000, [1]],
  ] as const) {
    for (const reversible of [true, false]) {
      const [times, gains]: number[][] = [[], []];
      for (const seed of seeds) {
        const random = randomFrom(seed);
        const all = Array.from({ length: count }, () => randomPoints(2, random));
        const start = performance.now();
        const { value } = await arrange(all, {
          ends: ([from, to]) => [from, to],
          reversible,
          origin: [0, 0],
          open: true,
          seed,
        });
        times.push((performance.now() - start) / 1000);
        gains.push(count > 1000 ? NaN : 100 * (1 - value / greedyTravel(all, reversible)));
      }
      print(String(count), String(reversible), mean(times), count > 1000 ? "" : mean(gains).toFixed(1));
    }
  }
}
