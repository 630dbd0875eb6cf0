// How the policy `spread` fares, with every evaluation made.
import { custom, ham, linearOrdering, oneMax, type Problem, solve, type SolveOptions } from "lambdaperm";
import { sweep, type SweepResult } from "lambdaperm/experiments";
import { describe } from "../src/node/experiments/statistics.ts";
import { figure, table } from "./harness.ts";

export const FOLDER = "build/findings";

function withMargin(mean: number, high: number): string {
  const digits = Math.max(0, 1 - Math.floor(Math.log10(high - mean || 1)));
  return `${mean.toFixed(digits)} ± ${(high - mean).toFixed(digits)}`;
}

export function meanAndInterval({ meanEvaluations, ci95High }: SweepResult["summary"][number], unit: number): string {
  return withMargin((meanEvaluations ?? NaN) / unit, (ci95High ?? NaN) / unit);
}

const CASES = [
  { make: ham, power: 2, rival: "optimal", runs: { 8: 3000, 10: 400, 12: 50, 14: 8 } },
  { make: oneMax, power: 1, rival: "one-fifth", runs: { 10: 1000, 14: 200, 17: 50 } },
];

export async function spread(): Promise<void> {
  const print = table(
    "Evaluations / n² on Ham and / n on OneMax, ± their 95% intervals",
    "function",
    "n",
    "runs",
    "spread",
    "rival",
    "its mean",
    "ratio",
  );
  for (const { make, power, rival, runs: bySize } of CASES) {
    for (const [exponent, runs] of Object.entries(bySize)) {
      const problem = make(2 ** Number(exponent));
      const out = `${FOLDER}/spread-${problem.name}-${exponent}`;
      const { summary } = await sweep({
        problems: [problem],
        algorithms: [`ga:${rival}`, "ga:spread"],
        runs,
        seed: 1,
        out,
      });
      const [theirs, ours] = summary.map((row) => meanAndInterval(row, problem.n ** power));
      const ratio = (summary[1].meanEvaluations ?? NaN) / (summary[0].meanEvaluations ?? NaN);
      print(problem.name, `2^${exponent}`, String(runs), ours, rival, theirs, ratio.toFixed(3));
    }
  }
}

/** Ham, seen only in steps of `width` items. */
function terraces(n: number, width: number): Problem {
  const placed = (order: number[]): number =>
    order.reduce((count, item, position) => count + Number(item === position), 0);
  return custom({ n, optimum: n / width, maximize: (order) => Math.floor(placed(order) / width) });
}

/** No two orders tie: the sum of the gains is irrational, or as good as. */
function realOrdering(n: number): Problem {
  const gain = (row: number, column: number): number => (row < column ? 1 + Math.abs(Math.sin(row * n + column)) : 0);
  return linearOrdering({
    matrix: Array.from({ length: n }, (_, row) => Array.from({ length: n }, (_, column) => gain(row, column))),
  });
}

export async function untuned(): Promise<void> {
  const lambdas = ["log", "spread", "spread:max=100"] as const;
  const print = table("Thousands of evaluations, ± their 95% intervals over 40 runs", "function", ...lambdas);
  const ordering = realOrdering(64);
  const best = (await solve(ordering, { algorithm: "auto", seed: 1 })).value;
  const cases: [string, Problem, SolveOptions][] = [
    ["no ties: a linear ordering of 64", ordering, { target: best, restarts: false }],
    ["plateaus: Ham of 24 in steps of 2", terraces(24, 2), { move: "exchange" }],
    ["plateaus: Ham of 24 in steps of 3", terraces(24, 3), { move: "exchange" }],
  ];
  for (const [name, problem, options] of cases) {
    const cells: string[] = [];
    for (const lambda of lambdas) {
      const results = [];
      for (let seed = 0; seed < 40; seed++)
        results.push(await solve(problem, { ...options, lambda, seed, maxEvaluations: 5e5 }));
      const ended = results.filter(({ stoppedBy }) => stoppedBy === "optimum" || stoppedBy === "target").length;
      const { mean, high } = describe(results.map(({ evaluations }) => evaluations / 1000));
      cells.push(ended === results.length ? withMargin(mean ?? NaN, high ?? NaN) : `${figure(ended)} ended`);
    }
    print(name, ...cells);
  }
}
