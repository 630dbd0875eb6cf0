import { execFileSync } from "node:child_process";
import { freshStream, Stream } from "../../src/core/random/generator.ts";
import { Words } from "../../src/core/random/words.ts";
import { ham, solve } from "../../src/entries/index.ts";
import type { EngineName } from "../../src/search/engine.ts";
import { nanosecondsPerEvaluation, type Timing } from "../../src/solver/compare-engines.ts";
import { exchange } from "../../src/spaces/moves.ts";
import { type Contender, median, ratio, sideBySide, table } from "../harness.ts";
import { compileBaseline, type HamCase, plainJavaScript } from "./baseline.ts";

export const ALGORITHMS = ["rls", "ea", "ga"] as const;

/** As baseline.c starts: all but `placed` random positions have their items shuffled. */
export function startWith(n: number, placed: number): Int32Array {
  const words = new Words(freshStream(1, Stream.Solver));
  const shuffle = (items: Int32Array, count: number): Int32Array => {
    for (let k = 1; k < count; k++) exchange(items, k, words.below(k + 1));
    return items;
  };
  const positions = shuffle(
    Int32Array.from({ length: n }, (_, k) => k),
    n,
  );
  const start = new Int32Array(n);
  shuffle(positions.slice(), n - placed).forEach((item, k) => {
    start[positions[k]] = item;
  });
  return start;
}

function engineOn({ algorithm, n, placed, maxEvaluations }: HamCase, engine: EngineName, seed = 1): Contender {
  const initial = placed ? startWith(n, placed) : undefined;
  return async () =>
    nanosecondsPerEvaluation(await solve(ham(n), { algorithm, engine, seed: seed++, initial, maxEvaluations }));
}

/** C, where there is a compiler, and plain JavaScript. */
function baselinesOn(job: HamCase, native: ReturnType<typeof compileBaseline>): Contender[] {
  return [native, plainJavaScript].map((program) => {
    let seed = 1;
    return () => (program ? nanosecondsPerEvaluation(program(job, seed++)) : NaN);
  });
}

async function compare(title: string, cases: [string, HamCase][]): Promise<void> {
  const baseline = compileBaseline();
  const columns = ["Wasm", "C", "JS", "TypeScript", "C / Wasm", "JS / Wasm", "TypeScript / Wasm"];
  const print = table(title, "case", "algorithm", ...columns);
  for (const [label, job] of cases) {
    const [wasm, c, js, ts] = await sideBySide([
      engineOn(job, "wasm"),
      ...baselinesOn(job, baseline),
      engineOn(job, "ts"),
    ]);
    print(label, job.algorithm, ...[wasm, c, js, ts].map(median), ...[c, js, ts].map((times) => ratio(times, wasm)));
  }
}

/** The engine's run, in a process of its own. */
function aloneOn({ algorithm, n }: HamCase, engine: EngineName, seed = 1): Contender {
  return () => {
    const args = ["dist/cli.cjs", "bench", "--heat", JSON.stringify({ algorithm, n, engine, seed: seed++ })];
    return nanosecondsPerEvaluation(JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" })) as Timing);
  };
}

export async function wholeRuns(): Promise<void> {
  const baseline = compileBaseline();
  const columns = ["Wasm", "C", "JS", "TypeScript", "C / Wasm", "JS / Wasm", "TypeScript / JS"];
  const print = table("Ham, whole runs: nanoseconds per evaluation", "n", "algorithm", ...columns);
  // Only a power of two needs no multiplications to draw a move.
  for (const job of [1500, 4000, 4096].flatMap((n) => ALGORITHMS.map((algorithm) => ({ algorithm, n })))) {
    const [wasm, c, js, ts] = await sideBySide([
      aloneOn(job, "wasm"),
      ...baselinesOn(job, baseline),
      aloneOn(job, "ts"),
    ]);
    print(
      String(job.n),
      job.algorithm,
      ...[wasm, c, js, ts].map(median),
      ratio(c, wasm),
      ratio(js, wasm),
      ratio(ts, js),
    );
  }
}

export function phases(): Promise<void> {
  const n = 2 ** 17;
  const budgets = { rls: 3e7, ea: 1e7, ga: 2e6 };
  const starts = { start: 0, middle: n / 2, end: n - 256 };
  const cases = Object.entries(starts).flatMap(([label, placed]) =>
    ALGORITHMS.map((algorithm): [string, HamCase] => [
      label,
      { algorithm, n, placed, maxEvaluations: budgets[algorithm] },
    ]),
  );
  return compare("Ham at n = 2^17, fixed budgets: nanoseconds per evaluation", cases);
}
