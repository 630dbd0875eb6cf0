import type { Task } from "../search/task.ts";
import { exactCost } from "./exact/exact.ts";
import type { AlgorithmName } from "./option.ts";
import type { RunOptions } from "./options.ts";

/** `auto` enumerates up to 8! orders, unless each takes a long time to evaluate. */
const MOST_ORDERS_PICKED = 40_320;
const MOST_STEPS_PICKED = 1e8;

export interface Picked {
  algorithm: AlgorithmName;
  lambda?: number;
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
  const { move, lambda, maxEvaluations = Infinity, concurrency = 1 } = options;
  const { problem, kind, model, optimum } = task;
  if (optimum !== undefined && !model.blackBox) {
    // A λ is a wish for the GA.
    const isRls = !lambda && task.known?.rlsLeads?.(move ?? model.defaultMove);
    return { algorithm: isRls ? "rls" : "ga" };
  }
  if ((move ?? model.defaultMove) !== model.defaultMove) return pickGeneral(task, concurrency);
  if (problem.type === "plan") return { algorithm: "plan" };
  const cost = exactCost(task);
  const isQuick = model.dynamicProgram || (cost <= MOST_ORDERS_PICKED && cost * model.data.length <= MOST_STEPS_PICKED);
  if (cost < Infinity && cost <= maxEvaluations && isQuick) return { algorithm: "exact" };
  return kind.localSearch?.(problem, model).leads ? { algorithm: "ils" } : pickGeneral(task, concurrency);
}
