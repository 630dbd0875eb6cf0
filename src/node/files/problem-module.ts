import { accessSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { digest } from "../../core/digest.ts";
import { InputError, messageOf } from "../../core/errors.ts";
import { handOver, paramMarks } from "../../core/params.ts";
import type { Compiled } from "../../problems/custom/compiled.ts";
import { type FamilyInput, problemFromModule } from "../../problems/custom/from-module.ts";
import type { Problem } from "../../problems/index.ts";
import type { Origin } from "../../search/task.ts";
import { moduleText, versionOf } from "./module-version.ts";
import { codeOf, withPath } from "./system-errors.ts";

const loads = new Map<string, number>();

/** Node keeps a module once it has run, and with it data that may have changed since. A new URL runs it again. */
function freshUrl(path: string): string {
  const url = pathToFileURL(resolve(path)).href;
  const count = loads.get(url) ?? 0;
  loads.set(url, count + 1);
  if (count === 0) return url;
  delete createRequire(url).cache[realpathSync(path)];
  return `${url}?load=${count}`;
}

export async function importAfresh(path: string): Promise<{ default?: unknown }> {
  withPath("read", path, () => accessSync(path));
  return import(freshUrl(path)).catch((error: unknown) => {
    const isBadFile = error instanceof SyntaxError || codeOf(error) === "ERR_MODULE_NOT_FOUND";
    throw isBadFile ? new InputError(`${path}: ${messageOf(error).split("\n")[0]}`) : error;
  });
}

export async function isFamilyModule(path: string): Promise<boolean> {
  return typeof (await importAfresh(path)).default === "function";
}

/** Those of some params that a module's family reads. */
export async function paramsReadBy(path: string, { n, data, params }: FamilyInput): Promise<string[]> {
  const { default: family } = await importAfresh(path);
  if (typeof family !== "function") return [];
  const handed = handOver(params, [family]);
  const make = async (): Promise<unknown> =>
    family({ n, data: data && Float64Array.from(data), params: handed.params });
  // It may refuse those that are meant for an algorithm. Any other failure comes again when the problem is made.
  await make().catch(() => undefined);
  return Object.keys(handed.params).filter((name) => !handed.unread.has(name));
}

/** Runs a user's module, afresh each time, and returns the problem that it exports. */
export async function importProblem(path: string, input?: FamilyInput): Promise<Problem> {
  return problemFromModule(await importAfresh(path), basename(path), input);
}

/** A compiled module is known by its functions, since compiling it again changes the rest of its text. */
export function originOf(path: string, problem: Problem, { data = [], params }: FamilyInput): Origin {
  const compiled = problem.type === "custom" ? (problem.compiled as Compiled | undefined) : undefined;
  const text = compiled ? Object.values(compiled.functions).join() : moduleText(path);
  return {
    text: digest(text.replace(/\r\n?/g, "\n")),
    version: versionOf(path),
    data: digest(params ? [data, ...paramMarks(params).sort()] : data),
  };
}
