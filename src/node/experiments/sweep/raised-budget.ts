// A folder whose budget is raised makes again the runs that the budget mattered to. Their old records stay in the file.
import { evaluationsOf } from "../../../algorithms/budget.ts";
import { InputError } from "../../../core/errors.ts";
import { RELEASE } from "../../../core/release.generated.ts";
import { formatCount } from "../../../core/text/notation.ts";
import { type Manifest, readManifest } from "../store/manifest.ts";
import { readMerged } from "../store/merge.ts";
import type { RecordFormat } from "../store/store.ts";
import { cellKey, RUN_FORMAT, type RunRecord } from "./record.ts";

/** Under a higher budget, their run begins just as it did. Annealing cools by its budget, and `auto` picks by it. */
const BLIND_TO_BUDGET = ["ga", "ea", "rls", "exact", "steady-state", "one-plus-lambda", "custom"];

const keyAt = (budget: number, record: RunRecord): string => `${budget} ${cellKey(record)}`;

/** A run counts once for each budget that it was made under. */
export const UNDER_EVERY_BUDGET: RecordFormat<RunRecord> = {
  ...RUN_FORMAT,
  cellOf: (record) => keyAt(record.budget ?? 0, record),
};

/** What a folder's setting gives a run. Undefined where the run has a budget of its own, or the default. */
function budgetBy({ settings: { maxEvaluations } }: Manifest, { n, settings }: RunRecord): number | undefined {
  if (maxEvaluations === null || typeof maxEvaluations === "boolean" || settings?.includes("maxEvaluations="))
    return undefined;
  return maxEvaluations === "none" ? Number.MAX_SAFE_INTEGER : evaluationsOf(maxEvaluations, n);
}

/**
 * Whether a run would be another under the folder's budget. A seed gives another run in another release, where keeping
 * the quick runs and drawing the slow ones again would lower the mean.
 */
export function isOutdated(manifest: Manifest, record: RunRecord): boolean {
  if (!manifest.raisedFrom || (record.budget ?? 0) >= (budgetBy(manifest, record) ?? 0)) return false;
  const { stoppedBy, algorithm, requested, release } = record;
  return stoppedBy === "evaluations" || !BLIND_TO_BUDGET.includes(algorithm) || !!requested || release !== RELEASE;
}

/** A sweep's manifest, with the budgets that its folder has had. It refuses one that is lower for any stored run. */
export function withRaisedBudget(folder: string, manifest: Manifest): Manifest {
  const stored = readManifest(folder);
  const [before, now] = [stored?.settings.maxEvaluations, manifest.settings.maxEvaluations];
  if (!stored || before === undefined || before === now || now === null)
    return { ...manifest, raisedFrom: before === now ? stored?.raisedFrom : undefined };
  const check = (record: RunRecord): void => {
    const had = record.budget ?? budgetBy(stored, record) ?? record.evaluations;
    if ((budgetBy(manifest, record) ?? had) >= had) return;
    const runs = had === Number.MAX_SAFE_INTEGER ? "no budget" : `a budget of ${formatCount(had)}`;
    throw new InputError(
      `${folder} was made with other settings: maxEvaluations can only be raised, and its runs at n = ${record.n} had ${runs}`,
    );
  };
  readMerged([folder], UNDER_EVERY_BUDGET, check, () => undefined);
  return { ...manifest, raisedFrom: [...(stored.raisedFrom ?? []), before] };
}

/** Reads each run of some folders as it was made under its highest budget. */
export function latestRuns(folders: readonly string[], manifest: Manifest): RecordFormat<RunRecord> {
  if (!manifest.raisedFrom) return RUN_FORMAT;
  const budgets = new Set<number>();
  const held = readMerged(
    folders,
    UNDER_EVERY_BUDGET,
    ({ budget = 0 }) => budgets.add(budget),
    () => undefined,
  );
  return {
    ...RUN_FORMAT,
    skips: (record) =>
      [...budgets].some((budget) => budget > (record.budget ?? 0) && held.has(keyAt(budget, record), record.run)),
  };
}
