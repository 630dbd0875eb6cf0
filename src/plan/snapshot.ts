import type { Snapshot } from "../algorithms/options.ts";
import { digest } from "../core/digest.ts";
import { InputError } from "../core/errors.ts";
import { sealed, unsealed } from "../solver/run/envelope.ts";
import type { SavedAnnealing } from "./annealing.ts";
import { decoded, type Groups, type PlanData } from "./data.ts";
import { identityOfPlan } from "./identity.ts";
import type { PlanSettings, SteppedPlan } from "./stepped.ts";

const FORMAT = "lambdaperm-plan-snapshot";

export interface SavedPlan {
  fingerprint: string;
  settings: PlanSettings;
  elapsed: number;
  /** With the unused items last. Any later release can go on from these. */
  best: Groups;
  reloads?: number[];
  annealing: SavedAnnealing;
}

export const fingerprintOfPlan = (data: PlanData): string => digest(identityOfPlan(data));

export function takePlanSnapshot(
  { annealing, settings, elapsed }: SteppedPlan,
  data: PlanData,
  fingerprint: string,
): Snapshot {
  const [best, reloads] = decoded(annealing.engine.best, data);
  return sealed(FORMAT, {
    fingerprint,
    settings,
    elapsed,
    best,
    reloads: [...reloads],
    annealing: annealing.save(),
  } satisfies SavedPlan);
}

/** Limits may change; what decides the run may not. As in `solve`, any limit takes the place of all. */
export function openPlanSnapshot(snapshot: Snapshot, data: PlanData, given: Partial<PlanSettings>): SavedPlan {
  const saved = unsealed(FORMAT, snapshot) as SavedPlan;
  if (saved.fingerprint !== fingerprintOfPlan(data))
    throw new InputError("the snapshot is of another plan: its items, groups, costs or rules differ");
  const { seed = saved.settings.seed, target = saved.settings.target, maxEvaluations, timeLimit, patience } = given;
  if (seed !== saved.settings.seed)
    throw new InputError(`the snapshot's run has seed ${saved.settings.seed}, so it cannot go on with ${seed}`);
  const hasNewLimits = (maxEvaluations ?? timeLimit ?? patience) !== undefined;
  const limits = hasNewLimits
    ? { maxEvaluations, timeLimit: timeLimit ?? Infinity, patience: patience ?? Infinity }
    : saved.settings;
  return { ...saved, settings: { ...limits, seed, target } };
}
