// The search of a plan, as an algorithm for `solve` and for sweeps.
import type { Algorithm, Steered, Strategy } from "../algorithms/algorithm.ts";
import { AlgorithmCode, Outcome } from "../core/codes.portable.ts";
import { warnOnce } from "../core/notices.ts";
import type { Task } from "../search/task.ts";
import { type Annealing, OTHER_RELEASE, readable, type SavedAnnealing, startAnnealing } from "./annealing.ts";
import { assess, assessList, type Plan, scoreOf } from "./assess.ts";
import { decoded, type PlanData, solutionOf } from "./data.ts";
import { mostEvaluations } from "./default-budget.ts";

const dataOf = ({ problem }: Task): PlanData => (problem as Task["problem"] & { data: PlanData }).data;

/** An iteration is a stage, at whose end the best plan is handed over; also before the patience runs out. */
function strategyOf(search: Steered, annealing: Annealing, wasSpent: boolean): Strategy {
  const { engine, tally } = search;
  const { engine: annealer, cooling } = annealing;
  const data = dataOf(search.task);
  let handedAt = NaN;
  const isPerfect = ({ feasible, value }: Plan<number>): boolean => feasible && value <= annealing.leastValue;
  let isOptimal = cooling.evaluations > 0 && isPerfect(assessList(data, engine.order));
  return {
    advance({ untilMoves, untilEvaluations }) {
      if (wasSpent || cooling.isSpent) return Outcome.OutOfBudget;
      const before = cooling.evaluations;
      cooling.advance(Math.min(untilMoves - tally.moves, untilEvaluations - tally.evaluations), search.elapsed);
      tally.evaluations += cooling.evaluations - before;
      tally.moves += cooling.evaluations - before;
      if (cooling.isBetweenStages) tally.iterations++;
      else if (tally.evaluations < untilEvaluations) return Outcome.Paused;
      if (handedAt === annealer.improvedAt) return Outcome.Paused;
      handedAt = annealer.improvedAt;
      const [groups, reloads] = decoded(annealer.best, data);
      const plan = assess(data, groups, reloads);
      if (scoreOf(plan) <= tally.score) return Outcome.Paused;
      engine.order.set(solutionOf(groups, data, reloads));
      tally.score = scoreOf(plan);
      isOptimal = isPerfect(plan);
      return Outcome.Improved;
    },
    isExhausted: () => isOptimal,
    fraction: () => cooling.share,
    save: () => ({ isSpent: wasSpent || cooling.isSpent, annealing: annealing.save() }),
  };
}

export const planSearch: Algorithm = {
  name: "plan",
  code: AlgorithmCode.None,
  timesPreparation: true,
  defaultBudget: (task) => mostEvaluations(dataOf(task)),
  async load(task, { seed, engine, maxEvaluations, timeLimit, onNotice = warnOnce }, { order, evaluations, strategy }) {
    const data = dataOf(task);
    const [groups, reloads] = order ? decoded(order, data) : [];
    const fits =
      groups?.every(({ length }, group) => length >= data.least[group] && length <= data.most[group]) &&
      data.locked.every((members, group) => members.every((item, at) => groups?.[group][at] === item));
    const saved = readable(strategy?.annealing as SavedAnnealing | undefined);
    if (evaluations > 1 && !saved) onNotice(OTHER_RELEASE, "snapshot");
    const budget = {
      evaluations: maxEvaluations - evaluations + (saved?.cooling.evaluations ?? 0),
      isDefault: maxEvaluations === mostEvaluations(data),
      timeLimit,
    };
    const initial = fits ? groups : undefined;
    const annealing = await startAnnealing(data, {
      seed,
      initial,
      reloads: initial && reloads,
      saved,
      engine,
      onNotice,
      budget,
    });
    const wasSpent = budget.isDefault && strategy?.isSpent === true;
    return { ...planSearch, strategy: (search) => strategyOf(search, annealing, wasSpent) };
  },
  strategy() {
    throw new Error("the search of a plan has not been loaded");
  },
};
