import { InputError, quote } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { formatValue } from "../core/text/notation.ts";
import { checkBound } from "../problems/matrix.ts";
import { type Broken, brokenAmong, type Verdict } from "../problems/verdict.ts";
import { type Labeller, listed } from "../spaces/rules/constraints.ts";
import { excessOver, type Groups, type PlanData, sumOf, type Table } from "./data.ts";
import { isOrdered, TERM_KINDS } from "./terms/index.ts";
import { duesIn } from "./terms/tardiness.ts";
import { scheduleOf, spanOf, type Times, timesOf } from "./times.ts";

/** A plan, with all that is said of it computed from scratch. */
export interface Plan<Item> extends Verdict<Item> {
  groups: Item[][];
  unused: Item[];
  /** The sum of the costs. It never holds a penalty. */
  value: number;
  costs: Record<string, number>;
  /** Where there is a clock. Shaped like `groups`. */
  times?: Times[][];
  /** Where there is a clock: when each group sets out, and when it is done or back. */
  routes?: { depart: number; done: number }[];
}

function brokenOptions(data: PlanData, all: Groups): Broken<number>[] {
  const { least, most, clock } = data;
  return all.flatMap((members, group) => {
    const isPool = group === data.groups;
    const off = Math.max(least[group] - members.length, members.length - most[group]);
    const late = clock && !isPool ? excessOver(scheduleOf(data, members, group).end, clock.end) : 0;
    const breaches = [
      { rule: isPool ? "choose" : "size", by: off },
      { rule: "clock", by: late },
    ];
    return breaches.filter(({ by }) => by > 0).map((breach) => ({ ...breach, items: [...members] }));
  });
}

export function assess(data: PlanData, given: Groups): Plan<number> {
  const hasOrder = isOrdered(data);
  const all = given.map((members, group) =>
    hasOrder && group < data.groups ? [...members] : [...members].sort((a, b) => a - b),
  );
  const groups = all.slice(0, -1);
  const costs: [string, number][] = [];
  let broken = brokenOptions(data, all);
  for (const table of data.tables) {
    const { name, isRule, weight, kind } = table;
    const { value, breaches } = TERM_KINDS[kind];
    if (isRule)
      broken = broken.concat(
        (breaches?.(table, groups, data) ?? []).map(({ by, items }) => ({ rule: name, by, items: [...items] })),
      );
    else costs.push([name, weight * (value?.(table, groups, data) ?? NaN) + 0]);
  }
  const value = sumOf(costs, ([, cost]) => cost);
  if (!Number.isFinite(value)) throw new InputError("the costs are too large to add up: scale them down");
  const dues = data.clock && duesIn(data);
  const times = dues && groups.map((members, group) => timesOf(data, members, group, dues));
  return {
    groups,
    unused: all[data.groups],
    value,
    costs: Object.fromEntries(costs),
    feasible: broken.length === 0,
    broken,
    ...(times && { times, routes: groups.map((members, group) => spanOf(data, members, group, times[group])) }),
  };
}

export function inItems<Item>(plan: Plan<number>, items: readonly Item[]): Plan<Item> {
  const own = (indices: number[]): Item[] => indices.map((index) => items[index]);
  return {
    ...plan,
    groups: plan.groups.map(own),
    unused: own(plan.unused),
    broken: brokenAmong(plan.broken, items),
  };
}

/** Whether a plan is sure to be optimal: it keeps the rules, and costs nothing where nothing less is possible. */
export function isPerfect({ tables }: PlanData, { feasible, value }: Plan<unknown>): boolean {
  const isNeverNegative = (table: Table): boolean =>
    table.isRule || (table.weight >= 0 && TERM_KINDS[table.kind].isNeverNegative?.(table) === true);
  return feasible && value === 0 && tables.every(isNeverNegative);
}

export function breachInWords({ broken }: Plan<number>, label: Labeller): string {
  const [{ rule, by, items }] = broken;
  const more = broken.length > 1 ? `, with ${broken.length - 1} more breaches` : "";
  return `breaks ${quote(rule)} by ${formatValue(by)} (${listed(items, label)})${more}`;
}

export function brokenInWords(plan: Plan<number>, label: Labeller): string {
  return `no plan was found that keeps every rule: the best ${breachInWords(plan, label)}`;
}

/** A plan that breaks a rule scores below this, the lower the more it is broken. */
export const LEAST_FEASIBLE = -LIMITS.value;

/** For `solve`, which maximises. */
export function scoreOf({ feasible, value, broken }: Plan<number>): number {
  if (!feasible) return 2 * LEAST_FEASIBLE * (1 + sumOf(broken, ({ by }) => by));
  checkBound(Math.abs(value));
  return -value;
}
