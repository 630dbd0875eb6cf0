// The best solution of each cell, since a run that a time limit has ended cannot be repeated.
import { existsSync, mkdirSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { digest } from "../../../core/digest.ts";
import { InputError } from "../../../core/errors.ts";
import { fileSafe } from "../../files/names.ts";
import { withPath } from "../../files/system-errors.ts";
import { writeWhole } from "../../files/write.ts";
import { type RunRecord, sampleKey, sweptAs } from "./record.ts";

const FOLDER = "solutions";
const FORMAT = "lambdaperm-solution";
const VERSION = 1;

export interface Solved {
  minimize: boolean;
  solution: number[];
}

/** The best run of a job brings its solution along, which does not go into runs.jsonl. */
export type JobRecord = RunRecord & { best?: Solved };

type Ranked = Pick<RunRecord, "run" | "value">;
type Kept = Omit<RunRecord, "trace" | "improvements" | "timeline" | "byBudget"> &
  Solved & { format: string; version: number };

/** Of equals the lower number wins, so that the order in which runs end does not matter. */
export function isAhead(run: Ranked, other: Ranked, minimize: boolean): boolean {
  if (run.value === other.value) return run.run < other.run;
  return Number(run.value) < Number(other.value) === minimize;
}

function readKept(path: string): Kept | undefined {
  const text = withPath("read", path, () => readFileSync(path, "utf8"));
  try {
    const kept = JSON.parse(text) as Kept;
    return kept.format === FORMAT && kept.version === VERSION ? kept : undefined;
  } catch {
    return undefined;
  }
}

function keep(folder: string, kept: Kept): void {
  const stem = [kept.problem.slice(0, 60), kept.n, sweptAs(kept).slice(0, 60)].join("-");
  const path = join(folder, FOLDER, `${fileSafe(stem)}-${digest(sampleKey(kept)).slice(0, 6)}.json`);
  if (existsSync(path)) {
    const held = readKept(path);
    if (!held) throw new InputError(`${path} is in the way, and is not as this lambdaperm writes it: move it`);
    if (!isAhead(kept, held, kept.minimize)) return;
  }
  withPath("create", join(folder, FOLDER), () => mkdirSync(join(folder, FOLDER), { recursive: true }));
  writeWhole(path, `${JSON.stringify(kept)}\n`);
}

/** Keeps the solutions that beat their cell's best, and returns the records without any. Only for the folder's writer. */
export function keepSolutions(folder: string, records: readonly JobRecord[]): RunRecord[] {
  return records.map(({ best, ...record }) => {
    const { trace, improvements, timeline, byBudget, ...result } = record;
    if (best) keep(folder, { format: FORMAT, version: VERSION, ...result, ...best });
    return record;
  });
}

export function keptSolutions(folder: string): Kept[] {
  const path = join(folder, FOLDER);
  const names = existsSync(path) ? readdirSync(path).filter((name) => name.endsWith(".json")) : [];
  return names.flatMap((name) => readKept(join(path, name)) ?? []);
}

export function mergeSolutions(target: string, folders: readonly string[]): void {
  for (const kept of folders.flatMap(keptSolutions)) keep(target, kept);
}
