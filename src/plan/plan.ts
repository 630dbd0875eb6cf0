import { type CheckedOptions, checkOptions, type RunOptions } from "../algorithms/options.ts";
import { checkKeys } from "../core/checks.ts";
import { warnOnce } from "../core/notices.ts";
import { randomSeed } from "../core/random/generator.ts";
import { inTimedTurns, type Stages } from "../core/stages.ts";
import type { StopReason } from "../solver/run/result.ts";
import { checkWatch, WATCH_KEYS, watchIn, type WatchOptions } from "../solver/run/watch.ts";
import { startAnnealing } from "./annealing.ts";
import { assess, inItems } from "./assess.ts";
import type { Budget } from "./cooling.ts";
import type { Groups, PlanData } from "./data.ts";
import { mostEvaluations } from "./default-budget.ts";
import { filledUp, initialGroups } from "./initial.ts";
import { MODEL_KEYS, type ModelOptions, type NoInfer } from "./options.ts";
import { concluded, type PlanProgress, type PlanResult, PlanRun } from "./run.ts";
import { firstPlan } from "./start.ts";
import { type PlanSettings, SteppedPlan } from "./stepped.ts";
import { itemsIn, type Posed, tabulate } from "./tabulate.ts";

const LIMIT_KEYS = ["maxEvaluations", "timeLimit", "patience", "target", "seed", "engine"] as const;

/** How to search. */
export interface SearchOptions<Item>
  extends Pick<RunOptions, (typeof LIMIT_KEYS)[number] | "onNotice">, WatchOptions<PlanProgress<Item>> {
  /** A warm start: the items of each group. Those left out are unused, or are inserted if they must be used. The result is never worse. */
  initial?: readonly (readonly Item[])[] | undefined;
}

export interface PlanOptions<Item, Group = number> extends ModelOptions<Item, Group>, SearchOptions<Item> {}

const secondsSince = (since: number): number => (performance.now() - since) / 1000;

function interruption<Item>(
  { timeLimit = Infinity, signal }: SearchOptions<Item>,
  since: number,
): StopReason | undefined {
  if (secondsSince(since) >= timeLimit) return "time";
  return signal?.aborted ? "abort" : undefined;
}

function limitsIn<Item>(options: SearchOptions<Item>): CheckedOptions {
  return checkOptions(Object.fromEntries(LIMIT_KEYS.map((key) => [key, options[key]])));
}

/** The first evaluation is that of the start. */
function budgetFor(data: PlanData, { maxEvaluations, timeLimit, patience }: PlanSettings): Budget {
  const isDefault = maxEvaluations === undefined && Math.min(timeLimit, patience) === Infinity;
  return { isDefault, timeLimit, evaluations: (maxEvaluations ?? (isDefault ? mostEvaluations(data) : Infinity)) - 1 };
}

/** The result of a run that is stopped before its search. `tablesFor` gives tables that are right for some groups. */
async function unsearched<Item>(
  posed: Posed<Item>,
  tablesFor: (groups: Groups) => Posed<Item> | Promise<Posed<Item>>,
  options: SearchOptions<Item>,
  since: number,
): Promise<PlanResult<Item>> {
  const { initial, seed = randomSeed(), engine = "wasm", onProgress, onNotice = warnOnce } = options;
  const stoppedBy = interruption(options, since) ?? "abort";
  const start = initial
    ? filledUp(posed.data, initialGroups(posed, initial))
    : await inTimedTurns(firstPlan(posed.data, seed));
  const best = assess((await tablesFor(start.slice(0, -1))).data, start);
  const counts = { evaluations: 1, iterations: 0, seconds: secondsSince(since) };
  onProgress?.({ ...inItems(best, posed.items), ...counts, fraction: 1 });
  return concluded(posed, best, { ...counts, seed, engine, stoppedBy }, onNotice);
}

/** Searches a problem that is tabulated already. `since` is when its time limit began. */
export async function runPlan<Item>(
  posed: Posed<Item>,
  options: SearchOptions<Item>,
  since = performance.now(),
): Promise<PlanResult<Item>> {
  const { data } = posed;
  const { onNotice = warnOnce } = options;
  const { maxEvaluations, timeLimit, patience, target, seed = randomSeed(), engine } = limitsIn(options);
  const settings = { maxEvaluations, timeLimit, patience, target, seed };
  const initial = options.initial === undefined ? undefined : initialGroups(posed, options.initial);
  const annealing = await startAnnealing(
    data,
    { seed, initial, engine, onNotice, budget: budgetFor(data, settings) },
    () => interruption(options, since),
  );
  if (!annealing) return unsearched(posed, () => posed, { ...options, seed }, since);
  return new PlanRun(posed, new SteppedPlan(data, annealing, settings, secondsSince(since)), onNotice).finish(
    watchIn(options),
  );
}

/** Puts items into groups, and orders them where that matters, at the least cost that it finds under the rules. */
export async function plan<Item, Group = number>(
  items: Iterable<Item>,
  options: PlanOptions<NoInfer<Item>, Group> = {},
): Promise<PlanResult<Item>> {
  const since = performance.now();
  checkKeys("option", options, [...MODEL_KEYS, ...LIMIT_KEYS, ...WATCH_KEYS, "initial"]);
  checkWatch(watchIn(options));
  limitsIn(options);
  const all = itemsIn(items);
  const tabulating = (onlyFor?: Groups): Stages<Posed<Item>> =>
    tabulate<Item, Group>(all, options as ModelOptions<Item, Group>, undefined, onlyFor);
  const posed = await inTimedTurns(tabulating(), () => interruption(options, since));
  if (posed) return runPlan(posed, options, since);
  // A start needs none of the large tables, and its value only a few entries of each.
  return unsearched(await inTimedTurns(tabulating([])), (groups) => inTimedTurns(tabulating(groups)), options, since);
}
