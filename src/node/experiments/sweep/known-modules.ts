import { InputError, quote } from "../../../core/errors.ts";
import type { Notify } from "../../../core/notices.ts";
import { comparable } from "../../../search/probes.ts";
import { flattened } from "../../../spaces/several.ts";
import { versionOf, versionsOfBoth } from "../../files/module-version.ts";
import type { ProblemSource } from "../job.ts";
import { startOrder, textDigests, usualValue } from "../module-identity.ts";
import { type LoadedProblem, loadSource } from "../source.ts";
import { editedInWords, type ProblemEntry, readManifest } from "../store/manifest.ts";
import { readRecords } from "../store/store.ts";
import { UNDER_EVERY_BUDGET } from "./raised-budget.ts";
import { type RunRecord } from "./record.ts";
import { keptSolutions } from "./solutions.ts";

const STARTS_CHECKED = 50;

const WARNINGS = {
  noisy: "gives different values for one order",
  slow: "takes too long to be tried with every item in every place",
};

export interface FolderOptions {
  out: string;
  /** Says that your edited modules still compute what they did for the folder's runs. By default an edit is refused. */
  sameFunction?: boolean | undefined;
}

function storedEntry(folder: string, { name, n }: Pick<ProblemEntry, "name" | "n">): ProblemEntry | undefined {
  return readManifest(folder)?.problems.find((entry) => entry.name === name && entry.n === n);
}

/** A problem, compared with its namesake in the folder. */
export function loadForFolder(source: ProblemSource, { out, sameFunction }: FolderOptions): Promise<LoadedProblem> {
  return loadSource(source, (problem) => {
    const stored = storedEntry(out, problem);
    if (!stored || !sameFunction || !("module" in source)) return stored;
    return { ...stored, versions: versionsOfBoth(stored, { versions: [versionOf(source.module)] }) };
  });
}

/** Whether the kept solutions, and if asked the starts of the stored runs, still have the values that they had. */
async function runsAgree(folder: string, { task, entry }: LoadedProblem, withStarts: boolean): Promise<boolean> {
  const isOwn = ({ problem, n }: Pick<RunRecord, "problem" | "n">): boolean => problem === entry.name && n === entry.n;
  const kept = new Map(
    keptSolutions(folder)
      .filter(isOwn)
      .map(({ seed, value, solution }) => [`${seed} ${value}`, Array.from(flattened(solution))]),
  );
  const checks: [order: Int32Array, value: number | undefined][] = [];
  let starts = withStarts && !("start" in task.problem) ? STARTS_CHECKED : 0;
  const take = (run: RunRecord): void => {
    if (!isOwn(run)) return;
    const { seed, trace, value } = run;
    if (starts-- > 0) checks.push([startOrder(task, seed), trace[0]?.[0] === 1 ? trace[0][1] : undefined]);
    const solution = kept.get(`${seed} ${value}`);
    // A value that the search did not see too may be a rare noisy one.
    if (!solution || value === null || comparable(value) !== comparable(trace.at(-1)?.[1] ?? NaN)) return;
    const order = Int32Array.from(solution.slice(0, task.model.size));
    task.model.coding?.encode(solution, order);
    checks.push([order, value]);
  };
  readRecords(folder, UNDER_EVERY_BUDGET, take, () => undefined);
  for (const [order, value] of checks) {
    const now = await usualValue(task, order);
    if (value === undefined ? Number.isFinite(now) : comparable(now) !== comparable(value)) return false;
  }
  return true;
}

/**
 * The entry under which a problem goes into a folder. Release 0.1.0 knew a module by its text alone; such an entry is
 * taken over if the text is the same and the stored runs bear the problem out.
 */
export async function entryInFolder(folder: string, loaded: LoadedProblem, onNotice: Notify): Promise<ProblemEntry> {
  const { source, task, entry, warning, isKnown, isEdited } = loaded;
  if (!("module" in source)) return entry;
  const label = quote(entry.name);
  if (warning)
    onNotice(
      `at n = ${entry.n}, ${label} ${WARNINGS[warning]}, so it is known by its text and the files that it names`,
      "folder",
    );
  const stored = storedEntry(folder, entry);
  if (!stored) return entry;
  const isFormer = textDigests(source.module, entry.n).includes(stored.fingerprint);
  const isCheckable = warning !== "noisy" && (task.model.blackBox || isFormer);
  if (!(isKnown || isFormer) || (isCheckable && !(await runsAgree(folder, loaded, !stored.probes))))
    throw new InputError(`${folder} was made with other settings: its ${label} has other data`);
  if (isEdited) throw new InputError(`${folder} was made with other settings: ${editedInWords(entry.name)}`);
  return isFormer ? { ...entry, former: stored.fingerprint } : entry;
}
