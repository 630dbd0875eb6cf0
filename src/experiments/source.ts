import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { digest } from "../base/digest.ts";
import { importProblem } from "../files/problem-module.ts";
import { fingerprintOf } from "../problems/index.ts";
import { prepareTask, type Task } from "../solver/settings.ts";
import type { ProblemSource } from "./job.ts";
import type { ProblemEntry } from "./store/manifest.ts";

export async function taskOf(source: ProblemSource): Promise<Task> {
  return prepareTask(
    typeof source === "object" && source !== null && "module" in source ? await importProblem(source.module) : source,
  );
}

export interface LoadedProblem {
  source: ProblemSource;
  task: Task;
  entry: ProblemEntry;
}

export async function loadSource(given: ProblemSource): Promise<LoadedProblem> {
  const task = await taskOf(given);
  const { problem, unit, optimum = null } = task;
  const { name, n, type } = problem;
  const source = "module" in given ? { module: resolve(given.module) } : problem;
  // A function cannot be compared, but the file that it is written in can.
  const fingerprint = "module" in source ? digest([n, readFileSync(source.module, "utf8")]) : fingerprintOf(problem);
  return { source, task, entry: { name, n, type, minimize: unit < 0, optimum, fingerprint } };
}
