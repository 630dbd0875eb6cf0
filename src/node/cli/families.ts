import { statSync } from "node:fs";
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
