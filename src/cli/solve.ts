import type { Command } from "commander";
import { checkNumber } from "../base/checks.ts";
import { InputError, messageOf } from "../base/errors.ts";
import { formatCount, formatValue, parseAlgorithm, parseLambda } from "../base/notation.ts";
import { POLICY_NAMES } from "../lambda/policies.ts";
import { kindOf, type Problem } from "../problems/index.ts";
import { ALGORITHMS } from "../solver/algorithms/index.ts";
import type { Progress, Result } from "../solver/run/result.ts";
import { ALGORITHM_NAMES, type RunOptions } from "../solver/settings/options.ts";
import { LEAST_FAST_FORWARDED } from "../solver/settings/resolve.ts";
import type { Settings } from "../solver/settings/settings.ts";
import { prepareTask, startRun } from "../solver/solve.ts";
import {
  addProblemFlags,
  addSearchFlags,
  checkFigureName,
  examples,
  numeric,
  type ProblemFlags,
  type SearchFlags,
  searchOptions,
} from "./flags.ts";
import { type Loaded, loadProblem, loadSolution } from "./load-problem.ts";
import { hintAtFastForward, plainHamSeconds, timeLeftFor } from "./long-run-hint.ts";
import { printJson, printResult } from "./print-result.ts";
import { interruptibly, progressBar, warn } from "./terminal.ts";

interface SolveFlags extends ProblemFlags, SearchFlags {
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

export function addSolve(program: Command): void {
  const command = program
    .command("solve")
    .summary("solve one problem")
    .description("Solve one problem. Ctrl-C prints the best solution so far. Numbers may be written as 1e9 or 2^20.")
    .argument(
      "<problem>",
      "ham:N, onemax:N, inv:N, run:N, las:N, exc:N, prefix:N, a TSPLIB, QAPLIB, flow shop or LOLIB file, a table, JSON, GeoJSON, GPX, or a .mjs module",
    )
    .optionsGroup("Searching:")
    .option(
      "--algorithm <name>",
      `auto (best for real problems), or one of ${ALGORITHM_NAMES.join(", ")} (default: ga); ga:10 is ga with --lambda 10`,
    )
    .option(
      "--lambda <policy>",
      `a number, or one of ${POLICY_NAMES.join(", ")} (default: log); with parameters as in one-fifth:factor=2:max=50`,
    )
    .option("--seed <integer>", "the same seed gives the same run (default: drawn and reported)", numeric("--seed"))
    .option("--initial <file>", "start from this solution; the result is never worse");
  addProblemFlags(addSearchFlags(command))
    .optionsGroup("Output:")
    .option("--json", "print the result as one JSON object")
    .option(
      "--out <file>",
      "write the solution: as .tour, .sln, .csv (a table's own rows), .geojson, .gpx or .json, else in the problem's usual format",
    )
    .option("--plot <file.svg>", "draw the convergence, and the tour where there are points")
    .option("--checkpoint <file>", "save the run there as it goes, and resume from it if it exists")
    .option("--checkpoint-every <seconds>", "how often to save (default: 10)", numeric("--checkpoint-every"))
    .addHelpText(
      "after",
      examples(
        "solve ham:16384",
        "solve ham:4096 --algorithm ga:one-fifth-log --seed 1 --json",
        "solve berlin52.tsp --algorithm auto --time-limit 1 --out best.tour --plot best.svg",
        "solve stops.csv --algorithm auto --open --first Depot",
        "solve tai20_5.txt --algorithm auto --instance 3",
        "solve ./my-problem.mjs --max-evaluations 1e5",
      ),
    )
    .action(runSolve);
}

async function runOptions(problem: Problem, flags: SolveFlags): Promise<RunOptions> {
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
    onNotice: warn,
  } as RunOptions;
}

async function checkOutputs(source: string, { out, plot, checkpoint, checkpointEvery }: SolveFlags): Promise<void> {
  if (checkpointEvery !== undefined && checkpoint === undefined)
    throw new InputError("--checkpoint-every needs --checkpoint");
  checkNumber("--checkpoint-every", checkpointEvery ?? 0, 0);
  if (plot !== undefined) checkFigureName(plot);
  const paths = [out, plot, checkpoint].filter((path) => path !== undefined);
  if (paths.length === 0) return;
  const { checkWritable } = await import("../files/write.ts");
  paths.forEach((path, k) => checkWritable(path, [source, ...paths.slice(0, k)]));
}

function adviseOn(problem: Problem, settings: Settings, flags: SolveFlags): void {
  const { algorithm, move, fastForward, maxEvaluations, timeLimit, target } = settings;
  if (flags.fastForward && !fastForward) warn(`below n = ${LEAST_FAST_FORWARDED} fast-forward makes every evaluation`);
  if ((flags.algorithm ?? flags.lambda) === undefined && algorithm === "ga" && !kindOf(problem).optimum) {
    warn("this runs the paper's ga, the default; on problems like this one --algorithm auto does far better");
  }
  const toOptimum = maxEvaluations === Infinity && timeLimit === Infinity && target === undefined;
  const couldFastForward =
    problem.type === "ham" && move === "exchange" && ALGORITHMS[algorithm].takes.includes("fastForward");
  if (couldFastForward && !fastForward && toOptimum) {
    hintAtFastForward(plainHamSeconds(problem.n, algorithm));
  }
}

async function writeOutputs({ problem, items }: Loaded, result: Result, { out, plot }: SolveFlags): Promise<void> {
  if ((out ?? plot) === undefined) return;
  const { writeWhole } = await import("../files/write.ts");
  if (out !== undefined) {
    const { formatSolution, usualFormat } = await import("../formats/solutions/write.ts");
    const extension = out.toLowerCase().split(".").at(-1);
    const format =
      (["tour", "sln", "csv", "geojson", "gpx"] as const).find((known) => known === extension) ?? usualFormat(problem);
    writeWhole(
      out,
      extension === "json" ? `${JSON.stringify(result)}\n` : formatSolution(problem, result, format, items),
    );
  }
  if (plot !== undefined) writeWhole(plot, (await import("../report/solve-figure.ts")).solveFigure(problem, result));
}

async function runSolve(source: string, flags: SolveFlags): Promise<void> {
  const { checkpoint: path, checkpointEvery = 10 } = flags;
  await checkOutputs(source, flags);
  const loaded = await loadProblem(source, flags);
  const { problem, reading } = loaded;
  if (/\.(geojson|gpx)$/i.test(flags.out ?? "")) (await import("../formats/solutions/maps.ts")).requireGlobe(problem);
  const checkpoints = path === undefined ? undefined : await import("./checkpoint.ts");
  const resume = path === undefined ? undefined : checkpoints?.readCheckpoint(path);
  const run = await startRun(prepareTask(problem), { ...(await runOptions(problem, flags)), resume });
  if (resume) warn(`resuming from ${path} at ${formatCount(run.search.tally.evaluations)} evaluations`);
  adviseOn(problem, run.search.settings, flags);

  const showProgress = progressBar();
  const save = (): unknown => path !== undefined && checkpoints?.writeCheckpoint(path, run);
  let saved = performance.now();
  const timeLeft = await timeLeftFor(problem, run.search.settings);
  const onProgress = (progress: Progress): void => {
    const { fraction, value, evaluations, seconds } = progress;
    const left = timeLeft?.(progress);
    const detail = `best ${formatValue(value)}, ${formatCount(evaluations)} evaluations`;
    showProgress(left ? seconds / (seconds + left) : fraction, detail, left);
    if (run.done || performance.now() - saved < checkpointEvery * 1000) return;
    try {
      save();
    } catch (error) {
      warn(`${messageOf(error)}; the run goes on`);
    }
    saved = performance.now();
  };
  const result = await interruptibly((signal) => run.finish({ signal, onProgress }));

  if (!Number.isFinite(result.value)) {
    // The run has named the forbidden leg. A script must not take such a tour for a route.
    if (problem.type === "tsp") process.exitCode ||= 1;
    else warn("no feasible solution was found");
  }
  // Each output is tried whatever became of the others, so one failed write loses nothing.
  const outputs = [
    () =>
      flags.json ? printJson({ ...result, trace: undefined, read: reading }) : printResult(problem, result, reading),
    save,
    () => writeOutputs(loaded, result, flags),
  ];
  const failures: unknown[] = [];
  for (const output of outputs)
    await Promise.resolve()
      .then(output)
      .catch((error: unknown) => failures.push(error));
  if (failures.length > 0) throw failures[0];
}
