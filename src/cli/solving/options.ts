import { parseAlgorithm, parseLambda } from "../../base/algorithm-text.ts";
import { InputError } from "../../base/errors.ts";
import type { Problem } from "../../problems/index.ts";
import type { RunOptions } from "../../solver/settings/options.ts";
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

export async function runOptions(problem: Problem, flags: SolveFlags): Promise<RunOptions> {
  const { algorithm, lambda } =
    flags.algorithm === undefined ? ({} as Record<string, undefined>) : parseAlgorithm(flags.algorithm);
  if (lambda !== undefined && flags.lambda !== undefined)
    throw new InputError("λ is given twice: in --algorithm and in --lambda");
  return {
    ...searchOptions(flags),
    algorithm,
    lambda: flags.lambda === undefined ? lambda : parseLambda(flags.lambda),
    seed: flags.seed,
    initial: flags.initial === undefined ? undefined : (await loadSolution(flags.initial, problem)).solution,
    // A checkpointed run keeps its trace, so that a plot can be asked for when it is resumed.
    trace: (flags.plot ?? flags.checkpoint) !== undefined,
  } as RunOptions;
}
