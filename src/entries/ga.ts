// lambdaperm/ga: a solver made of the paper's algorithms and problems, a user's function, and a kernel to match.
import { ea, rls } from "../algorithms/ea/ea.ts";
import { ga } from "../algorithms/ga/ga.ts";
import type { RunOptions as AllRunOptions } from "../algorithms/options.ts";
import { InputError, needsMainEntry, quote } from "../core/errors.ts";
import { TsEngine } from "../engines/ts/engine.ts";
import { wasmEngineFor } from "../engines/wasm/any-problem.ts";
import { KERNEL } from "../engines/wasm/ga.generated.ts";
import { hamKind } from "../problems/benchmarks/ham.ts";
import { oneMaxKind } from "../problems/benchmarks/one-max.ts";
import { customKind, type SeveralProblem } from "../problems/custom/custom.ts";
import type { Problem } from "../problems/index.ts";
import { evaluateBy, kindFor, type ProblemKind } from "../problems/kind.ts";
import type { Parts } from "../solver/resolve.ts";
import type { Run } from "../solver/run/loop.ts";
import type { Result, SeveralResult } from "../solver/run/result.ts";
import type { WatchOptions } from "../solver/run/watch.ts";
import { createRunWith, solveWith } from "../solver/solve-with.ts";

export type { LambdaPolicy, PolicyContext } from "../algorithms/ga/lambda/user-policy.ts";
export type { Snapshot } from "../algorithms/options.ts";
export { InputError } from "../core/errors.ts";
export { ham } from "../problems/benchmarks/ham.ts";
export { oneMax } from "../problems/benchmarks/one-max.ts";
export { custom, type CustomInput, type CustomProblem, type Delta, type Fitness } from "../problems/custom/custom.ts";
export type { Progress, Result } from "../solver/run/result.ts";
export type { Run };

export type RunOptions = Omit<AllRunOptions, "algorithm" | "mutation" | "fastForward"> & {
  /** `ga` by default. */
  algorithm?: "ga" | "ea" | "rls" | undefined;
};
export type SolveOptions = RunOptions & WatchOptions;

const KINDS: Record<string, ProblemKind<Problem>> = { ham: hamKind, onemax: oneMaxKind, custom: customKind };

function kindOf(problem: Problem): ProblemKind<Problem> {
  if (typeof problem?.type !== "string")
    throw new InputError(`expected a problem, as ham(), oneMax() or custom() make, not ${quote(problem)}`);
  if (!Object.hasOwn(KINDS, problem.type)) throw needsMainEntry(`the problem ${problem.type}`);
  return kindFor(problem, KINDS[problem.type]);
}

function refuseBeyondThePaper({ mutation, fastForward }: AllRunOptions): void {
  if (fastForward) throw needsMainEntry("fast-forward");
  if (mutation !== "binomial") throw needsMainEntry("any other mutation than the paper's");
}

const PARTS: Parts = {
  kindOf,
  algorithms: { rls, ea, ga },
  engines: { binary: KERNEL, wasm: wasmEngineFor, ts: (setup) => new TsEngine(setup) },
  pick() {
    throw needsMainEntry("auto");
  },
  usualAlgorithm: "ga",
  checkOptions: refuseBeyondThePaper,
};

/** Starts a run that you drive yourself. Its first solution is evaluated; no iteration is run. */
export function createRun(problem: Problem, options: RunOptions = {}): Promise<Run> {
  return createRunWith(PARTS, problem, options);
}

/** Searches until the optimum, the target, a limit or an abort. It yields to the event loop as it goes. */
export function solve(problem: SeveralProblem, options?: SolveOptions): Promise<SeveralResult>;
export function solve(problem: Problem, options?: SolveOptions): Promise<Result>;
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Result | SeveralResult> {
  return solveWith(PARTS, problem, options);
}

/** The value of a solution, computed from scratch. */
export function evaluate(problem: Problem, solution: ArrayLike<number> | ArrayLike<ArrayLike<number>>): number {
  return evaluateBy(kindOf, problem, solution);
}
