import { RUN_KEYS } from "../algorithms/options.ts";
import { checkKeys } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { type FamilyInput, familyInputOf } from "../problems/custom/from-module.ts";
import type { Problem } from "../problems/index.ts";
import type { Result } from "../solver/run/result.ts";
import { type SolveOptions, WATCH_KEYS } from "../solver/run/watch.ts";
import type { SolveJob } from "./messages.ts";
import { checkSession, inWorker, type WorkerOptions } from "./session.ts";
import { SOLVE_THREAD } from "./thread.generated.ts";

export interface WorkerSolveOptions extends SolveOptions, WorkerOptions {}

/** The URL of a module whose default export is a problem, the arguments of `custom`, or a family. */
export interface ProblemModule extends FamilyInput {
  module: string | URL;
}

function checkSource(source: Problem | ProblemModule): SolveJob["source"] {
  if (typeof source !== "object" || source === null) throw new InputError("expected a problem, or { module: url }");
  if ("module" in source) {
    return {
      ...familyInputOf(source),
      module: new URL(source.module, globalThis.document?.baseURI ?? location.href).href,
    };
  }
  if (source.type !== "custom") return source;
  throw new InputError(
    "a function cannot be sent to a worker: export the problem from a module, and pass { module: url }",
  );
}

/** The same call as the main `solve`, in a Web Worker of its own, which ends with the run. */
export async function solve(problem: Problem | ProblemModule, options: WorkerSolveOptions = {}): Promise<Result> {
  checkKeys("option", options, [...RUN_KEYS, ...WATCH_KEYS, "workerUrl"]);
  const { workerUrl, signal, onProgress, onNotice, ...rest } = options;
  if (typeof rest.lambda === "function")
    throw new InputError("a function cannot be sent to a worker: use a built-in λ policy");
  for (const name of ["mutation", "crossover", "algorithm"] as const)
    if (typeof rest[name] === "function")
      throw new InputError(`a function cannot be sent to a worker: use a built-in ${name}`);
  checkSession(options, "solve or sweep");
  const job = { type: "solve", source: checkSource(problem), options: rest } as const;
  return inWorker(SOLVE_THREAD, job, { workerUrl, signal, onProgress, onNotice });
}
