import type { Algorithm, Steered, Strategy } from "../algorithms/algorithm.ts";
import { checkInteger, checkKeys, checkType } from "../core/checks.ts";
import { AlgorithmCode, Outcome, ProblemCode } from "../core/codes.portable.ts";
import { LIMITS } from "../core/limits.ts";
import { warnOnce } from "../core/notices.ts";
import { atOnce } from "../core/stages.ts";
import type { PlanProblem } from "../problems/index.ts";
import { OWN_CODE, type ProblemKind } from "../problems/kind.ts";
import { checkBound } from "../problems/matrix.ts";
import { NO_DATA } from "../problems/model.ts";
import { comparable, designRows, probeOrder } from "../search/probes.ts";
import type { Task } from "../search/task.ts";
import { checkPermutation, PERMUTATIONS } from "../spaces/permutation.ts";
import { type Annealing, startAnnealing } from "./annealing.ts";
import { assess, breachInWords, brokenInWords, inItems, isPerfect, type Plan } from "./assess.ts";
import { type Groups, groupsOf, listOf, type PlanData, sumOf, usesAll } from "./data.ts";
import { mostEvaluations } from "./default-budget.ts";
import { MODEL_KEYS, type ModelOptions, type NoInfer } from "./options.ts";
import { type Posed, tabulate } from "./tabulate.ts";
import { isOrdered } from "./terms/index.ts";

/** A plan's problem for `solve` and sweeps: a permutation of the items and of a separator between each two groups. */
export interface TabulatedProblem extends PlanProblem {
  readonly data: PlanData;
  /** What messages call each item. */
  readonly labels: readonly string[];
}

export interface PlanModel<Item> extends PlanProblem {
  /** The plan that a solution stands for. */
  planOf(solution: ArrayLike<number>): Plan<Item>;
}

/** A plan that breaks a rule scores below this, the lower the more it is broken. */
const LEAST_FEASIBLE = -LIMITS.value;
const PROBED_ORDERS = 64;

const planOf = (data: PlanData, solution: ArrayLike<number>): Plan<number> => assess(data, groupsOf(solution, data));

function scoreOf({ feasible, value, broken }: Plan<number>): number {
  if (!feasible) return 2 * LEAST_FEASIBLE * (1 + sumOf(broken, ({ by }) => by));
  checkBound(Math.abs(value));
  return -value;
}

/** Why a solution has the value Infinity. */
export function whyNoPlan(problem: PlanProblem, solution: ArrayLike<number>): string {
  const { data, labels } = problem as TabulatedProblem;
  return `the solution ${breachInWords(planOf(data, solution), (item) => labels[item])}`;
}

const planKind: ProblemKind<TabulatedProblem> = {
  space: PERMUTATIONS,
  recheck: (problem) => withCode(problem),
  minimizes: () => true,
  value({ data }, solution) {
    const { feasible, value } = planOf(data, solution);
    return feasible ? value : Infinity;
  },
  model: ({ n, data }) => ({
    code: ProblemCode.Custom,
    size: n,
    scale: 1,
    slack: 0,
    defaultMove:
      data.least.every((least, group) => least === data.most[group]) && !isOrdered(data) ? "exchange" : "jump",
    data: NO_DATA,
    score: (order) => scoreOf(planOf(data, order)),
    penalties: { leastFeasible: LEAST_FEASIBLE, rounding: 0, warning: undefined },
  }),
  identity({ n, data }) {
    const { items, least, most, origins, isOpen, clock, tables } = data;
    const times = clock && [clock.start, clock.end, clock.durations, clock.earliest, clock.latest, clock.travel];
    // A function of a group is known by its answers.
    const rows = Array.from({ length: tables.some(({ call }) => call) ? PROBED_ORDERS : 0 }, (_, row) =>
      planOf(data, probeOrder(n, designRows(n) + row)),
    );
    const answers = rows.map((plan) => [plan.value, sumOf(plan.broken, ({ by }) => by)].map(comparable));
    return [
      items,
      least,
      most,
      origins,
      isOpen,
      times,
      tables.map(({ kind, isRule, weight, numbers }) => [kind, isRule, weight, numbers]),
      answers,
    ];
  },
  wasRedefined: ({ data }) => data.tables.some(({ kind }) => ["balance", "affinity", "runningLoad"].includes(kind)),
  messages: {
    names: () => undefined,
    warning: () => undefined,
    broken: ({ data }, solution) => planOf(data, solution).broken,
    whyInfeasible: ({ data, labels }, solution) => brokenInWords(planOf(data, solution), (item) => labels[item]),
  },
};

const dataOf = ({ problem }: Task): PlanData => (problem as TabulatedProblem).data;

/** An iteration is a stage, at whose end the best plan is handed over. */
function strategyOf(search: Steered, { engine: annealer, cooling }: Annealing, wasSpent: boolean): Strategy {
  const { engine, tally } = search;
  const data = dataOf(search.task);
  let handedAt = NaN;
  let isOptimal = false;
  return {
    advance({ untilMoves }) {
      if (wasSpent || cooling.isSpent) return Outcome.OutOfBudget;
      const before = cooling.evaluations;
      const hasEnded = cooling.advance(untilMoves - tally.moves, search.elapsed);
      tally.evaluations += cooling.evaluations - before;
      tally.moves += cooling.evaluations - before;
      if (hasEnded) tally.iterations++;
      if (!hasEnded || handedAt === annealer.improvedAt) return Outcome.Paused;
      handedAt = annealer.improvedAt;
      const plan = planOf(data, annealer.best);
      if (scoreOf(plan) <= tally.score) return Outcome.Paused;
      engine.order.set(solutionOf(groupsOf(annealer.best, data), data));
      tally.score = scoreOf(plan);
      isOptimal = isPerfect(data, plan);
      return Outcome.Improved;
    },
    isExhausted: () => isOptimal,
    fraction: () => cooling.share,
    save: () => ({ isSpent: wasSpent || cooling.isSpent }),
  };
}

const planSearch: Algorithm = {
  name: "plan",
  code: AlgorithmCode.None,
  timesPreparation: true,
  defaultBudget: (task) => mostEvaluations(dataOf(task)),
  async load(task, { seed, engine, maxEvaluations, timeLimit, onNotice = warnOnce }, { order, evaluations }) {
    const data = dataOf(task);
    const groups = order && groupsOf(order, data);
    const initial = groups?.every(({ length }, group) => length >= data.least[group] && length <= data.most[group])
      ? groups
      : undefined;
    if (evaluations > 1)
      onNotice("a snapshot holds only the best plan, so the search goes on from that as from a warm start", "snapshot");
    const budget = {
      evaluations: maxEvaluations - evaluations,
      isDefault: maxEvaluations === mostEvaluations(data),
      timeLimit,
    };
    const started = await startAnnealing(data, { seed, initial, engine, onNotice, budget });
    return {
      ...planSearch,
      strategy: (search, _, saved) => strategyOf(search, started, budget.isDefault && saved.isSpent === true),
    };
  },
  strategy() {
    throw new Error("the search of a plan has not been loaded");
  },
};

/** Without a separator before the unused items where there can be none. */
export function solutionOf(groups: Groups, data: PlanData): number[] {
  return listOf(usesAll(data) ? groups.slice(0, -1) : groups, data.items);
}

/** Gives a problem its code, also one that has been posted to a thread or has come through JSON. */
export function withCode({ name, data, labels }: Omit<TabulatedProblem, "type" | "n">): TabulatedProblem {
  const typed = <Owner extends object>(owner: Owner): Owner =>
    Object.fromEntries(
      Object.entries(owner).map(([key, value]) => [
        key,
        Array.isArray(value) ? Float64Array.from(value as number[]) : value,
      ]),
    ) as Owner;
  const n = checkInteger("the number of items and separators", data.items + data.groups - Number(usesAll(data)), 1);
  const revived = { ...data, clock: data.clock && typed(data.clock), tables: data.tables.map(typed) };
  return Object.assign(
    { type: "plan" as const, name, n, labels, data: revived },
    { [OWN_CODE]: { kind: planKind, algorithm: planSearch } },
  );
}

export function problemOf<Item>({ data, items, label }: Posed<Item>, name = "plan"): TabulatedProblem {
  return withCode({ name, data, labels: items.map((_, item) => label(item)) });
}

/** The same as `plan` takes, as a problem for `solve` and for sweeps. A plan that breaks a rule has the value Infinity there. */
export function model<Item, Group = number>(
  items: Iterable<Item>,
  options: ModelOptions<NoInfer<Item>, Group> & { name?: string | undefined } = {},
): PlanModel<Item> {
  checkKeys("option", options, [...MODEL_KEYS, "name"]);
  checkType("name", options.name, "string");
  const posed = atOnce(tabulate<Item, Group>(items, options as ModelOptions<Item, Group>));
  const problem = problemOf(posed, options.name);
  return Object.assign(problem, {
    planOf(solution: ArrayLike<number>): Plan<Item> {
      checkPermutation("the solution", solution, problem.n);
      return inItems(planOf(posed.data, solution), posed.items);
    },
  });
}
