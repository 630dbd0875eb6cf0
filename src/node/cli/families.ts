import { statSync } from "node:fs";
import { inCamelCase, isModulePath, parseParam } from "../../algorithms/algorithm-text.ts";
import { InputError, quote } from "../../core/errors.ts";
import type { Params } from "../../core/params.ts";
import { ham } from "../../problems/benchmarks/ham.ts";
import { oneMax } from "../../problems/benchmarks/one-max.ts";
import { MEASURES, sorting } from "../../problems/benchmarks/sorting.ts";
import type { Problem } from "../../problems/index.ts";
import { warn } from "./terminal.ts";

export const FAMILY_NAMES = ["ham", "onemax", ...MEASURES].join(", ");

const told = new Set<string>();

/** The built-in function that `ham`, `inv:64` and the like name. A file called like a measure stays a file. */
export function familyOf(source: string): { name: string; size?: string; make(n: number): Problem } | undefined {
  const [, written = "", size] = /^([a-z]+)(?::(.*))?$/i.exec(source) ?? [];
  const name = written.toLowerCase();
  if (name === "ham" || name === "onemax") return { name, size, make: name === "ham" ? ham : oneMax };
  const measure = MEASURES.find((known) => known === name);
  if (!measure) return undefined;
  if (!statSync(source, { throwIfNoEntry: false })?.isFile()) return { name, size, make: (n) => sorting(n, measure) };
  if (!told.has(source))
    warn(`${source} names both a file and a built-in function: reading the file. For the function, run this elsewhere`);
  told.add(source);
  return undefined;
}

/** The module that `jump.mjs` or `jump.mjs:gap=3` names. */
export function moduleOf(source: string): { module: string; params?: Params } | undefined {
  const [, module = source, written] = /^(.*?\.[mc]?js):([^/\\=]+=.*)$/i.exec(source) ?? [];
  if (!isModulePath(module)) return undefined;
  if (written === undefined) return { module };
  const params: Record<string, Params[string]> = {};
  for (const part of written.split(":")) {
    const [, key, value] = /^([\w-]+)=(.*)$/.exec(part) ?? [];
    if (key === undefined) throw new InputError(`a param is written as in jump.mjs:gap=3, not ${quote(part)}`);
    if (inCamelCase(key) in params) throw new InputError(`${key} is given twice in ${quote(source)}`);
    params[inCamelCase(key)] = parseParam(value);
  }
  return { module, params };
}
