import { InputError, quote } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { formatValue } from "../core/text/notation.ts";
import { checkBound } from "../problems/matrix.ts";
import { type Broken, brokenAmong, type Verdict } from "../problems/verdict.ts";
import { type Labeller, listed } from "../spaces/rules/constraints.ts";
import {
  decoded,
  excessOver,
  type Groups,
  hasReloads,
  NO_RELOADS,
  type PlanData,
  type Reloads,
  type Route,
  type RouteStep,
  sumOf,
  type Table,
  type Times,
} from "./data.ts";
import { fewestGroups, noteLoads } from "./terms/capacity.ts";
import { TERM_KINDS } from "./terms/index.ts";
import { courseOf } from "./times.ts";

/** A plan, with all that is said of it computed from scratch. */
export interface Plan<Item> extends Verdict<Item> {
  groups: Item[][];
  unused: Item[];
  /** The sum of the costs. It never holds a penalty. */
  value: number;
  costs: Record<string, number>;
  /** Where there is a clock. Shaped like `groups`. */
  times?: Times[][];
  /** Where there is a clock or reloads: each group's day. Without a clock all its times are 0. */
  routes?: Route<Item>[];
}

function brokenOptions(
  data: PlanData,
  all: Groups,
  { routes, lateBreaks }: ReturnType<typeof courseOf>,
): Broken<number>[] {
  const { least, most, vehicles, locked } = data;
  return all.flatMap((members, group) => {
    const breaches = [
      {
        rule: group === data.groups ? "choose" : "size",
        by: Math.max(least[group] - members.length, members.length - most[group]),
      },
      { rule: "clock", by: excessOver(routes[group]?.done ?? -Infinity, vehicles[group].end) },
      { rule: "breaks", by: lateBreaks[group] },
      { rule: "locked", by: locked[group].filter((item, at) => members[at] !== item).length },
    ];
    return breaches.filter(({ by }) => by > 0).map((breach) => ({ ...breach, items: [...members] }));
  });
}

function untimedRoute(members: readonly number[], reloads: Reloads): Route<number> {
  const step = (kind: "item" | "reload"): RouteStep<number> => ({ kind, arrive: 0, start: 0, finish: 0, loads: {} });
  return {
    depart: 0,
    done: 0,
    steps: members.flatMap((item) => [...(reloads.has(item) ? [step("reload")] : []), { ...step("item"), item }]),
  };
}

export function assess(data: PlanData, given: Groups, reloads = NO_RELOADS): Plan<number> {
  const all = given.map((members, group) =>
    data.isOrdered && group < data.groups ? [...members] : [...members].sort((a, b) => a - b),
  );
  const groups = all.slice(0, -1);
  const course = courseOf(data, groups, reloads);
  const costs: [string, number][] = [];
  let broken = brokenOptions(data, all, course);
  for (const table of data.tables) {
    const { name, isRule, weight, kind } = table;
    const { shares, value, breaches } = TERM_KINDS[kind];
    const of = [table, groups, data, course] as const;
    if (isRule)
      broken = broken.concat((breaches?.(...of) ?? []).map(({ by, items }) => ({ rule: name, by, items: [...items] })));
    else
      costs.push([
        name,
        weight * (value?.(...of) ?? sumOf(shares?.(...of) ?? breaches?.(...of).map(({ by }) => by) ?? [], Number)) + 0,
      ]);
  }
  const value = sumOf(costs, ([, cost]) => cost);
  if (!Number.isFinite(value)) throw new InputError("the costs are too large to add up: scale them down");
  const plan = {
    groups,
    unused: all[data.groups],
    value,
    costs: Object.fromEntries(costs),
    feasible: broken.length === 0,
    broken,
  };
  if (!data.clock && !hasReloads(data)) return plan;
  const routes = data.clock ? [...course.routes] : groups.map((members) => untimedRoute(members, reloads));
  for (const route of routes) noteLoads(data, route);
  const timesOf = ({ steps }: Route<number>): Times[] =>
    steps.flatMap(({ kind, arrive, start, finish }) => (kind === "item" ? { arrive, start, finish } : []));
  return { ...plan, ...(data.clock && { times: routes.map(timesOf) }), routes };
}

export const assessList = (data: PlanData, list: ArrayLike<number>): Plan<number> =>
  assess(data, ...decoded(list, data));

export function inItems<Item>({ routes, ...plan }: Plan<number>, items: readonly Item[]): Plan<Item> {
  const own = (indices: number[]): Item[] => indices.map((index) => items[index]);
  const ownStep = ({ item, ...step }: RouteStep<number>): RouteStep<Item> =>
    item === undefined ? step : { ...step, item: items[item] };
  return {
    ...plan,
    groups: plan.groups.map(own),
    unused: own(plan.unused),
    broken: brokenAmong(plan.broken, items),
    ...(routes && { routes: routes.map((route) => ({ ...route, steps: route.steps.map(ownStep) })) }),
  };
}

/** No plan costs less. It is −Infinity unless every cost has a floor. */
export function leastValue(data: PlanData): number {
  const floorOf = (table: Table): number => {
    const { isNeverNegative, breaches, shares } = TERM_KINDS[table.kind];
    if (table.isRule) return 0;
    if (table.weight < 0 || !(isNeverNegative?.(table) ?? (breaches && !shares))) return -Infinity;
    return table.kind === "groupsUsed" ? table.weight * Math.min(...table.numbers) * fewestGroups(data) : 0;
  };
  return sumOf(data.tables, floorOf);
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
