import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { InputError, quote } from "../../../core/errors.ts";
import type { Params } from "../../../core/params.ts";
import { checkFormatVersion } from "../../../core/stored-formats.ts";
import { type Probes, probesAgree } from "../../../search/probes.ts";
import { isSameCode, type Versioned, versionsOfBoth } from "../../files/module-version.ts";
import { withPath } from "../../files/system-errors.ts";
import { writeWhole } from "../../files/write.ts";

export const MANIFEST_FILE = "experiment.json";
const FORMAT = "lambdaperm-experiment";
const VERSION = 1;

export type ExperimentKind = "sweep" | "landscape";

export interface ProblemEntry extends Versioned {
  name: string;
  n: number;
  type: string;
  minimize: boolean;
  /** Null where none is known. */
  optimum: number | null;
  fingerprint: string;
  /** The step to which a search rounds its numbers, if it does. Release 0.2.0 did not store it. */
  rounding?: number;
  /** Those that a family was given. Its name ends with them. */
  params?: Params;
  /** What a family's own `growth` gives at this size, and its formula. */
  growth?: { value: number; label: string };
  /** From the last file of best known values that listed it. */
  bestKnown?: number;
  /** For a function: the digest of its size, rules and `--data`, and those of its values. Release 0.3.0 stored neither. */
  data?: string;
  probes?: Probes;
  /** The fingerprint that release 0.1.0 stored for a module, once its runs have been checked against the problem. */
  former?: string;
}

/** A user's algorithm, λ policy, mutation or crossover from a module. */
export interface CodeEntry extends Versioned {
  name: string;
  /** The seeds of its runs derive from this. */
  fingerprint: string;
}

/** What all runs of a folder have in common. A setting that was left out is null. */
export interface Manifest {
  kind: ExperimentKind;
  settings: Record<string, string | number | boolean | null>;
  /** The lower settings of `maxEvaluations` that the folder has had. */
  raisedFrom?: Manifest["settings"][string][];
  problems: ProblemEntry[];
  code?: CodeEntry[];
  /** The settings that have been varied, each of which gets a figure. */
  varied?: string[];
  /** Absent once any of the runs were made without shards. */
  shards?: { index: number; count: number }[];
}

type Stored = Partial<Manifest> & { format?: unknown; version?: unknown };

/** Undefined if it is damaged. What an earlier release left out of a problem's entry is added by the next sweep of it. */
function migrate(folder: string, stored: Stored): Manifest | undefined {
  const { version, kind, settings, raisedFrom, problems, code, varied, shards } = stored;
  checkFormatVersion(folder, version, VERSION);
  if ((kind !== "sweep" && kind !== "landscape") || !settings || !Array.isArray(problems)) return undefined;
  const listOf = <Item>(list?: Item[]): Item[] | undefined => (Array.isArray(list) ? list : undefined);
  return {
    kind,
    settings,
    raisedFrom: listOf(raisedFrom),
    problems,
    code: listOf(code),
    varied: listOf(varied),
    shards: listOf(shards),
  };
}

export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, MANIFEST_FILE);
  if (!existsSync(path)) return undefined;
  const text = withPath("read", path, () => readFileSync(path, "utf8"));
  const damaged = new InputError(`${path} is damaged, or is not lambdaperm's`);
  let parsed: Stored;
  try {
    parsed = { ...(JSON.parse(text.replace(/^\ufeff/, "")) as object) };
  } catch {
    throw damaged;
  }
  const manifest = parsed.format === FORMAT && migrate(folder, parsed);
  if (manifest) return manifest;
  throw damaged;
}

export function requireManifest(folder: string): Manifest {
  const manifest = readManifest(folder);
  if (manifest) return manifest;
  throw new InputError(`${folder} is not the folder of a sweep or a landscape: it has no ${MANIFEST_FILE}`);
}

export function writeManifest(folder: string, manifest: Manifest): void {
  writeWhole(
    join(folder, MANIFEST_FILE),
    `${JSON.stringify({ format: FORMAT, version: VERSION, ...manifest }, null, 2)}\n`,
  );
}

/** Of entries with one key, the last stands in the place of the first. Undefined if there are none. */
function unionOf<Item>(lists: (Item[] | undefined)[], keyOf: (item: Item) => string): Item[] | undefined {
  const items = new Map(lists.flatMap((list) => list ?? []).map((item) => [keyOf(item), item]));
  return items.size > 0 ? [...items.values()] : undefined;
}

export function editedInWords(name: string): string {
  return `its ${quote(name)} had another text, or named other files; if it is still the same function, sweep with --same-function (sameFunction: true), and otherwise give it another file name`;
}

/** The manifest of `folder` with the problems of another added. It names every difference that forbids that. */
export function mergeManifests(folder: string, stored: Manifest, other: Manifest): Manifest {
  if (stored.kind !== other.kind) throw new InputError(`${folder} holds a ${stored.kind}, not a ${other.kind}`);
  const show = (value: unknown): string => (value === null || value === undefined ? "the default" : quote(value));
  const wasRaised = (to: Manifest, from: Manifest): boolean =>
    to.raisedFrom?.includes(from.settings.maxEvaluations) === true;
  const raised = [other, stored].find((each, k) => wasRaised(each, k === 0 ? stored : other));
  const differences = Object.keys({ ...stored.settings, ...other.settings })
    .filter((key) => !(raised && key === "maxEvaluations"))
    .filter((key) => (stored.settings[key] ?? null) !== (other.settings[key] ?? null))
    .map((key) => `${key} is ${show(stored.settings[key])} there, not ${show(other.settings[key])}`);
  const problems = [...stored.problems];
  for (const problem of other.problems) {
    const index = problems.findIndex(({ name, n }) => name === problem.name && n === problem.n);
    const namesake = problems[index];
    if (!namesake) problems.push(problem);
    else if (namesake.fingerprint === problem.former) problems[index] = problem;
    else if (namesake.fingerprint === problem.fingerprint && probesAgree(namesake.probes, problem.probes)) {
      const holdsCode = problem.type === "custom" || (namesake.versions ?? problem.versions) !== undefined;
      if (holdsCode && !isSameCode(namesake, problem)) differences.push(editedInWords(problem.name));
      problems[index] = { ...namesake, ...problem, versions: versionsOfBoth(namesake, problem) };
    } else if (namesake.former !== problem.fingerprint) differences.push(`its ${quote(problem.name)} has other data`);
  }
  const code = new Map(stored.code?.map((entry) => [entry.name, entry]));
  for (const entry of other.code ?? []) {
    const namesake = code.get(entry.name) ?? entry;
    if (!isSameCode(namesake, entry)) differences.push(editedInWords(entry.name));
    code.set(entry.name, { ...namesake, versions: versionsOfBoth(namesake, entry) });
  }
  if (differences.length > 0)
    throw new InputError(`${folder} was made with other settings: ${[...new Set(differences)].join("; ")}`);
  return {
    ...stored,
    settings: (raised ?? stored).settings,
    raisedFrom: unionOf([stored.raisedFrom, other.raisedFrom], String),
    problems,
    code: code.size > 0 ? [...code.values()] : undefined,
    varied: unionOf([stored.varied, other.varied], String),
    shards:
      stored.shards &&
      other.shards &&
      unionOf([stored.shards, other.shards], ({ index, count }) => `${index}/${count}`),
  };
}
