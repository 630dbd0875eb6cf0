import type { AlgorithmName } from "../algorithms/option.ts";
import { digest } from "../core/digest.ts";
import { ham } from "../problems/benchmarks/ham.ts";
import type { Problem } from "../problems/index.ts";
import type { EngineName } from "../search/engine.ts";
import { solve } from "./solve.ts";

/** A shorter run is repeated, since a browser's clock may tick only every millisecond. */
const LEAST_TIMED_SECONDS = 0.1;
/** V8 optimises code after so much work, however long that takes on a busy machine. */
const WARM_UP_EVALUATIONS = 2e7;
const MOST_WARM_UPS = 1000;
/** Rounds of one engine that differ by more than this factor have met other work. */
const MOST_STEADY = 1.5;

/** One whole run, on Ham unless the timer is handed another problem. It is plain data, to be sent to another process or a worker. */
export interface Heat {
  algorithm: AlgorithmName;
  engine: EngineName;
  n: number;
  seed: number;
  maxEvaluations?: number;
}

export interface Timing {
  evaluations: number;
  seconds: number;
  /** The same for two runs if their solutions and counts are. */
  outcome: string;
}

export interface Comparison {
  algorithm: AlgorithmName;
  evaluations: number;
  /** Nanoseconds per evaluation: the median of the rounds. */
  wasm: number;
  ts: number;
  /** The least and the most of the rounds. */
  wasmRange: [number, number];
  tsRange: [number, number];
  /** Whether both engines reached the same solution with the same counts. */
  identical: boolean;
}

export function nanosecondsPerEvaluation({ seconds, evaluations }: { seconds: number; evaluations: number }): number {
  return (seconds * 1e9) / evaluations;
}

/** Call it where nothing else has run: code that V8 has compiled for one algorithm is slower for the next. */
export async function timeHeat({ n, ...options }: Heat, problem: Problem = ham(n)): Promise<Timing> {
  const { maxEvaluations: budget = Infinity } = options;
  for (let left = Math.min(WARM_UP_EVALUATIONS, budget), runs = 0; left > 0 && runs < MOST_WARM_UPS; runs++)
    left -= (await solve(problem, { ...options, maxEvaluations: left })).evaluations;
  const { evaluations, iterations, seconds, solution } = await solve(problem, options);
  let [total, runs] = [seconds, 1];
  for (const end = performance.now() + 1000 * (LEAST_TIMED_SECONDS - seconds); performance.now() < end; runs++)
    total += (await solve(problem, options)).seconds;
  return { evaluations, seconds: total / runs, outcome: digest([evaluations, iterations, solution]) };
}

/** The engines take turns, round after round. `timeAlone` gives each heat a process or a worker of its own. */
export async function compareEngines(
  heat: Omit<Heat, "engine">,
  timeAlone: (heat: Heat) => Promise<Timing>,
  rounds = 3,
): Promise<Comparison> {
  const timings: Record<EngineName, Timing[]> = { wasm: [], ts: [] };
  for (let round = 0; round < rounds; round++) {
    for (const engine of ["wasm", "ts"] as const) timings[engine].push(await timeAlone({ ...heat, engine }));
  }
  const [wasm, ts] = [timings.wasm, timings.ts].map((each) => each.map(nanosecondsPerEvaluation).sort((a, b) => a - b));
  const [{ evaluations, outcome }] = timings.wasm;
  return {
    algorithm: heat.algorithm,
    evaluations,
    wasm: wasm[rounds >> 1],
    ts: ts[rounds >> 1],
    wasmRange: [wasm[0], wasm[rounds - 1]],
    tsRange: [ts[0], ts[rounds - 1]],
    identical: [...timings.wasm, ...timings.ts].every((timing) => timing.outcome === outcome),
  };
}

export function withRange(median: number, [least, most]: [number, number]): string {
  return `${median.toFixed(1)} (${least.toFixed(1)} to ${most.toFixed(1)})`;
}

/** Undefined where the ranges overlap, so that chance may have decided. */
export function fasterEngine({ wasmRange, tsRange }: Comparison): EngineName | undefined {
  if (wasmRange[1] < tsRange[0]) return "wasm";
  return tsRange[1] < wasmRange[0] ? "ts" : undefined;
}

/** Then the ratio of the medians says little. */
export function isNoisy({ wasmRange, tsRange }: Comparison): boolean {
  return [wasmRange, tsRange].some(([least, most]) => most > MOST_STEADY * least);
}
