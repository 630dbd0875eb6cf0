import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { Words } from "../../src/core/random/words.ts";
import {
  custom,
  type CustomInput,
  type Fitness,
  type MoveName,
  solve,
  type SolveOptions,
} from "../../src/entries/index.ts";
import { figure, median, table } from "../harness.ts";
import { curve, optionalStops, pathWithExchanges } from "../quality/awkward-functions.ts";

const N = 64;
const SEEDS = 12;
const MOVES: MoveName[] = ["exchange", "reverse", "jump", "mixed"];

/** Functions to minimise, of different kinds, on seeded data. */
function functions(): Record<string, Fitness> {
  const words = new Words(freshStream(7, Stream.Solver));
  const row = (most: number): number[] => Array.from({ length: N }, () => 1 + words.below(most));
  const [x, y, z, times, weights, dues] = [1000, 1000, 1000, 100, 10, 2000].map(row);
  const costs = x.map(() => row(100));
  const apart = (a: number, b: number): number => Math.abs(x[a] - x[b]) + Math.abs(y[a] - y[b]);
  const sumOver =
    (term: (order: number[], k: number) => number): Fitness =>
    (order) =>
      order.reduce((sum, _, k) => sum + term(order, k), 0);
  const contrast = (a: number, b: number): number => apart(a, b) + Math.abs(z[a] - z[b]);
  return {
    "a tour": sumOver((order, k) => apart(order[k], order[(k + 1) % N])),
    changeovers: sumOver((order, k) => (k > 0 ? costs[order[k - 1]][order[k]] : 0)),
    "weighted tardiness": (order) => {
      let clock = 0;
      return order.reduce((sum, job) => {
        clock += times[job];
        return sum + weights[job] * Math.max(0, clock - dues[job]);
      }, 0);
    },
    "an assignment": sumOver((order, k) => costs[k][order[k]]),
    "a grid of colours": sumOver(
      (order, k) =>
        (k % 8 > 0 ? contrast(order[k], order[k - 1]) : 0) + (k >= 8 ? contrast(order[k], order[k - 8]) : 0),
    ),
    "tables of eight": sumOver((order, k) => {
      let dislike = 0;
      for (let other = k & ~7; other < k; other++)
        dislike += costs[order[k]][order[other]] + costs[order[other]][order[k]];
      return dislike;
    }),
  };
}

export async function learnedMoves(): Promise<void> {
  const print = table(
    `Mean of ${SEEDS} runs of auto, at n = ${N} and 3e5 evaluations`,
    "function",
    ...MOVES,
    "learned",
    "% above the best",
  );
  const gaps: number[] = [];
  for (const [name, minimize] of Object.entries(functions())) {
    const means: number[] = [];
    for (const move of [...MOVES, undefined]) {
      let sum = 0;
      for (let seed = 1; seed <= SEEDS; seed++)
        sum += (await solve(custom({ n: N, minimize }), { algorithm: "auto", move, seed, maxEvaluations: 3e5 })).value;
      means.push(sum / SEEDS);
    }
    gaps.push(100 * (means[MOVES.length] / Math.min(...means.slice(0, -1)) - 1));
    print(name, ...means.map((mean) => mean.toFixed(0)), gaps[gaps.length - 1].toFixed(1));
  }
  console.log(`\nOn average: ${(gaps.reduce((sum, gap) => sum + gap) / gaps.length).toFixed(1)}%`);
}

export async function awkwardFunctions(): Promise<void> {
  const seeds = (count: number): number[] => Array.from({ length: count }, (_, k) => k + 1);
  const valueOf = async (input: CustomInput, options: SolveOptions): Promise<number> =>
    (await solve(custom(input), { algorithm: "auto", ...options })).value;
  let solved = 0;
  for (const seed of seeds(200)) {
    const { input, best } = optionalStops(seed);
    if ((await valueOf({ ...input, optimum: best }, { seed, maxEvaluations: 2e5 })) <= best + 1e-9) solved++;
  }
  console.log(`\nOptional stops: ${solved} of 200 runs reach the optimum in 2e5 evaluations`);
  const gaps: number[] = [];
  for (const seed of seeds(40)) {
    const { input, best } = curve(seed);
    gaps.push(100 * ((await valueOf(input, { seed, maxEvaluations: 1e5 })) / best - 1));
  }
  console.log(
    `Curve: ${figure(median(gaps))}% above the optimum at 1e5 in the median, ${figure(Math.max(...gaps))}% at worst`,
  );
  const print = table("A path after a second, over 30 seeds", "delta", "mean", "median", "least", "greatest");
  const lengths: number[][] = [[], []];
  for (const seed of seeds(30)) {
    const { input } = pathWithExchanges(seed);
    lengths[0].push(await valueOf(input, { seed, timeLimit: 1 }));
    lengths[1].push(await valueOf({ ...input, delta: undefined }, { seed, timeLimit: 1 }));
  }
  for (const [k, all] of lengths.entries()) {
    const figures = [
      all.reduce((sum, length) => sum + length) / all.length,
      median(all),
      Math.min(...all),
      Math.max(...all),
    ];
    print(["exchange", "none"][k], ...figures.map((length) => length.toFixed(0)));
  }
}
