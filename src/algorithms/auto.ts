import type { Task } from "../search/task.ts";
import { exactCost } from "./exact/exact.ts";
import type { AlgorithmName } from "./option.ts";
import { optionCalled, RUN_KEYS, type RunOptions, takes } from "./options.ts";

/** `auto` enumerates up to 8! orders, unless each takes a long time to evaluate. */
const MOST_ORDERS_PICKED = 40_320;
const MOST_STEPS_PICKED = 1e8;

export interface Picked {
  algorithm: AlgorithmName;
  lambda?: number;
}

/** Those of the GA that mean nothing to the searches for real problems. */
const GA_OPTIONS = RUN_KEYS.filter((name) => takes("ga", name) && !takes("auto", name));

/** Beside an explicit `auto`, an option that a sweep hands to all its algorithms is no wish for the GA. */
export function asksForGa(given: RunOptions): boolean {
  return GA_OPTIONS.some((name) => {
    const option = optionCalled(name);
    const isGiven = given[name] !== undefined && !(given[name] === false && option.default === false);
    return isGiven && (given.algorithm === undefined || option.scope === "method" || name === "lambda");
  });
}

/** For a problem that nothing special suits. */
function pickGeneral({ model }: Task, concurrency: number): Picked {
  if (!model.blackBox || concurrency === 1) return { algorithm: "anneal" };
  // Only the GA has candidates that do not depend on each other. It gets as many as can be evaluated at once,
  // while they are not so many that each is a long, hopeless list.
  return { algorithm: "ga", lambda: Math.min(concurrency, Math.max(8, model.size >> 1), 64) };
}

/** What `auto` runs. It depends on the problem and the options alone, never on the machine. */
export function pickAlgorithm(task: Task, options: RunOptions): Picked {
  const { move, maxEvaluations = Infinity, concurrency = 1 } = options;
  const { problem, kind, model, optimum } = task;
  if (optimum !== undefined && !model.blackBox)
    return { algorithm: task.known?.rlsLeads?.(move ?? model.defaultMove) ? "rls" : "ga" };
  if ((move ?? model.defaultMove) !== model.defaultMove) return pickGeneral(task, concurrency);
  if (problem.type === "plan") return { algorithm: "plan" };
  const cost = exactCost(task);
  const isQuick = model.dynamicProgram || (cost <= MOST_ORDERS_PICKED && cost * model.data.length <= MOST_STEPS_PICKED);
  if (cost < Infinity && cost <= maxEvaluations && isQuick) return { algorithm: "exact" };
  return kind.localSearch?.(problem, model).leads ? { algorithm: "ils" } : pickGeneral(task, concurrency);
}
