import { warnOnce } from "../core/notices.ts";
import { randomSeed } from "../core/random/generator.ts";
import { inTimedTurns, type Stages } from "../core/stages.ts";
import type { Run } from "../solver/run/loop.ts";
import type { StopReason } from "../solver/run/result.ts";
import { WATCH_KEYS, watchIn, type WatchOptions } from "../solver/run/watch.ts";
import { OTHER_RELEASE, readable, startAnnealing } from "./annealing.ts";
import { assess, inItems } from "./assess.ts";
import type { Budget } from "./cooling.ts";
import type { Groups, PlanData } from "./data.ts";
import { mostEvaluations } from "./default-budget.ts";
import { filledUp, initialGroups } from "./initial.ts";
import type { ModelOptions, NoInfer } from "./options.ts";
import { concluded, type PlanProgress, type PlanResult, PlanRun } from "./run.ts";
import { checkPlanOptions, limitsIn, type PlanOptions, type SearchOptions } from "./search-options.ts";
import { openPlanSnapshot } from "./snapshot.ts";
import { bareStart, dealtPlan } from "./start.ts";
import { type PlanSettings, SteppedPlan } from "./stepped.ts";
import { itemsIn, tabulate, type Tabulated } from "./tabulate.ts";

const secondsSince = (since: number): number => (performance.now() - since) / 1000;

function interruption<Item>(
  { timeLimit = Infinity, signal, resume }: SearchOptions<Item>,
  since: number,
): StopReason | undefined {
  // A start would be worse than the snapshot's plan.
  if (resume !== undefined) return undefined;
  if (secondsSince(since) >= timeLimit) return "time";
  return signal?.aborted ? "abort" : undefined;
}

/** The first evaluation is that of the start. */
function budgetFor(data: PlanData, { maxEvaluations, timeLimit, patience }: PlanSettings): Budget {
  const isDefault = maxEvaluations === undefined && Math.min(timeLimit, patience) === Infinity;
  return { isDefault, timeLimit, evaluations: (maxEvaluations ?? (isDefault ? mostEvaluations(data) : Infinity)) - 1 };
}

/** The result of a run that is stopped before its search. `tablesFor` gives tables that are right for some groups. */
async function unsearched<Item>(
  tabulated: Tabulated<Item>,
  tablesFor: (groups: Groups) => Tabulated<Item> | Promise<Tabulated<Item>>,
  options: SearchOptions<Item>,
  since: number,
): Promise<PlanResult<Item>> {
  const { initial, seed = randomSeed(), engine = "wasm", onProgress, onNotice = warnOnce } = options;
  const stoppedBy = interruption(options, since) ?? "abort";
  const { data } = tabulated;
  const given = initial ? initialGroups(tabulated, initial) : data.locked.flat().length > 0 && bareStart(data);
  const start = given ? filledUp(data, given) : await inTimedTurns(dealtPlan(data, seed));
  const best = assess((await tablesFor(start.slice(0, -1))).data, start);
  const counts = { evaluations: 1, iterations: 0, seconds: secondsSince(since) };
  onProgress?.({ ...inItems(best, tabulated.items), ...counts, fraction: 1 });
  return concluded(tabulated, best, { ...counts, seed, engine, stoppedBy }, onNotice);
}

/** `since` is when the time limit began. It gives up, with undefined, once it should stop. */
async function startPlan<Item>(
  tabulated: Tabulated<Item>,
  options: SearchOptions<Item>,
  since: number,
  shouldStop: () => unknown,
): Promise<PlanRun<Item> | undefined> {
  const { data } = tabulated;
  const { resume, onNotice = warnOnce } = options;
  const { maxEvaluations, timeLimit, patience, target, seed = randomSeed(), engine } = limitsIn(options);
  const resumed = resume === undefined ? undefined : openPlanSnapshot(resume, data, options);
  const settings = resumed?.settings ?? { maxEvaluations, timeLimit, patience, target, seed };
  const saved = readable(resumed?.annealing);
  if (resumed && !saved) onNotice(OTHER_RELEASE, "snapshot");
  const initial =
    resumed?.best ?? (options.initial === undefined ? undefined : initialGroups(tabulated, options.initial));
  const how = {
    seed: settings.seed,
    initial,
    reloads: new Set(resumed?.reloads),
    saved,
    engine,
    onNotice,
    budget: budgetFor(data, settings),
  };
  const annealing = await startAnnealing(data, how, shouldStop);
  const elapsed = (saved && resumed?.elapsed) ?? secondsSince(since);
  return annealing && new PlanRun(tabulated, new SteppedPlan(data, annealing, settings, elapsed), onNotice);
}

/** For a problem that is tabulated already. Its preparation is never cut short. */
export async function createRunOn<Item>(
  tabulated: Tabulated<Item>,
  options: SearchOptions<Item>,
  since = performance.now(),
): Promise<PlanRun<Item>> {
  return (await startPlan(tabulated, options, since, () => false)) as PlanRun<Item>;
}

/** Searches a problem that is tabulated already. */
export async function runPlan<Item>(
  tabulated: Tabulated<Item>,
  given: SearchOptions<Item>,
  since = performance.now(),
): Promise<PlanResult<Item>> {
  const options = { ...given, seed: given.resume ? given.seed : (given.seed ?? randomSeed()) };
  const run = await startPlan(tabulated, options, since, () => interruption(options, since));
  return run ? run.finish(watchIn(options)) : unsearched(tabulated, () => tabulated, options, since);
}

/** Starts a search that you drive yourself, and can save. It takes what `plan` does, but for the options of `finish`. */
export async function createPlanRun<Item, Group = number, Name extends string = string>(
  items: Iterable<Item>,
  options: Omit<PlanOptions<NoInfer<Item>, Group, Name>, keyof WatchOptions> = {},
): Promise<Run<PlanProgress<Item>, PlanResult<Item, Name>>> {
  const since = performance.now();
  checkPlanOptions(options, []);
  return createRunOn(
    await inTimedTurns(tabulate<Item, Group>(items, options as ModelOptions<Item, Group>)),
    options,
    since,
  );
}

/** Puts items into groups, and orders them where that matters, at the least cost that it finds under the rules. */
export async function plan<Item, Group = number, Name extends string = string>(
  items: Iterable<Item>,
  options: PlanOptions<NoInfer<Item>, Group, Name> = {},
): Promise<PlanResult<Item, Name>> {
  const since = performance.now();
  checkPlanOptions(options, WATCH_KEYS);
  const all = itemsIn(items);
  const tabulating = (onlyFor?: Groups): Stages<Tabulated<Item>> =>
    tabulate<Item, Group>(all, options as ModelOptions<Item, Group>, undefined, onlyFor);
  const tabulated = await inTimedTurns(tabulating(), () => interruption(options, since));
  if (tabulated) return runPlan(tabulated, options, since);
  // A start needs none of the large tables, and its value only a few entries of each.
  return unsearched(await inTimedTurns(tabulating([])), (groups) => inTimedTurns(tabulating(groups)), options, since);
}
