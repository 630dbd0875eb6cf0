import { existsSync, mkdirSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { InputError } from "../../base/errors.ts";
import { withPath } from "../../files/system-errors.ts";
import { writeWhole } from "../../files/write.ts";
import type { Notify } from "../store/store.ts";
import { cellKey, type RunRecord } from "./record.ts";
import { groupBy, seriesName, type SweepData } from "./samples.ts";

const FORMAT_VERSION = "0.3.17";
const MOST_DIMENSION = 65_535;
const EXPORTED = /^(IOHprofiler_f\d+_.*\.json|data_f\d+_.*)$/;

interface ExportedRun {
  run: number;
  rows: string;
  info: { instance: number; evals: number; best: { evals: number; y: number; x: number[] } };
}

function fileSafe(text: string): string {
  return text.replace(/[^\w.=-]+/g, "-").slice(0, 80);
}

function exportRun({ run, trace, evaluations }: RunRecord): ExportedRun {
  const [evals, y] = trace[trace.length - 1];
  const points = evals < evaluations ? [...trace, [evaluations, y]] : trace;
  const rows = `evaluations raw_y\n${points.map(([at, value]) => `${at} ${value}\n`).join("")}`;
  // A sweep stores no solutions, so x is empty.
  return { run, rows, info: { instance: 1, evals: evaluations, best: { evals, y, x: [] } } };
}

/** Empties the folder of an earlier export, and refuses any other that has something in it. */
function clearFolder(out: string): void {
  const entries = existsSync(out) ? readdirSync(out, { withFileTypes: true }) : [];
  const isExport = entries.every((entry) => {
    const names = entry.isDirectory() ? readdirSync(join(out, entry.name)) : [];
    return names.length > 0 && names.every((name) => EXPORTED.test(name));
  });
  if (!isExport) throw new InputError(`${out} holds other files than an earlier export: choose a new folder`);
  for (const entry of entries) rmSync(join(out, entry.name), { recursive: true });
}

/** Writes a sweep as IOHanalyzer and IOHinspector read it. Returns the number of runs. */
export function exportIohProfiler(data: SweepData, out: string, onNotice: Notify): number {
  const runs = new Map(data.samples.map(({ key }): [string, ExportedRun[]] => [key, []]));
  data.forEachRun((record) => {
    if (record.trace.length > 0) runs.get(cellKey(record))?.push(exportRun(record));
    else onNotice(`run ${record.run} on ${record.problem} found nothing feasible, and is left out`);
  });
  if (data.samples.some(({ problem }) => problem.n > MOST_DIMENSION)) {
    onNotice(`IOHinspector holds the dimension in 16 bits, so it will misread the sizes from ${MOST_DIMENSION + 1}`);
  }
  withPath("write", out, () => clearFolder(out));
  const functions = [...new Set(data.samples.map(({ problem }) => problem.name))];
  for (const samples of groupBy(data.samples, (sample) => `${seriesName(sample)}\n${sample.problem.name}`)) {
    const [{ problem, algorithm, fastForward }] = samples;
    const id = functions.indexOf(problem.name) + 1;
    const stem = `f${id}_${fileSafe(problem.name)}`;
    const folder = join(out, fileSafe(algorithm) + (fastForward ? "-fast-forward" : ""));
    withPath("create", folder, () => mkdirSync(join(folder, `data_${stem}`), { recursive: true }));
    const scenarios = samples.map(({ key, problem: { n } }) => {
      const ordered = (runs.get(key) ?? []).sort((a, b) => a.run - b.run);
      const path = `data_${stem}/IOHprofiler_f${id}_DIM${n}.dat`;
      writeWhole(join(folder, path), ordered.map(({ rows }) => rows).join(""));
      return { dimension: n, path, runs: ordered.map(({ info }) => info) };
    });
    const kind = fastForward ? "fast-forwarded (simulated runtimes)" : "every evaluation made";
    const description = {
      version: FORMAT_VERSION,
      suite: "lambdaperm",
      function_id: id,
      function_name: problem.name,
      maximization: !problem.minimize,
      algorithm: {
        name: seriesName(samples[0]),
        info: `lambdaperm ${data.releases.join(", ")}, ${data.manifest.settings.variant}, ${kind}`,
      },
      attributes: ["evaluations", "raw_y"],
      scenarios,
    };
    writeWhole(join(folder, `IOHprofiler_${stem}.json`), `${JSON.stringify(description)}\n`);
  }
  return [...runs.values()].reduce((count, list) => count + list.length, 0);
}
