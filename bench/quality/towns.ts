import { solve, tsp } from "../../src/entries/index.ts";
import { table } from "../harness.ts";
import { type Point, randomFrom, sparseRoads, townsOf } from "./tour-cases.ts";

const SEEDS = [1, 2, 3, 4, 5];

/** The towns in the best order of their centres, each in a short path of its own, which the search then polishes. */
async function byCentres(towns: Point[][], open: boolean): Promise<number> {
  const centres = towns.map((town) =>
    [0, 1].map((axis) => town.reduce((sum, point) => sum + point[axis], 0) / town.length),
  );
  const { solution } = await solve(tsp({ points: centres, open }), { algorithm: "auto", seed: 1 });
  const initial: number[] = [];
  for (const town of solution) {
    const path = await solve(tsp({ points: towns[town], open: true }), {
      algorithm: "auto",
      seed: 1,
      maxEvaluations: 2e5,
    });
    initial.push(...path.solution.map((stop) => town * towns[0].length + stop));
  }
  return (
    await solve(tsp({ points: towns.flat(), open }), { algorithm: "auto", seed: 9, initial, maxEvaluations: 2e6 })
  ).value;
}

export async function towns(): Promise<void> {
  const print = table(
    "Percent above the towns in the best order of their centres, with no limit: mean (worst) of five maps",
    "towns",
    "stops in each",
    "tour",
    "open path",
  );
  for (const [count, size] of [
    [12, 50],
    [12, 100],
    [12, 500],
    [50, 100],
  ]) {
    const cells: string[] = [];
    for (const open of [false, true]) {
      const gaps: number[] = [];
      for (const seed of SEEDS) {
        const map = townsOf(count, size, randomFrom(seed));
        const { value } = await solve(tsp({ points: map.flat(), open }), { algorithm: "auto", seed });
        gaps.push(100 * (value / (await byCentres(map, open)) - 1));
      }
      cells.push(
        `${(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toFixed(2)} (${Math.max(...gaps).toFixed(2)})`,
      );
    }
    print(String(count), String(size), ...cells);
  }
}

export async function sparse(): Promise<void> {
  const print = table(
    "A ring with chords: of five, those solved with no limit",
    "stops",
    "chords",
    "tour",
    "open path",
  );
  for (const [n, chords] of [
    [200, 100],
    [1000, 250],
    [1000, 500],
    [1000, 1000],
    [1000, 2000],
  ]) {
    const counts = [0, 0];
    for (const seed of SEEDS) {
      const matrix = sparseRoads(n, chords, randomFrom(seed));
      for (const open of [false, true]) {
        const { value } = await solve(tsp({ matrix, open }), { algorithm: "auto", seed, onNotice: () => undefined });
        counts[Number(open)] += Number(value < Infinity);
      }
    }
    print(String(n), String(chords), ...counts);
  }
}
