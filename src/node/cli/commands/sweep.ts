import type { Command } from "commander";
import { InputError } from "../../../core/errors.ts";
import { LIMITS } from "../../../core/limits.ts";
import type { ProblemSource } from "../../experiments/job.ts";
import type { ModuleSource } from "../../experiments/module-identity.ts";
import type { Variations } from "../../experiments/sweep/vary.ts";
import { isFamilyModule } from "../../files/problem-module.ts";
import type { Looks } from "../../report/report.ts";
import {
  addExperimentFlags,
  type ExperimentFlags,
  reportOn,
  runsPerThread,
  watchExperiment,
} from "../experiment-flags.ts";
import { FAMILY_NAMES, familyOf, moduleOf } from "../families.ts";
import {
  addLookFlags,
  addProblemFlags,
  addSearchFlags,
  BEST_KNOWN_FLAG,
  examples,
  type ProblemFlags,
  type SearchFlags,
  searchOptions,
} from "../flags.ts";
import { familyInput, loadInstances, tellReading } from "../load-problem.ts";
import { hintAtFastForward, plainHamSeconds } from "../long-run-hint.ts";
import { print } from "../print.ts";
import { addVariation, parseSizes } from "../ranges.ts";
import { warn } from "../terminal.ts";
import { formatTable } from "../text-table.ts";

interface SweepFlags extends ExperimentFlags, SearchFlags, ProblemFlags, Looks {
  sizes?: number[];
  algorithms: string;
  vary?: Variations;
  bestKnown?: string;
  sameFunction?: boolean;
}

export function addSweep(program: Command): void {
  const command = program
    .command("sweep")
    .summary("run sizes or files × algorithms × runs, on all cores")
    .description("Run an experiment, and write runs.jsonl, summary.csv, report.html and the figures into a folder.")
    .argument("<problems...>", `${FAMILY_NAMES} or a family with --sizes, or anything that solve takes`)
    .optionsGroup("Searching:")
    .option("--sizes <list>", "16..4096 doubles; 100,300 lists", (text) => parseSizes(text, LIMITS.size))
    .option("--algorithms <list>", "each as for solve --algorithm", "rls,ea,ga:10,ga:log")
    .option(
      "--vary <name=values>",
      "each value of an algorithm's setting or a family's param: lambda=1..64 or gap=2,3,4",
      addVariation,
    )
    .option("--same-function", "your edited modules still compute what they did, so their runs may be pooled");
  addProblemFlags(addLookFlags(addExperimentFlags(addSearchFlags(command))).option(...BEST_KNOWN_FLAG))
    .addHelpText(
      "after",
      examples(
        "sweep ham --sizes 16..1024 --algorithms rls,ea,ga:10,ga:log --runs 100 --seed 1 --out results",
        "sweep ham --sizes 16..131072 --fast-forward --seed 1 --out figure-1",
        "sweep berlin52.tsp nug30.dat --algorithms ga,anneal,auto --max-evaluations 1e6 --runs 20 --out quality",
        "sweep placed.mjs --sizes 16..256 --algorithms rls:move=jump,ea:mutation=scramble,ga:./policy.mjs --out study",
        "sweep ham --sizes 1024 --algorithms ga --vary lambda=2,4,8,16,32 --out grid",
        "sweep tai20_5.txt --instance all --algorithms auto,anneal --time-limit 1 --best-known best.csv --out table",
      ),
    )
    .action(runSweep);
}

async function membersOf({ module, params }: ModuleSource, flags: SweepFlags): Promise<ProblemSource[]> {
  if ((flags.open ?? flags.first ?? flags.last) !== undefined)
    throw new InputError("in a sweep, --open, --first and --last apply to data files only");
  const { n, data } = await familyInput(flags);
  // A module that is no family has its own size, beside built-in functions of many.
  const sizes = flags.sizes && (await isFamilyModule(module)) ? flags.sizes : [n];
  return sizes.map((size) => ({ module, n: size, data, params }));
}

async function loadAll(sources: string[], flags: SweepFlags): Promise<ProblemSource[]> {
  const isBuiltIn = (source: string): boolean => !source.includes(":") && familyOf(source) !== undefined;
  const { sizes } = flags;
  if (sizes && flags.size !== undefined) throw new InputError("give --size or --sizes, not both");
  if (!sizes && sources.some(isBuiltIn))
    throw new InputError(`${sources.find(isBuiltIn)} needs --sizes, such as 16..1024`);
  const hasModule = sources.some(moduleOf);
  const fileFlags = hasModule ? { ...flags, size: undefined, data: undefined } : flags;
  const problems: ProblemSource[] = [];
  for (const source of sources.flatMap((name) =>
    sizes && isBuiltIn(name) ? sizes.map((n) => `${name}:${n}`) : [name],
  )) {
    const named = moduleOf(source);
    if (named) {
      problems.push(...(await membersOf(named, flags)));
      continue;
    }
    const instances = await loadInstances(source, fileFlags);
    tellReading(instances.length > 1 ? `${source}, the first of ${instances.length}` : source, instances[0]);
    problems.push(...instances.map(({ problem }) => problem));
  }
  const hasFamily = problems.some((problem) => "module" in problem && problem.n !== undefined);
  if (sizes && !hasFamily && !sources.some(isBuiltIn))
    throw new InputError(`--sizes applies to ${FAMILY_NAMES}, and to a module that is a family`);
  return problems;
}

function adviseOn(problems: ProblemSource[], algorithms: string[], flags: SweepFlags): void {
  const { fastForward, queue, maxEvaluations, timeLimit, target, move } = flags;
  if (fastForward || (queue ?? maxEvaluations ?? timeLimit ?? target ?? move) !== undefined) return;
  const sizes = problems.flatMap((problem) => ("type" in problem && problem.type === "ham" ? [problem.n] : []));
  const seconds = sizes.flatMap((n) => algorithms.map((label) => plainHamSeconds(n, label.split(":")[0])));
  hintAtFastForward(seconds.reduce((sum, each) => sum + each, 0) * runsPerThread(flags));
}

async function runSweep(sources: string[], flags: SweepFlags): Promise<void> {
  const problems = await loadAll(sources, flags);
  const algorithms = flags.algorithms.split(",").map((label) => label.trim());
  const { sweepAndRead } = await import("../../experiments/sweep/sweep.ts");
  adviseOn(problems, algorithms, flags);
  const { data, ...result } = await watchExperiment(flags, (options) =>
    sweepAndRead({
      ...options,
      ...searchOptions(flags),
      problems,
      algorithms,
      vary: flags.vary,
      bestKnown: flags.bestKnown,
      sameFunction: flags.sameFunction,
    }),
  );
  if (flags.json) await print(JSON.stringify(result));
  if (result.summary.length === 0) return;
  const { recordNote, restartNote, summaryTable } = await import("../../report/tables.ts");
  if (!flags.json) await print(`${formatTable(summaryTable(result.summary, data.manifest), 2)}\nseed ${result.seed}`);
  for (const note of [restartNote(result.summary), recordNote(result.summary)]) if (note) warn(note);
  if (result.complete) await reportOn(flags.out, data, flags);
}
