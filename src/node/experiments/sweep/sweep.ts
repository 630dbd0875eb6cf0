import { inCamelCase } from "../../../algorithms/algorithm-text.ts";
import { atSize, type Budget, parseBudget } from "../../../algorithms/budget.ts";
import { ALGORITHMS } from "../../../algorithms/index.ts";
import { namesIn, type OptionsIn, optionsIn } from "../../../algorithms/options.ts";
import { identityOf } from "../../../algorithms/settings.ts";
import { checkKeys, checkList, checkType } from "../../../core/checks.ts";
import { digest } from "../../../core/digest.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { warnOnce } from "../../../core/notices.ts";
import { resolveSettings } from "../../../solver/solve.ts";
import {
  checkExperiment,
  EXPERIMENT_KEYS,
  type ExperimentOptions,
  type PlannedCell,
  runExperiment,
} from "../experiment.ts";
import type { ProblemSource } from "../job.ts";
import { holdsFunction } from "../module-identity.ts";
import { forecastFor } from "../prediction/predict.ts";
import type { LoadedProblem } from "../source.ts";
import { type Manifest, type ProblemEntry, readManifest } from "../store/manifest.ts";
import { codeEntriesOf, loadAlgorithm, type SweptAlgorithm } from "./algorithms.ts";
import { withBestKnown } from "./gaps.ts";
import { entryInFolder, type FolderOptions, loadForFolder } from "./known-modules.ts";
import { isOutdated, withRaisedBudget } from "./raised-budget.ts";
import { cellKey, RUN_FORMAT, type RunRecord, sweptAs } from "./record.ts";
import { readSweep, type SweepData } from "./samples.ts";
import { keepSolutions } from "./solutions.ts";
import { type SummaryRow, summaryRows, writeSummary } from "./summary.ts";
import { checkVariations, type Variations, withVariations } from "./vary.ts";
import { withFamilyVariations } from "./vary-families.ts";

type SharedOptions = Omit<OptionsIn<"own" | "shared">, "maxEvaluations"> & {
  /** For each run: a number, or a formula in the size such as `"20n^4"`. */
  maxEvaluations?: Budget | undefined;
};

export interface SweepOptions
  extends ExperimentOptions, FolderOptions, SharedOptions, Omit<OptionsIn<"method">, "mutation" | "crossover"> {
  /** A function cannot be sent to a thread: give a custom problem as `{ module: path }`. */
  problems: readonly ProblemSource[];
  /** As on the command line: `rls`, `auto`, `ga:10`, `ga:one-fifth-log`, `rls:move=jump`, `ga:./policy.mjs`, `./mine.mjs:depth=3`. */
  algorithms: readonly string[];
  /** For each `ea` that names none: a built-in mutation, or the path of a module. */
  mutation?: string | undefined;
  /** The same for each `ga`. */
  crossover?: string | undefined;
  /** Values by setting, as in `{ lambda: [2, 4, 8] }`. Each algorithm or family that leaves it open gets each. */
  vary?: Variations | undefined;
  /** The path of a table with the columns `instance` and `value`. The summary then has gaps and hits. */
  bestKnown?: string | undefined;
}

export interface SweepResult {
  seed: number;
  /** False after an abort. */
  complete: boolean;
  /** Of all that the folder holds. */
  summary: SummaryRow[];
}

function planCell(
  { source, task, entry }: LoadedProblem,
  { options: written, own, code, settings: ownSettings }: SweptAlgorithm,
  shared: SharedOptions,
  seed: number,
): PlannedCell {
  const options = atSize({ ...shared, ...written }, entry.n);
  const settings = resolveSettings(task, { ...options, ...own });
  const identity = { ...identityOf(settings), settings: ownSettings };
  const { fastForward } = identity;
  const label = sweptAs(identity);
  const limited = Math.min(settings.maxEvaluations, settings.timeLimit, settings.patience) < Infinity;
  if (!limited && entry.optimum === null && !ALGORITHMS[settings.algorithm]?.exhausts && settings.target === undefined)
    throw new InputError("these runs would never end: give a finite limit");
  const nearLinear = fastForward || entry.type === "onemax";
  const predicted = entry.type === "ham" && !limited && !fastForward ? forecastFor(entry.n, label)?.() : undefined;
  return {
    key: cellKey({ problem: entry.name, n: entry.n, ...identity }),
    job: {
      kind: "sweep",
      source,
      name: entry.name,
      fingerprint: entry.fingerprint,
      marks: { text: entry.text, versions: entry.versions, data: entry.data, probes: entry.probes },
      options,
      code,
      settings: ownSettings,
      seedBase: digest([
        seed,
        entry.fingerprint,
        label,
        fastForward,
        ...(code ?? []).map(({ fingerprint }) => fingerprint),
      ]),
    },
    family: `${label} ${fastForward}`,
    weight: limited ? 1 : (predicted ?? entry.n ** (nearLinear ? 1.25 : 2.1)),
  };
}

function manifestFor(entries: readonly ProblemEntry[], shared: SharedOptions, seed: number): Manifest {
  const unique = entries.filter((entry, k) => {
    const first = entries.findIndex(({ name, n }) => name === entry.name && n === entry.n);
    if (entries[first].fingerprint === entry.fingerprint) return first === k;
    throw new InputError(`two different problems of size ${entry.n} are called ${quote(entry.name)}: rename one`);
  });
  const {
    variant = "practical",
    move = null,
    maxEvaluations = null,
    timeLimit = null,
    target = null,
    restarts,
  } = shared;
  const storable = (limit: Budget | null): number | string | null => (limit === Infinity ? "none" : limit);
  const settings = {
    seed,
    variant,
    move,
    maxEvaluations: storable(maxEvaluations),
    timeLimit: storable(timeLimit),
    ...((shared.patience ?? Infinity) < Infinity && { patience: shared.patience }),
    target,
  };
  // Where no optimum is known, asking for restarts changes nothing.
  const isUsual = restarts === undefined || (restarts && entries.every(({ optimum }) => optimum === null));
  return { kind: "sweep", settings: { ...settings, restarts: isUsual ? null : restarts }, problems: unique };
}

/** A sweep with a target measures runtimes, which restarts would change. A folder goes on as it began. */
function restartsOf({ restarts, target, out }: SweepOptions): boolean | undefined {
  if (restarts !== undefined || target === undefined) return restarts;
  return readManifest(out)?.settings.restarts === null ? undefined : false;
}

/** The algorithms' texts, with the settings that the sweep has for all that leave them open. */
function algorithmsOf(options: SweepOptions): string[] {
  const { algorithms } = options;
  const wrong = algorithms.findIndex((text) => typeof text !== "string");
  if (wrong >= 0) throw new InputError(`an algorithm is a name such as "ga:10", not ${quote(algorithms[wrong])}`);
  for (const name of ["mutation", "crossover"] as const)
    if (typeof options[name] === "function")
      throw new InputError(`a function cannot be sent to a thread: export the ${name} from a file, and pass its path`);
  const fixed = Object.entries(optionsIn(options, "method")).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, [value]]],
  );
  return withVariations(algorithms, Object.fromEntries(fixed) as Variations);
}

/** Runs problems × algorithms × runs, stores each run in `out` as it ends, and writes summary.csv there. */
export async function sweep(options: SweepOptions): Promise<SweepResult> {
  const { seed, complete, summary } = await sweepAndRead(options);
  return { seed, complete, summary };
}

/** The same, with what was read back for the summary, which a report can use too. */
export async function sweepAndRead(options: SweepOptions): Promise<SweepResult & { data: SweepData }> {
  checkKeys("sweep option", options, [
    "problems",
    "algorithms",
    "vary",
    "bestKnown",
    "sameFunction",
    ...EXPERIMENT_KEYS,
    ...namesIn("own", "shared", "method"),
  ]);
  const seed = checkExperiment(options);
  checkType("sameFunction", options.sameFunction, "boolean");
  checkType("bestKnown", options.bestKnown, "string");
  for (const list of ["problems", "algorithms"] as const) {
    if (checkList(list, options[list]).length === 0) throw new InputError(`a sweep needs at least one of ${list}`);
  }
  const { out, vary = {}, bestKnown, onNotice = warnOnce } = options;
  checkVariations(vary);
  const texts = algorithmsOf(options);
  const varied = await withFamilyVariations(options.problems, texts, vary);
  const problems: LoadedProblem[] = [];
  // One at a time, since a function is probed for a fixed while.
  for (const source of varied.problems) problems.push(await loadForFolder(source, options));
  if (problems.some(({ source }) => "type" in source && holdsFunction(source))) {
    throw new InputError(
      "a function cannot be sent to a thread: export the problem from a file, and pass { module: path }",
    );
  }
  const { maxEvaluations: budget } = options;
  const maxEvaluations = typeof budget === "string" ? parseBudget("maxEvaluations", budget) : budget;
  const shared = { ...optionsIn(options, "own", "shared"), maxEvaluations, restarts: restartsOf(options) };
  const algorithms = await Promise.all(withVariations(texts, varied.left).map((text) => loadAlgorithm(text, options)));
  const planned = problems
    .sort((a, b) => a.entry.n - b.entry.n)
    .flatMap((problem) => algorithms.map((algorithm) => planCell(problem, algorithm, shared, seed)));
  const cells = [...new Map(planned.map((cell) => [cell.key, cell])).values()];
  const entries = await Promise.all(problems.map((problem) => entryInFolder(out, problem, onNotice)));
  const manifest = withRaisedBudget(out, {
    ...manifestFor(bestKnown === undefined ? entries : withBestKnown(entries, bestKnown, onNotice), shared, seed),
    code: codeEntriesOf(algorithms),
    varied: options.vary && Object.keys(vary).map(inCamelCase),
  });
  const format = { ...RUN_FORMAT, skips: (record: RunRecord) => isOutdated(manifest, record) };
  const complete = await runExperiment(options, manifest, format, cells, (records) => keepSolutions(out, records));
  const data = readSweep([out], () => undefined);
  const summary = summaryRows(data);
  writeSummary(out, summary);
  return { seed, complete, summary, data };
}
