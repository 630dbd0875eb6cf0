import { posix } from "node:path";
import { digest } from "../../../core/digest.ts";
import { InputError, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { fileSafe } from "../../files/names.ts";
import { writeOwnedFiles } from "../../files/owned-files.ts";
import type { Manifest, ProblemEntry } from "../store/manifest.ts";
import type { Improvement } from "./improvements.ts";
import { type RunRecord, sampleKey } from "./record.ts";
import { remadeImprovements } from "./remake.ts";
import { groupBy, type Sample, type SweepData } from "./samples.ts";

const FORMAT_VERSION = "0.3.17";
/** IOHinspector holds the dimension and the function's id in 16 bits. */
const MOST_IN_16_BITS = 65_535;
/** Lower ids belong to the published suites. */
const LEAST_ID = 1000;

interface ExportedRun {
  run: number;
  evaluations: number;
  improvements: Improvement[];
}

function exportedRun(record: RunRecord, stored: Improvement[]): ExportedRun {
  const { run, evaluations, firstHit, value } = record;
  // Past a target, the hit need not have had the run's last value.
  if (!firstHit || value === null || record.stoppedBy === "target") return { run, evaluations, improvements: stored };
  // The GA takes the optimum up at its iteration's end, and the plain one perhaps much later.
  const hit = stored.find((improvement) => improvement[1] === value);
  const before = stored.filter((improvement) => improvement[0] < firstHit && improvement !== hit);
  return { run, evaluations, improvements: [...before, [firstHit, value, hit?.[2]]] };
}

function rowsOf({ evaluations, improvements }: ExportedRun, watched: readonly string[], minimize: boolean): string {
  // IOHinspector tells runs apart by their row at evaluation 1, so an infeasible start needs one too.
  const start: Improvement[] = improvements[0]?.[0] === 1 ? [] : [[1, minimize ? Infinity : -Infinity]];
  const rows = [...start, ...improvements];
  const [last, ...best] = rows[rows.length - 1];
  if (last < evaluations) rows.push([evaluations, ...best]);
  const lineOf = ([at, value, measures]: Improvement): string =>
    [at, String(value).replace("Infinity", "inf"), ...watched.map((name) => measures?.[name] ?? "None")].join(" ");
  return [["evaluations", "raw_y", ...watched].join(" "), ...rows.map(lineOf), ""].join("\n");
}

function infoOf({ evaluations, improvements }: ExportedRun, minimize: boolean): object {
  // JSON has no infinity.
  const [evals, y] = improvements.at(-1) ?? [1, minimize ? Number.MAX_VALUE : -Number.MAX_VALUE];
  // A sweep keeps no solution for each run, so x is empty.
  return { instance: 1, evals: evaluations, best: { evals, y, x: [] } };
}

async function runsBySample(data: SweepData, onNotice: Notify): Promise<Map<string, ExportedRun[]>> {
  const runs = new Map(data.samples.map(({ key }): [string, ExportedRun[]] => [key, []]));
  const old: RunRecord[] = [];
  data.forEachRun((record) => {
    if (record.improvements) runs.get(sampleKey(record))?.push(exportedRun(record, record.improvements));
    else old.push(record);
  });
  if (old.length > 0)
    onNotice(
      `${formatCount(old.length)} runs of an earlier release are made again, for all their improvements`,
      "export",
    );
  for (const record of old) {
    const sample = data.samples.find(({ key }) => key === sampleKey(record));
    if (!sample) continue;
    const improvements = await remadeImprovements(record, sample.problem, data.manifest);
    if (!improvements)
      throw new InputError(
        `release ${record.release} kept too few improvements of ${sample.algorithm} on ${quote(record.problem)} (n = ${record.n}) for true curves, and those runs cannot be made again from the folder: sweep into a new one`,
      );
    runs.get(sample.key)?.push(exportedRun(record, improvements));
  }
  return runs;
}

/** A benchmark function is one function in many sizes. Any other problem is its data. */
function functionOf({ type, name, optimum, fingerprint }: ProblemEntry): string {
  return optimum === null ? fingerprint : `${type} ${name}`;
}

/** Ids come from the problems, so that separate exports agree on them. */
function functionIds(samples: readonly Sample[], onNotice: Notify): Map<ProblemEntry, number> {
  const ids = new Map<ProblemEntry, number>();
  const taken = new Set<number>();
  const range = MOST_IN_16_BITS + 1 - LEAST_ID;
  for (const group of groupBy(samples, ({ problem }) => `${functionOf(problem)} ${problem.name}`)) {
    const [{ problem }] = group;
    const own = parseInt(digest(functionOf(problem)).slice(0, 8), 16) % range;
    let offset = own;
    while (taken.has(offset) && taken.size < range) offset = (offset + 1) % range;
    if (offset !== own)
      onNotice(`${quote(problem.name)} gets the id ${LEAST_ID + offset}, since another problem has its own`, "export");
    taken.add(offset);
    for (const sample of group) ids.set(sample.problem, LEAST_ID + offset);
  }
  return ids;
}

/** The analysers pool by name, so it holds every setting that makes another algorithm. */
function algorithmName({ algorithm, fastForward, problem }: Sample, { settings }: Manifest): string {
  const { variant, move, restarts } = settings;
  const marks = [
    !algorithm.includes(":variant=") && variant !== "practical" && variant,
    !algorithm.includes(":move=") && move,
    !algorithm.includes(":restarts=") &&
      restarts === (problem.optimum !== null) &&
      (restarts ? "restarts" : "no restarts"),
    fastForward && "fast-forward",
  ];
  return marks.some(Boolean) ? `${algorithm} (${marks.filter(Boolean).join(", ")})` : algorithm;
}

/** Writes a sweep as IOHanalyzer and IOHinspector read it, beside whatever `out` holds. Returns the number of runs. */
export async function exportIohProfiler(data: SweepData, out: string, onNotice: Notify): Promise<number> {
  const runs = await runsBySample(data, onNotice);
  const runsOf = ({ key }: Sample): ExportedRun[] => runs.get(key) ?? [];
  const exported = data.samples;
  if (exported.some(({ problem }) => problem.n > MOST_IN_16_BITS)) {
    onNotice(
      `IOHinspector holds the dimension in 16 bits, so it will misread the sizes from ${MOST_IN_16_BITS + 1}`,
      "export",
    );
  }
  const ids = functionIds(exported, onNotice);
  const files = new Map<string, string>();
  for (const samples of groupBy(
    exported,
    (sample) => `${algorithmName(sample, data.manifest)} ${ids.get(sample.problem)}`,
  )) {
    const [{ problem, fastForward }] = samples;
    const name = algorithmName(samples[0], data.manifest);
    const id = ids.get(problem);
    const stem = `f${id}_${fileSafe(problem.name)}`;
    const watched = [
      ...new Set(samples.flatMap(runsOf).flatMap(({ improvements }) => Object.keys(improvements[0]?.[2] ?? {}))),
    ];
    const scenarios = samples.map((sample) => {
      const ordered = runsOf(sample).sort((a, b) => a.run - b.run);
      const path = `data_${stem}/IOHprofiler_f${id}_DIM${sample.problem.n}.dat`;
      files.set(`${fileSafe(name)}/${path}`, ordered.map((run) => rowsOf(run, watched, problem.minimize)).join(""));
      return { dimension: sample.problem.n, path, runs: ordered.map((run) => infoOf(run, problem.minimize)) };
    });
    const kind = fastForward ? "fast-forwarded (simulated runtimes)" : "every evaluation made";
    const description = {
      version: FORMAT_VERSION,
      suite: "lambdaperm",
      function_id: id,
      function_name: problem.name,
      maximization: !problem.minimize,
      algorithm: { name, info: `lambdaperm ${data.releases.join(", ")}, ${data.manifest.settings.variant}, ${kind}` },
      attributes: ["evaluations", "raw_y", ...watched],
      scenarios,
    };
    files.set(`${fileSafe(name)}/IOHprofiler_${stem}.json`, `${JSON.stringify(description)}\n`);
  }
  const dataFolders = new Set([...files.keys()].filter((path) => path.endsWith(".dat")).map(posix.dirname));
  const replaced = writeOwnedFiles(out, files, (path) => dataFolders.has(posix.dirname(path)));
  const descriptions = replaced.filter((path) => path.endsWith(".json"));
  if (descriptions.length > 0)
    onNotice(`replaced an earlier export of the same algorithm and problem: ${descriptions.join(", ")}`, "export");
  return exported.reduce((count, sample) => count + runsOf(sample).length, 0);
}
