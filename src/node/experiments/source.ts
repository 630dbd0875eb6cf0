import { basename, resolve } from "node:path";
import { checkNumber } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { checkParams } from "../../core/params.ts";
import { type TabulatedProblem, withCode } from "../../plan/model.ts";
import { familyInputOf } from "../../problems/custom/from-module.ts";
import { fingerprintOf, type Problem } from "../../problems/index.ts";
import type { Task } from "../../search/task.ts";
import { prepareTask } from "../../solver/solve.ts";
import { importCode } from "../files/code-module.ts";
import { versionOf } from "../files/module-version.ts";
import { importProblem } from "../files/problem-module.ts";
import type { CodeSource, JobOptions, ProblemSource } from "./job.ts";
import { identifyModule, type Marks, type ModuleIdentity, type ModuleSource } from "./module-identity.ts";
import type { ProblemEntry } from "./store/manifest.ts";

export interface LoadedProblem extends Partial<Pick<ModuleIdentity, "warning" | "isKnown" | "isEdited">> {
  source: ProblemSource;
  task: Task;
  entry: ProblemEntry;
}

export function isModule(source: ProblemSource): source is ModuleSource {
  return typeof source === "object" && source !== null && "module" in source;
}

/** A plan's model loses its code on the way to a thread or through a queue. */
export function revived(problem: Problem): Problem {
  return problem.type === "plan" ? withCode(problem as TabulatedProblem) : problem;
}

/** A source's problem. A module must give the one that was planned, whenever and on whichever thread it is run. */
export async function plannedTask(source: ProblemSource, planned: Marks): Promise<Task> {
  if (!isModule(source)) return prepareTask(revived(source));
  const task = prepareTask(await importProblem(source.module, source));
  const { isKnown, isEdited } = await identifyModule(source, task, planned);
  if (isKnown && !isEdited) return task;
  throw new InputError(
    `${basename(source.module)} gives another problem when it is run again: draw random data from a fixed seed, and leave its files unchanged during a sweep`,
  );
}

/** The option that a job's own function goes into. Its module must still be the one that was planned. */
export async function plannedCode(code: CodeSource): Promise<JobOptions> {
  const { path, role, name, version } = code;
  if (versionOf(path) === version) return { [role]: await importCode(path, role, code) };
  throw new InputError(`${name} has been edited: leave its files unchanged during a sweep`);
}

function growthOf(problem: Problem): ProblemEntry["growth"] {
  if (problem.type !== "custom" || !problem.growth) return undefined;
  const value = checkNumber(`growth(${problem.n})`, problem.growth(problem.n), Number.EPSILON, Number.MAX_VALUE);
  const [, formula] = /^\(?n\)?\s*=>\s*([^{\n]{1,40})$/.exec(String(problem.growth)) ?? [];
  return { value, label: formula ? `(${formula.replaceAll("Math.", "")})` : "growth(n)" };
}

function entryOf({ problem, unit, optimum, precision: { rounding } }: Task, fingerprint: string): ProblemEntry {
  const { name, n, type } = problem;
  return {
    name,
    n,
    type,
    growth: growthOf(problem),
    minimize: unit < 0,
    optimum: optimum ?? null,
    fingerprint,
    ...(rounding ? { rounding } : {}),
  };
}

/** `knownAs` finds what a module must be compared with. */
export async function loadSource(
  given: ProblemSource,
  knownAs?: (problem: Problem) => Marks | undefined,
): Promise<LoadedProblem> {
  if (!isModule(given)) {
    const task = prepareTask(given);
    return { source: task.problem, task, entry: entryOf(task, fingerprintOf(task.problem)) };
  }
  const source = { ...familyInputOf(given), module: resolve(given.module) };
  const task = prepareTask(await importProblem(given.module, given));
  const known = knownAs?.(task.problem);
  const { warning, isKnown, isEdited, ...marks } = await identifyModule(source, task, known);
  // The threads check this too, but by then the folder would list a problem that can never be had again.
  await plannedTask(source, marks);
  const fingerprint = known && isKnown ? known.fingerprint : marks.fingerprint;
  const params = checkParams("params", given.params ?? {});
  const entry = { ...entryOf(task, fingerprint), ...marks, fingerprint, ...(params && { params }) };
  return { source, task, entry, warning, isKnown, isEdited };
}
