import { parseAlgorithm } from "../../../algorithms/algorithm-text.ts";
import type { RunOptions } from "../../../algorithms/options.ts";
import { InputError } from "../../../core/errors.ts";
import { ham } from "../../../problems/benchmarks/ham.ts";
import { oneMax } from "../../../problems/benchmarks/one-max.ts";
import { type Measure, sorting } from "../../../problems/benchmarks/sorting.ts";
import type { Problem } from "../../../problems/index.ts";
import { prepareTask, startRun } from "../../../solver/solve.ts";
import type { Manifest, ProblemEntry } from "../store/manifest.ts";
import { followImprovements, type Improvement } from "./improvements.ts";
import { type RunRecord, sweptAs } from "./record.ts";

function builtInProblem({ type, name, n }: ProblemEntry): Problem | undefined {
  if (type === "sorting") return sorting(n, name as Measure);
  if (type === "ham") return ham(n);
  return type === "onemax" ? oneMax(n) : undefined;
}

/**
 * The improvements of a run that was stored without them, from making it again. Undefined where a folder does not hold
 * the problem or the code, or where the seed now gives another run.
 */
export async function remadeImprovements(
  record: RunRecord,
  entry: ProblemEntry,
  { settings }: Manifest,
): Promise<Improvement[] | undefined> {
  const problem = builtInProblem(entry);
  if (!problem) return undefined;
  const { variant, move, seed, fastForward, iterations, trace } = record;
  const { target, maxEvaluations } = settings;
  const options = {
    target: target ?? undefined,
    maxEvaluations: typeof maxEvaluations === "number" ? maxEvaluations : undefined,
    ...parseAlgorithm(sweptAs({ ...record, requested: undefined })),
    ...{ variant, move, seed, fastForward, trace: true, onNotice: () => undefined },
  } as RunOptions;
  try {
    const run = await startRun(prepareTask(problem), options);
    const improvements = followImprovements(run);
    if (iterations > 0) run.step(iterations);
    const isSame = JSON.stringify(run.search.trace?.read()) === JSON.stringify(trace);
    run.dispose();
    return isSame ? improvements() : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
