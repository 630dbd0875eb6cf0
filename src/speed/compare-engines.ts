import { ham } from "../problems/ham.ts";
import type { Result } from "../solver/run/result.ts";
import type { SolveOptions } from "../solver/run/watch.ts";
import type { AlgorithmName } from "../solver/settings/options.ts";
import { solve } from "../solver/solve.ts";

export interface Comparison {
  algorithm: AlgorithmName;
  evaluations: number;
  /** Nanoseconds per evaluation. */
  wasm: number;
  ts: number;
  /** Whether both engines reached the same solution with the same counts. */
  identical: boolean;
}

export function nanosecondsPerEvaluation({ seconds, evaluations }: { seconds: number; evaluations: number }): number {
  return (seconds * 1e9) / evaluations;
}

/** Times a whole run on Ham with one seed on each engine, after a short run that lets both be optimised. */
export async function compareEngines(
  algorithm: AlgorithmName,
  n: number,
  options: Pick<SolveOptions, "seed" | "signal" | "maxEvaluations">,
): Promise<Comparison> {
  const results: Result[] = [];
  for (const engine of ["wasm", "ts"] as const) {
    await solve(ham(4096), { signal: options.signal, algorithm, engine, timeLimit: 0.2 });
    results.push(await solve(ham(n), { ...options, algorithm, engine }));
  }
  const [wasm, ts] = results;
  const sameCounts = wasm.evaluations === ts.evaluations && wasm.iterations === ts.iterations;
  return {
    algorithm,
    evaluations: wasm.evaluations,
    wasm: nanosecondsPerEvaluation(wasm),
    ts: nanosecondsPerEvaluation(ts),
    identical: sameCounts && wasm.solution.every((item, k) => item === ts.solution[k]),
  };
}
