import { checkInteger, checkKeys, checkType } from "../core/checks.ts";
import { ProblemCode } from "../core/codes.portable.ts";
import { atOnce } from "../core/stages.ts";
import type { PlanProblem } from "../problems/index.ts";
import { OWN_CODE, type ProblemKind } from "../problems/kind.ts";
import { NO_DATA } from "../problems/model.ts";
import { checkPermutation, PERMUTATIONS } from "../spaces/permutation.ts";
import { planSearch } from "./as-algorithm.ts";
import {
  assessList as planOf,
  breachInWords,
  brokenInWords,
  inItems,
  LEAST_FEASIBLE,
  type Plan,
  scoreOf,
} from "./assess.ts";
import { type PlanData, solutionLength, type Table } from "./data.ts";
import { identityOfPlan } from "./identity.ts";
import { MODEL_KEYS, type ModelOptions, type NoInfer } from "./options.ts";
import { tabulate, type Tabulated } from "./tabulate.ts";

/** A plan's problem for `solve` and sweeps: a permutation of the items and of a separator between each two groups. With reloads, further numbers mark those. */
export interface TabulatedProblem extends PlanProblem {
  readonly data: PlanData;
  /** What messages call each item. */
  readonly labels: readonly string[];
}

export interface PlanModel<Item> extends PlanProblem {
  /** The plan that a solution stands for. */
  planOf(solution: ArrayLike<number>): Plan<Item>;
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
      data.least.every((least, group) => least === data.most[group]) && !data.isOrdered ? "exchange" : "jump",
    data: NO_DATA,
    score: (order) => scoreOf(planOf(data, order)),
    penalties: { leastFeasible: LEAST_FEASIBLE, rounding: 0, warning: undefined },
  }),
  identity: ({ data }) => identityOfPlan(data),
  wasRedefined: ({ data }) => data.tables.some(({ kind }) => ["balance", "affinity", "runningLoad"].includes(kind)),
  messages: {
    names: () => undefined,
    warning: () => undefined,
    broken: ({ data }, solution) => planOf(data, solution).broken,
    whyInfeasible: ({ data, labels }, solution) => brokenInWords(planOf(data, solution), (item) => labels[item]),
  },
};

/** Gives a problem its code, also one that has been posted to a thread or has come through JSON. */
export function withCode({ name, data, labels }: Omit<TabulatedProblem, "type" | "n">): TabulatedProblem {
  const typed = <Owner extends object>(owner: Owner): Owner =>
    Object.fromEntries(
      Object.entries(owner).map(([key, value]) => [
        key,
        Array.isArray(value) ? Float64Array.from(value as number[]) : value,
      ]),
    ) as Owner;
  const typedTable = (table: Table): Table => ({ ...typed(table), ...(table.inner && { inner: typed(table.inner) }) });
  const n = checkInteger("the number of items and separators", solutionLength(data), 1);
  const revived = {
    ...data,
    clock: data.clock && typed(data.clock),
    tables: data.tables.map(typedTable),
    vehicles: data.vehicles.map(typed),
  };
  return Object.assign(
    { type: "plan" as const, name, n, labels, data: revived },
    { [OWN_CODE]: { kind: planKind, algorithm: planSearch } },
  );
}

export function problemOf<Item>({ data, items, label }: Tabulated<Item>, name = "plan"): TabulatedProblem {
  return withCode({ name, data, labels: items.map((_, item) => label(item)) });
}

/** The same as `plan` takes, as a problem for `solve` and for sweeps. A plan that breaks a rule has the value Infinity there. */
export function model<Item, Group = number>(
  items: Iterable<Item>,
  options: ModelOptions<NoInfer<Item>, Group> & { name?: string | undefined } = {},
): PlanModel<Item> {
  checkKeys("option", options, [...MODEL_KEYS, "name"]);
  checkType("name", options.name, "string");
  const tabulated = atOnce(tabulate<Item, Group>(items, options as ModelOptions<Item, Group>));
  const problem = problemOf(tabulated, options.name);
  return Object.assign(problem, {
    planOf(solution: ArrayLike<number>): Plan<Item> {
      checkPermutation("the solution", solution, problem.n);
      return inItems(planOf(tabulated.data, solution), tabulated.items);
    },
  });
}
