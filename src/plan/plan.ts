import { type CheckedOptions, checkOptions, type RunOptions } from "../algorithms/options.ts";
import { checkKeys } from "../core/checks.ts";
import { warnOnce } from "../core/notices.ts";
import { randomSeed } from "../core/random/generator.ts";
import { RELEASE } from "../core/release.generated.ts";
import { inTimedTurns, nextTurn, type Stages, TURN_MILLISECONDS } from "../core/stages.ts";
import { meets } from "../core/ties.ts";
import type { Result, StopReason } from "../solver/run/result.ts";
import { checkWatch, WATCH_KEYS, type WatchOptions } from "../solver/run/watch.ts";
import { assess, brokenInWords, inItems, isPerfect, type Plan } from "./assess.ts";
import { prepareSearch, startSearch } from "./cooling.ts";
import { type Groups, groupsOf } from "./data.ts";
import { mostEvaluations } from "./default-budget.ts";
import { filledUp, initialGroups } from "./initial.ts";
import { MODEL_KEYS, type ModelOptions, type NoInfer } from "./options.ts";
import { firstPlan } from "./start.ts";
import { itemsIn, type Posed, tabulate } from "./tabulate.ts";

const LIMIT_KEYS = ["maxEvaluations", "timeLimit", "patience", "target", "seed", "engine"] as const;
const SLICE_MILLISECONDS = 1.5;

export interface PlanProgress<Item> extends Plan<Item> {
  evaluations: number;
  seconds: number;
  /** From 0 to 1: the way gone toward the nearest limit. */
  fraction: number;
}

export interface PlanOptions<Item, Group = number>
  extends ModelOptions<Item, Group>, Pick<RunOptions, (typeof LIMIT_KEYS)[number]>, Omit<WatchOptions, "onProgress"> {
  /** A warm start: the items of each group. Those left out are unused, or are inserted if they must be used. The result is never worse. */
  initial?: readonly (readonly Item[])[] | undefined;
  /** Gets the best plan so far as the run goes, and once at its end. */
  onProgress?: ((progress: PlanProgress<Item>) => void) | undefined;
}

export interface PlanResult<Item>
  extends
    Plan<Item>,
    Pick<Result, "evaluations" | "iterations" | "seconds" | "seed" | "engine" | "stoppedBy" | "release"> {}

type RunPlanOptions<Item> = Omit<PlanOptions<Item>, keyof ModelOptions<Item>> & Pick<RunOptions, "onNotice">;

function interruption(
  { timeLimit = Infinity, signal }: Pick<PlanOptions<never>, "timeLimit" | "signal">,
  since: number,
): StopReason | undefined {
  if (performance.now() - since >= 1000 * timeLimit) return "time";
  return signal?.aborted ? "abort" : undefined;
}

type Outcome = Pick<PlanResult<never>, "evaluations" | "iterations" | "seed" | "engine" | "stoppedBy">;

/** Reports the last progress and the notices. */
function conclude<Item>(
  posed: Posed<Item>,
  best: Plan<number>,
  outcome: Outcome,
  options: RunPlanOptions<Item>,
  since: number,
): PlanResult<Item> {
  const { onProgress, onNotice = warnOnce } = options;
  const { evaluations, stoppedBy } = outcome;
  const seconds = (performance.now() - since) / 1000;
  onProgress?.({ ...inItems(best, posed.items), evaluations, seconds, fraction: 1 });
  if (stoppedBy === "time" && evaluations === 1)
    onNotice(
      "the time limit ended the run during its preparation, so the result is only a start: raise the limit",
      "cut-off",
    );
  if (!best.feasible) onNotice(brokenInWords(best, posed.label), "infeasible");
  return { ...inItems(best, posed.items), ...outcome, seconds, release: RELEASE };
}

/** The result of a run that is stopped before its search. `tablesFor` gives tables that are right for some groups. */
async function unsearched<Item>(
  posed: Posed<Item>,
  tablesFor: (groups: Groups) => Posed<Item> | Promise<Posed<Item>>,
  options: RunPlanOptions<Item>,
  since: number,
): Promise<PlanResult<Item>> {
  const { initial, seed = randomSeed(), engine = "wasm" } = options;
  const stoppedBy = interruption(options, since) ?? "abort";
  const start = initial
    ? filledUp(posed.data, initialGroups(posed, initial))
    : await inTimedTurns(firstPlan(posed.data, seed));
  const { data } = await tablesFor(start.slice(0, -1));
  return conclude(
    posed,
    assess(data, start),
    { evaluations: 1, iterations: 0, seed, engine, stoppedBy },
    options,
    since,
  );
}

/** Searches a problem that is tabulated already. `since` is when its time limit began. */
export async function runPlan<Item>(
  posed: Posed<Item>,
  options: RunPlanOptions<Item>,
  since = performance.now(),
): Promise<PlanResult<Item>> {
  const { data, items } = posed;
  const { onProgress, progressInterval = 0.1, onNotice = warnOnce } = options;
  const { timeLimit, patience, target, seed = randomSeed(), ...limits } = limitsIn(options);
  // The first evaluation is that of the start.
  const isDefault = limits.maxEvaluations === undefined && Math.min(timeLimit, patience) === Infinity;
  const budget = {
    isDefault,
    evaluations: (limits.maxEvaluations ?? (isDefault ? mostEvaluations(data) : Infinity)) - 1,
  };
  const initial = options.initial === undefined ? undefined : initialGroups(posed, options.initial);
  const parts = await inTimedTurns(prepareSearch(data, seed, initial), () => interruption(options, since));
  if (!parts) return unsearched(posed, () => posed, { ...options, seed }, since);
  const { engine, cooling } = await startSearch(data, parts, { engine: limits.engine, onNotice, budget });
  const secondsGone = (): number => (performance.now() - since) / 1000;

  let known = { at: NaN, plan: undefined as Plan<number> | undefined };
  const best = (): Plan<number> => {
    if (known.at !== engine.improvedAt) known = { at: engine.improvedAt, plan: undefined };
    known.plan ??= assess(data, groupsOf(engine.best, data));
    return known.plan;
  };
  const goalReached = (): StopReason | undefined => {
    // The search's own cost spares most assessments from scratch.
    if (engine.bestBreach > 0 || engine.bestCost > Math.max(0, target ?? 0) + 1e-6 * (1 + Math.abs(target ?? 0)))
      return undefined;
    if (Math.abs(engine.bestCost) < 1e-6 && isPerfect(data, best())) return "optimum";
    return target !== undefined && best().feasible && meets(best().value, target, true, { n: data.items })
      ? "target"
      : undefined;
  };
  const limitReached = (): StopReason | undefined => {
    if (cooling.isSpent || data.items === 0) return "evaluations";
    if (cooling.evaluations >= engine.improvedAt + patience) return "patience";
    return interruption(options, since);
  };
  const report = (fraction: number): void =>
    onProgress?.({ ...inItems(best(), items), evaluations: cooling.evaluations + 1, seconds: secondsGone(), fraction });

  let stoppedBy = goalReached() ?? limitReached();
  const prepared = secondsGone();
  for (let quota = 1, yielded = performance.now(), reported = yielded; !stoppedBy; stoppedBy ??= limitReached()) {
    const [began, before] = [performance.now(), cooling.evaluations];
    const most = Math.min(quota, engine.improvedAt + patience - before);
    if (cooling.advance(most, (secondsGone() - prepared) / (timeLimit - prepared))) stoppedBy = goalReached();
    const now = performance.now();
    if (cooling.evaluations - before === quota)
      quota = Math.ceil(quota * Math.min(4, SLICE_MILLISECONDS / (now - began)));
    if (now - yielded < TURN_MILLISECONDS) continue;
    if (now - reported >= 1000 * progressInterval) {
      reported = now;
      report(Math.min(1, Math.max(cooling.share, secondsGone() / timeLimit)));
    }
    await nextTurn();
    yielded = performance.now();
  }
  const counts = { evaluations: cooling.evaluations + 1, iterations: cooling.stages };
  return conclude(posed, best(), { ...counts, seed, engine: engine.name, stoppedBy }, options, since);
}

function limitsIn(options: Pick<RunOptions, (typeof LIMIT_KEYS)[number]>): CheckedOptions {
  return checkOptions(Object.fromEntries(LIMIT_KEYS.map((key) => [key, options[key]])));
}

/** Puts items into groups, and orders them where that matters, at the least cost that it finds under the rules. */
export async function plan<Item, Group = number>(
  items: Iterable<Item>,
  options: PlanOptions<NoInfer<Item>, Group> = {},
): Promise<PlanResult<Item>> {
  const since = performance.now();
  checkKeys("option", options, [...MODEL_KEYS, ...LIMIT_KEYS, ...WATCH_KEYS, "initial"]);
  const { onProgress, progressInterval, signal } = options;
  checkWatch({ onProgress, progressInterval, signal } as WatchOptions);
  limitsIn(options);
  const all = itemsIn(items);
  const tabulating = (onlyFor?: Groups): Stages<Posed<Item>> =>
    tabulate<Item, Group>(all, options as ModelOptions<Item, Group>, undefined, onlyFor);
  const posed = await inTimedTurns(tabulating(), () => interruption(options, since));
  if (posed) return runPlan(posed, options, since);
  // A start needs none of the large tables, and its value only a few entries of each.
  return unsearched(await inTimedTurns(tabulating([])), (groups) => inTimedTurns(tabulating(groups)), options, since);
}
