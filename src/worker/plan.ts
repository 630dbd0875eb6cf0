import { InputError, quote } from "../core/errors.ts";
import { inTimedTurns } from "../core/stages.ts";
import { inItems, type Plan } from "../plan/assess.ts";
import { allTables } from "../plan/data.ts";
import { initialGroups } from "../plan/initial.ts";
import type { ModelOptions, NoInfer } from "../plan/options.ts";
import type { PlanProgress, PlanResult } from "../plan/run.ts";
import { checkPlanOptions, type PlanOptions } from "../plan/search-options.ts";
import { tabulate } from "../plan/tabulate.ts";
import { WATCH_KEYS } from "../solver/run/watch.ts";
import { checkSession, inWorker, type WorkerOptions } from "./session.ts";
import { PLAN_THREAD } from "./thread.generated.ts";

export interface WorkerPlanOptions<Item, Group = number, Name extends string = string>
  extends PlanOptions<Item, Group, Name>, WorkerOptions {}

/** The same call as the `plan` of lambdaperm/plan. Your functions are called here, and only their answers go to the worker. */
export async function plan<Item, Group = number, Name extends string = string>(
  items: Iterable<Item>,
  options: WorkerPlanOptions<NoInfer<Item>, Group, Name> = {},
): Promise<PlanResult<Item, Name>> {
  const since = performance.now();
  checkPlanOptions(options, [...WATCH_KEYS, "workerUrl"]);
  checkSession(options, "lambdaperm/plan");
  const tabulated = await inTimedTurns(tabulate<Item, Group>(items, options as ModelOptions<Item, Group>));
  const { data } = tabulated;
  const called = allTables(data).find(({ call }) => call);
  if (called)
    throw new InputError(
      `${quote(called.name)} is an eachGroup, whose function cannot be sent to a worker: use lambdaperm/plan`,
    );
  const { maxEvaluations, timeLimit, patience, target, seed, engine, resume, progressInterval, onProgress } = options;
  const initial = options.initial === undefined ? undefined : initialGroups(tabulated, options.initial).slice(0, -1);
  const searching = { maxEvaluations, timeLimit, patience, target, seed, engine, resume, progressInterval, initial };
  const labels = tabulated.items.map((_, item) => tabulated.label(item));
  const withItems = <Indexed extends Plan<number>>(found: Indexed): Omit<Indexed, keyof Plan<number>> & Plan<Item> => ({
    ...found,
    ...inItems(found, tabulated.items),
  });
  const result = await inWorker<PlanProgress<number>, PlanResult<number>>(
    PLAN_THREAD,
    { type: "plan", data, labels, options: searching, spent: performance.now() - since },
    {
      ...options,
      onProgress: onProgress && ((progress) => onProgress(withItems(progress))),
    },
  );
  return withItems(result);
}
