// The solver with all its parts.
import { pickAlgorithm } from "../algorithms/auto.ts";
import { ALGORITHMS } from "../algorithms/index.ts";
import type { RunOptions } from "../algorithms/options.ts";
import type { Settings } from "../algorithms/settings.ts";
import type { Engines } from "../engines/index.ts";
import { BEYOND_THE_PAPER } from "../engines/ts/beyond-the-paper.ts";
import { TsEngine } from "../engines/ts/engine.ts";
import { wasmEngineFor } from "../engines/wasm/any-problem.ts";
import { KERNEL } from "../engines/wasm/lambdaperm.generated.ts";
import type { SeveralProblem } from "../problems/custom/custom.ts";
import { kindOf, type Problem, recheck } from "../problems/index.ts";
import { type Task, taskOf } from "../search/task.ts";
import { type Parts, resolveWith } from "./resolve.ts";
import type { Run } from "./run/loop.ts";
import type { Result, SeveralResult } from "./run/result.ts";
import type { TimedRun } from "./run/run.ts";
import type { SolveOptions } from "./run/watch.ts";
import { createRunWith, solveWith, startRunWith } from "./solve-with.ts";

export const ALL_ENGINES: Engines = {
  binary: KERNEL,
  wasm: wasmEngineFor,
  ts: (setup) => new TsEngine(setup, BEYOND_THE_PAPER),
};

const ALL_PARTS: Parts = { kindOf, algorithms: ALGORITHMS, pick: pickAlgorithm, engines: ALL_ENGINES };

export function prepareTask(problem: Problem): Task {
  return taskOf(recheck(problem), kindOf(problem));
}

export function resolveSettings(task: Task, options: RunOptions): Settings {
  return resolveWith(ALL_PARTS, task, options);
}

export function startRun(task: Task, options: RunOptions): Promise<TimedRun> {
  return startRunWith(ALL_PARTS, task, options);
}

/** Starts a run that you drive yourself. Its first solution is evaluated; no iteration is run. */
export function createRun(problem: Problem, options: RunOptions = {}): Promise<Run> {
  return createRunWith(ALL_PARTS, problem, options);
}

/** Searches until the optimum, the target, a limit or an abort. It yields to the event loop as it goes. */
export function solve(problem: SeveralProblem, options?: SolveOptions): Promise<SeveralResult>;
export function solve(problem: Problem, options?: SolveOptions): Promise<Result>;
export function solve(problem: Problem, options: SolveOptions = {}): Promise<Result | SeveralResult> {
  return solveWith(ALL_PARTS, problem, options);
}
