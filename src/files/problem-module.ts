import { accessSync } from "node:fs";
import { basename, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { InputError, messageOf } from "../base/errors.ts";
import { problemFromModule } from "../problems/from-module.ts";
import type { Problem } from "../problems/index.ts";
import { codeOf, withPath } from "./system-errors.ts";

export function isModulePath(path: string): boolean {
  return /\.[mc]?js$/i.test(path);
}

/** Runs a user's module, and returns the problem that it exports. */
export async function importProblem(path: string): Promise<Problem> {
  withPath("read", path, () => accessSync(path));
  const module: unknown = await import(pathToFileURL(resolve(path)).href).catch((error: unknown) => {
    const isBadFile = error instanceof SyntaxError || codeOf(error) === "ERR_MODULE_NOT_FOUND";
    throw isBadFile ? new InputError(`${path}: ${messageOf(error).split("\n")[0]}`) : error;
  });
  return problemFromModule(module as object, basename(path));
}
