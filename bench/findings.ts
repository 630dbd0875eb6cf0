// The tables of docs/results/findings.md. Runs are sweeps under build/findings, so a stopped section resumes.
import { ham, sorting } from "lambdaperm";
import { landscape, predict, type PredictOptions, sweep } from "lambdaperm/experiments";
import { parseAlgorithm } from "../src/algorithms/algorithm-text.ts";
import { evaluationsPerGain } from "../src/node/experiments/prediction/map.ts";
import { runSections, table } from "./harness.ts";
import { FOLDER, meanAndInterval, spread, untuned } from "./spread.ts";

/** For each power of two, the runs of the cheap algorithms and of the GA. */
const RUNS = [
  [8, 4000, 2000],
  [10, 2000, 400],
  [14, 1000, 200],
  [17, 400, 30],
  [20, 60, 8],
];

async function predictions(): Promise<void> {
  const algorithms = ["rls", "ea", "ga:10", "ga:log", "ga:optimal"];
  const print = table("Evaluations / n²: predicted (measured ± its standard error)", "n", ...algorithms);
  for (const [power, cheapRuns, gaRuns] of RUNS) {
    const n = 2 ** power;
    const cells: string[] = [];
    for (const algorithm of algorithms) {
      const runs = algorithm.startsWith("ga") ? gaRuns : cheapRuns;
      const out = `${FOLDER}/${power}-${algorithm.replace(":", "-")}`;
      const [row] = (
        await sweep({ problems: [ham(n)], algorithms: [algorithm], runs, seed: 1, fastForward: true, out })
      ).summary;
      const error = (row.sdEvaluations ?? NaN) / n ** 2 / Math.sqrt(row.runs);
      const predicted = predict({ n, ...parseAlgorithm(algorithm) } as PredictOptions).evaluationsOverN2;
      cells.push(`${predicted.toFixed(3)} (${row.meanOverN2?.toFixed(3)} ± ${error.toFixed(3)})`);
    }
    print(`2^${power}`, ...cells);
  }
}

const costs = new Map<string, number>();

/** The speed-up changes slowly, so distances that agree in two digits, counted from the nearer end, share one. */
function predictedCost(n: number, distance: number, lambda: number): number {
  const rounded = 2 * distance < n ? +distance.toPrecision(2) : n - +(n - distance).toPrecision(2);
  const key = [n, rounded, lambda].join();
  const known = costs.get(key) ?? evaluationsPerGain(n, rounded, lambda);
  costs.set(key, known);
  return (known * rounded) / distance;
}

/** Sums each λ's costs over a range of distances, and compares the sums in bands of λ/√n. */
async function maps(): Promise<void> {
  const bands = [0.25, 0.5, 1, 1.45];
  const print = table("Measured cost over predicted, by λ/√n", "n", "distances", ...bands.map((band) => `to ${band}`));
  for (const [size, runs] of [
    [256, 400],
    [512, 40],
    [1024, 40],
    [2048, 16],
  ]) {
    const maxLambda = 1.45 * Math.sqrt(size);
    const { cells } = await landscape({
      size,
      runs,
      maxLambda,
      seed: 1,
      fastForward: true,
      out: `${FOLDER}/map-${size}`,
    });
    for (const [from, to] of [
      [0, 0.1],
      [0.1, 0.9],
      [0.9, 1],
    ]) {
      const ratios = bands.map((band, k) => {
        const own = cells.filter(({ lambda, distance }) => {
          const [share, width] = [distance / size, lambda / Math.sqrt(size)];
          return share > from && share <= to && distance > 4 && width > (bands[k - 1] ?? 0) && width <= band;
        });
        const measured = own.reduce((sum, cell) => sum + cell.evaluationsPerImprovement * cell.improvements, 0);
        const predicted = own.reduce(
          (sum, cell) => sum + predictedCost(size, cell.distance, cell.lambda) * cell.improvements,
          0,
        );
        return (measured / predicted).toFixed(2);
      });
      print(String(size), `${from}n to ${to}n`, ...ratios);
    }
  }
}

/** The moves under which a climb is sure to end. */
const SURE = [
  ["inv", "exchange"],
  ["inv", "jump"],
  ["las", "jump"],
  ["exc", "exchange"],
  ["exc", "mixed"],
  ["prefix", "exchange"],
] as const;

async function measures(): Promise<void> {
  const algorithms = ["rls", "ea", "ga:log", "ga:spread"];
  const print = table(
    "Thousands of evaluations: means of 50 runs ± their 95% intervals",
    "measure",
    "move",
    "n",
    ...algorithms,
  );
  for (const [measure, move] of SURE) {
    for (const n of [32, 64, 128]) {
      const out = `${FOLDER}/${measure}-${move}-${n}`;
      const { summary } = await sweep({ problems: [sorting(n, measure)], algorithms, move, runs: 50, seed: 1, out });
      print(measure, move, String(n), ...summary.map((row) => meanAndInterval(row, 1000)));
    }
  }
}

await runSections({ predictions, maps, measures, spread, untuned });
