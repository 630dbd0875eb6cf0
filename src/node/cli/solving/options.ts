import { basename } from "node:path";
import { isModulePath, parseAlgorithm, parseLambda } from "../../../algorithms/algorithm-text.ts";
import { atSize } from "../../../algorithms/budget.ts";
import type { RunOptions } from "../../../algorithms/options.ts";
import { CODE_ROLE_NAMES, type CodeRole } from "../../../algorithms/settings.ts";
import { InputError } from "../../../core/errors.ts";
import type { Problem } from "../../../problems/index.ts";
import { versionOf } from "../../files/module-version.ts";
import { type ProblemFlags, type SearchFlags, searchOptions } from "../flags.ts";
import { loadSolution } from "../load-problem.ts";

export interface SolveFlags extends ProblemFlags, SearchFlags {
  algorithm?: string;
  lambda?: string;
  seed?: number;
  initial?: string;
  json?: boolean;
  out?: string;
  plot?: string;
  checkpoint?: string;
  checkpointEvery?: number;
}

/** The flags, with the settings that `--algorithm` carries. */
function givenOptions(flags: SolveFlags): Record<string, unknown> {
  const byFlag: Record<string, unknown> = {
    ...searchOptions(flags),
    lambda: flags.lambda === undefined ? undefined : parseLambda(flags.lambda),
  };
  const written = flags.algorithm === undefined ? {} : parseAlgorithm(flags.algorithm);
  const twice = Object.keys(written).find((key) => byFlag[key] !== undefined);
  if (twice === "lambda") throw new InputError("λ is given twice: in --algorithm and in --lambda");
  if (twice) throw new InputError(`${twice} is given twice: in --algorithm and as a flag`);
  return { ...byFlag, ...written };
}

async function loadCode(path: string, role: CodeRole): Promise<unknown> {
  const { importCode } = await import("../../files/code-module.ts");
  return importCode(path, role, { name: basename(path), fingerprint: versionOf(path) });
}

export async function runOptions(problem: Problem, flags: SolveFlags): Promise<RunOptions> {
  const given = givenOptions(flags);
  for (const role of CODE_ROLE_NAMES) {
    const path = given[role];
    if (isModulePath(path)) given[role] = await loadCode(path, role);
  }
  return {
    ...atSize(given, problem.n),
    seed: flags.seed,
    initial: flags.initial === undefined ? undefined : (await loadSolution(flags.initial, problem)).solution,
    // A checkpointed run keeps its trace, so that a plot can be asked for when it is resumed.
    trace: (flags.plot ?? flags.checkpoint) !== undefined,
  } as RunOptions;
}
