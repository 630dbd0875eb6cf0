import { InputError, messageOf } from "../../core/errors.ts";
import { type FamilyInput, problemFromModule } from "../../problems/custom/from-module.ts";
import type { Problem } from "../../problems/index.ts";
import { solve } from "../../solver/solve.ts";
import type { SolveJob } from "../messages.ts";
import { serve } from "./serve.ts";

async function load(url: string, input: FamilyInput): Promise<Problem> {
  const module: unknown = await import(url).catch((error: unknown) => {
    throw new InputError(`cannot load the module ${url}: ${messageOf(error)}`);
  });
  return problemFromModule(module as object, new URL(url).pathname.split("/").at(-1) ?? url, input);
}

serve<SolveJob>("solve", async ({ source, options }, watchers) =>
  solve("module" in source ? await load(source.module, source) : source, { ...options, ...watchers }),
);
