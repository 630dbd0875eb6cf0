import fc from "fast-check";
import { prepareTask, startRun } from "../../src/solver/solve.ts";
import { PERMUTATIONS } from "../../src/spaces/permutation.ts";
import { MAKERS } from "./instances.ts";

export const POLICIES = [
  1,
  2.5,
  10,
  "log",
  "log-moves",
  "one-fifth",
  "one-fifth-log",
  "one-fifth-rollback",
  "power-law",
  "spread",
];

/** What a seed must fix. */
export function essence({ seconds, engine, ...rest }) {
  return rest;
}

/** Any problem with any algorithm, move, variant and policy. */
export const anyRun = fc
  .record({
    maker: fc.constantFrom(...Object.keys(MAKERS)),
    n: fc.integer({ min: 2, max: 24 }),
    seed: fc.nat(1e6),
    algorithm: fc.constantFrom("ga", "ga", "ea", "rls", "anneal"),
    lambda: fc.constantFrom(...POLICIES),
    variant: fc.constantFrom("practical", "plain"),
    move: fc.constantFrom(...PERMUTATIONS.moves),
    maxEvaluations: fc.integer({ min: 1, max: 4000 }),
  })
  .map(({ maker, n, lambda, move, ...options }) => ({
    problem: MAKERS[maker](n, options.seed),
    options: {
      ...options,
      lambda: options.algorithm === "ga" ? lambda : undefined,
      move: maker === "onemax" ? "flip" : move,
      trace: true,
      onNotice: () => {},
    },
  }));

/** `npm test` draws the first tenth of the cases, and the slow suite all of them. */
export function check(property, cases) {
  return fc.assert(property, { seed: 20200708, numRuns: Math.ceil(cases * Number(process.env.SHARE_OF_CASES ?? 1)) });
}

export function meanAndError(values) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return { mean, deviation: Math.sqrt(variance), error: Math.sqrt(variance / values.length) };
}

/** Pearson's statistic as a distance from its mean, in deviations. Cells that expect under 10 are pooled. */
export function chiSquareScore(counts, chances) {
  const total = counts.reduce((sum, count) => sum + count, 0);
  const cells = [[0, 0]];
  for (let k = 0; k < Math.max(counts.length, chances.length); k++) {
    const cell = [counts[k] ?? 0, (chances[k] ?? 0) * total];
    if (cell[1] >= 10) cells.push(cell);
    else cells[0] = [cells[0][0] + cell[0], cells[0][1] + cell[1]];
  }
  const statistic = cells.reduce((sum, [seen, due]) => sum + (seen - due) ** 2 / Math.max(due, 1), 0);
  return (statistic - (cells.length - 1)) / Math.sqrt(2 * (cells.length - 1) || 1);
}

export async function meanRuntime(problem, options, runs) {
  const task = prepareTask(problem);
  const counts = [];
  for (let seed = 0; seed < runs; seed++) {
    const run = await startRun(task, { ...options, seed });
    run.search.advance(Infinity, Infinity);
    counts.push(run.search.tally.evaluations);
    run.dispose();
  }
  return meanAndError(counts);
}
