import { parseParam } from "../../../algorithms/algorithm-text.ts";
import { ALGORITHM_NAMES } from "../../../algorithms/option.ts";
import { takes } from "../../../algorithms/options.ts";
import { InputError, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { paramMarks, type Params } from "../../../core/params.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { levelTies } from "../../../core/ties.ts";
import type { Manifest, ProblemEntry } from "../store/manifest.ts";
import { commonManifest, readMerged, shortfallOf } from "../store/merge.ts";
import { FirstRuns } from "./first-runs.ts";
import { withBestKnown } from "./gaps.ts";
import { isOutdated, latestRuns } from "./raised-budget.ts";
import { isSolved, pickOf, type RunRecord, sampleKey, sweptAs } from "./record.ts";
import { splitLabel } from "./vary.ts";

/** The runs of one cell, at a few numbers each. */
export interface Sample {
  readonly key: string;
  readonly problem: ProblemEntry;
  /** With its λ, as in `ga:log`. */
  readonly algorithm: string;
  /** What ran, where `auto` was asked for. */
  readonly picked?: string;
  /** As run, whether it was asked for or not. Null for the algorithms that take none. */
  readonly move: string | null;
  readonly fastForward: boolean;
  readonly solvedEvaluations: number[];
  /** Of those solved runs that have stored one. */
  readonly firstHits: number[];
  /** Of all runs. An infeasible one has the worst infinity. Those that tie, on one problem, are equal. */
  readonly values: number[];
  restartedRuns: number;
  totalEvaluations: number;
  /** Of each run. */
  readonly seconds: number[];
}

export interface SweepData {
  readonly manifest: Manifest;
  /** By problem, size and algorithm. */
  readonly samples: Sample[];
  readonly releases: string[];
  readonly shortfall: string | undefined;
  /** The first runs of each of some samples. Those of a family's largest size are at hand; others take a pass. */
  firstRunsOf(samples: readonly Sample[]): Map<Sample, RunRecord[]>;
  /** Streams the records again. */
  forEachRun(visit: (record: RunRecord) => void): void;
}

/** How tables, figures and exports name an algorithm, so that a simulation is never taken for a plain run. */
export function seriesName({ algorithm, fastForward }: Pick<Sample, "algorithm" | "fastForward">): string {
  return algorithm + (fastForward ? " (fast-forward)" : "");
}

/** All evaluations, of unsolved runs too, per solved run. Infinite if none was solved. */
export function expectedRuntimeOf({ totalEvaluations, solvedEvaluations }: Sample): number {
  return totalEvaluations / solvedEvaluations.length;
}

/** The params of the samples' families, with repeats. */
export function paramNamesIn(samples: readonly Sample[]): string[] {
  return samples.flatMap(({ problem }) => Object.keys(problem.params ?? {}));
}

/** A sample's value of a family's param, or of an algorithm's setting. */
export function settingOf({ problem: { params = {} }, algorithm }: Sample, name: string): Params[string] | undefined {
  if (Object.hasOwn(params, name)) return params[name];
  const { value } = splitLabel(algorithm, name);
  return value === undefined ? undefined : parseParam(value);
}

/** What a sample's problem and algorithm are called, but for some settings or params. */
export function namesWithout(
  { problem, algorithm }: Sample,
  settings: readonly string[],
): { problem: string; algorithm: string } {
  const { name, params = {} } = problem;
  const family = name.slice(0, name.length - ["", ...paramMarks(params)].join(":").length);
  const kept = Object.fromEntries(Object.entries(params).filter(([param]) => !settings.includes(param)));
  return {
    problem: [family, ...paramMarks(kept)].join(":"),
    algorithm: settings
      .filter((setting) => !Object.hasOwn(params, setting))
      .reduce((label, setting) => splitLabel(label, setting).rest, algorithm),
  };
}

/** Groups in the order of their first samples. */
export function groupBy(samples: readonly Sample[], keyOf: (sample: Sample) => unknown): Sample[][] {
  return [...new Set(samples.map(keyOf))].map((key) => samples.filter((sample) => keyOf(sample) === key));
}

/** The GA comes after the simpler algorithms that it is measured against. */
const ALGORITHM_ORDER = [...new Set(["rls", "ea", ...ALGORITHM_NAMES, "auto"])];

export function compareAlgorithms(a: string, b: string): number {
  const rank = (label: string): number => ALGORITHM_ORDER.indexOf(label.split(":")[0]);
  // As text, 1.25 would come after 1.5.
  const lambdaOf = (label: string): number => Number(label.split(":")[1]);
  return rank(a) - rank(b) || lambdaOf(a) - lambdaOf(b) || a.localeCompare(b, "en", { numeric: true });
}

function compareSamples(a: Sample, b: Sample): number {
  return (
    a.problem.name.localeCompare(b.problem.name, "en", { numeric: true }) ||
    a.problem.n - b.problem.n ||
    compareAlgorithms(a.algorithm, b.algorithm) ||
    Number(a.fastForward) - Number(b.fastForward)
  );
}

function emptySample(manifest: Manifest, record: RunRecord): Sample {
  const problem = manifest.problems.find(({ name, n }) => name === record.problem && n === record.n);
  if (!problem)
    throw new InputError(
      `runs.jsonl has runs on ${quote(record.problem)} (n = ${record.n}), which its folder does not list`,
    );
  return {
    key: sampleKey(record),
    problem,
    algorithm: sweptAs(record),
    picked: record.requested && pickOf(record),
    move: takes(record.algorithm, "move") ? record.move : null,
    fastForward: record.fastForward,
    solvedEvaluations: [],
    firstHits: [],
    values: [],
    restartedRuns: 0,
    totalEvaluations: 0,
    seconds: [],
  };
}

/** Names each pick, where `auto` has made more than one for a cell. */
function withPicksNamed(sample: Sample, all: readonly Sample[]): Sample {
  const { problem, algorithm, fastForward, picked } = sample;
  const isRival = (other: Sample): boolean =>
    other !== sample && other.problem === problem && other.algorithm === algorithm && other.fastForward === fastForward;
  return picked && all.some(isRival) ? { ...sample, algorithm: `${algorithm}:${picked}` } : sample;
}

/** Reads one sweep's folder, or several with the same settings as one. A run that is in two counts once. */
export function readSweep(folders: readonly string[], onNotice: Notify, bestKnown?: string): SweepData {
  const manifest = commonManifest(folders);
  if (manifest.kind !== "sweep") throw new InputError(`${folders[0]} holds a ${manifest.kind}, not a sweep`);
  if (bestKnown !== undefined) manifest.problems = withBestKnown(manifest.problems, bestKnown, onNotice);
  const samples = new Map<string, Sample>();
  const releases = new Set<string>();
  const first = new FirstRuns();
  const largest = new Set(
    manifest.problems.filter(({ name, n }) => !manifest.problems.some((other) => other.name === name && other.n > n)),
  );
  const format = latestRuns(folders, manifest);
  let outdated = 0;
  const forEachRun: SweepData["forEachRun"] = (visit) => void readMerged(folders, format, visit, () => undefined);
  const add = (record: RunRecord): void => {
    const sample = samples.get(sampleKey(record)) ?? emptySample(manifest, record);
    samples.set(sample.key, sample);
    releases.add(record.release);
    if (isOutdated(manifest, record)) outdated++;
    if (largest.has(sample.problem)) first.add(record);
    if (isSolved(record, sample.problem, manifest.settings.target)) {
      sample.solvedEvaluations.push(record.evaluations);
      if (record.firstHit) sample.firstHits.push(record.firstHit);
    }
    sample.values.push(record.value ?? (sample.problem.minimize ? Infinity : -Infinity));
    if (record.restarts > 0) sample.restartedRuns++;
    sample.totalEvaluations += record.evaluations;
    sample.seconds.push(record.seconds);
  };
  const missing = shortfallOf(manifest, readMerged(folders, format, add, onNotice));
  const shortfall =
    missing ??
    (outdated > 0
      ? `${formatCount(outdated)} runs still have a lower budget: sweep their problems and algorithms again`
      : undefined);
  if (shortfall) onNotice(shortfall, "folder");
  for (const group of groupBy([...samples.values()], ({ problem }) => problem)) {
    const [{ problem }] = group;
    levelTies(
      group.map(({ values }) => values),
      problem.minimize,
      problem,
    );
  }
  return {
    manifest,
    samples: [...samples.values()].map((sample, _, all) => withPicksNamed(sample, all)).sort(compareSamples),
    releases: [...releases].sort(),
    shortfall,
    forEachRun,
    firstRunsOf(wanted) {
      const lacking = new Set(wanted.map(({ key }) => key).filter((key) => !first.of(key)));
      if (lacking.size > 0) forEachRun((record) => lacking.has(sampleKey(record)) && first.add(record));
      return new Map(wanted.map((sample) => [sample, first.of(sample.key) ?? []]));
    },
  };
}
