import { posix } from "node:path";
import { digest } from "../../../core/digest.ts";
import { quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { fileSafe } from "../../files/names.ts";
import { writeOwnedFiles } from "../../files/owned-files.ts";
import type { Manifest, ProblemEntry } from "../store/manifest.ts";
import { type RunRecord, sampleKey } from "./record.ts";
import { groupBy, type Sample, type SweepData } from "./samples.ts";

const FORMAT_VERSION = "0.3.17";
/** IOHinspector holds the dimension and the function's id in 16 bits. */
const MOST_IN_16_BITS = 65_535;
/** Lower ids belong to the published suites. */
const LEAST_ID = 1000;

interface ExportedRun {
  run: number;
  rows: string;
  info: { instance: number; evals: number; best: { evals: number; y: number; x: number[] } };
}

function exportRun({ run, trace, evaluations }: RunRecord, minimize: boolean): ExportedRun {
  const [evals, y] = trace[trace.length - 1];
  // IOHinspector tells runs apart by their row at evaluation 1, so an infeasible start needs one too.
  const start = trace[0][0] > 1 ? [[1, minimize ? "inf" : "-inf"]] : [];
  const points = [...start, ...trace, ...(evals < evaluations ? [[evaluations, y]] : [])];
  const rows = `evaluations raw_y\n${points.map(([at, value]) => `${at} ${value}\n`).join("")}`;
  // A sweep keeps no solution for each run, so x is empty.
  return { run, rows, info: { instance: 1, evals: evaluations, best: { evals, y, x: [] } } };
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
export function exportIohProfiler(data: SweepData, out: string, onNotice: Notify): number {
  const cells = new Map(data.samples.map((sample) => [sample.key, { sample, runs: [] as ExportedRun[] }]));
  data.forEachRun((record) => {
    const cell = cells.get(sampleKey(record));
    if (record.trace.length > 0) cell?.runs.push(exportRun(record, cell.sample.problem.minimize));
    else onNotice(`run ${record.run} on ${record.problem} found nothing feasible, and is left out`, "export");
  });
  const runsOf = ({ key }: Sample): ExportedRun[] => cells.get(key)?.runs ?? [];
  const exported = data.samples.filter((sample) => runsOf(sample).length > 0);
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
    const scenarios = samples.map((sample) => {
      const ordered = runsOf(sample).sort((a, b) => a.run - b.run);
      const path = `data_${stem}/IOHprofiler_f${id}_DIM${sample.problem.n}.dat`;
      files.set(`${fileSafe(name)}/${path}`, ordered.map(({ rows }) => rows).join(""));
      return { dimension: sample.problem.n, path, runs: ordered.map(({ info }) => info) };
    });
    const kind = fastForward ? "fast-forwarded (simulated runtimes)" : "every evaluation made";
    const description = {
      version: FORMAT_VERSION,
      suite: "lambdaperm",
      function_id: id,
      function_name: problem.name,
      maximization: !problem.minimize,
      algorithm: { name, info: `lambdaperm ${data.releases.join(", ")}, ${data.manifest.settings.variant}, ${kind}` },
      attributes: ["evaluations", "raw_y"],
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
