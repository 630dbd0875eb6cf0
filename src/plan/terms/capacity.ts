import { checkKeys } from "../../core/checks.ts";
import { formatValue } from "../../core/text/notation.ts";
import {
  excessOver,
  hasReloads,
  type OfGroup,
  type PlanData,
  type Reloads,
  type Route,
  rulesOfKind,
  sumOf,
  type Table,
  usesAll,
} from "../data.ts";
import { roundingAt } from "../numbers.portable.ts";
import {
  anyNegative,
  meanSize,
  ofEachGroup,
  type Rule,
  type Stated,
  type TermKind,
  termOfGroups,
  type Unstated,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

type Amount<Item> = (item: Item) => number;

/** What is delivered is aboard from the origin or the last reload, and what is collected until the next reload or the end. */
export type Load<Item> = Amount<Item> | { delivered?: Amount<Item> | undefined; collected?: Amount<Item> | undefined };

/** A rule: the loads in each group add up to no more than its limit. Where order matters, what is aboard stays between 0 and the limit. */
export function capacity<Item, Group = Unstated>(
  load: Load<Item>,
  limit: OfGroup<Group, number>,
): Rule<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("capacity", (context) => {
    const limits = context.perGroup(limit, "limit", true);
    if (typeof load === "object") checkKeys("load", load, ["delivered", "collected"]);
    const { delivered, collected = () => 0 } =
      typeof load === "object" ? load : { collected: load, delivered: undefined };
    const [taken, brought] = [context.perItem(collected), delivered ? context.perItem(delivered) : new Float64Array(0)];
    if (anyNegative(brought)) context.refuse("what is delivered cannot be negative: give that as collected");
    const isTwoWay = brought.some(Boolean) && taken.some(Boolean);
    if (isTwoWay && !context.isOrdered)
      context.refuse("what is aboard depends on the order, so it needs travel or a clock");
    const runs = context.isOrdered && (isTwoWay || anyNegative(taken) || hasReloads(context));
    // What each item adds, then what it takes from the origin if any does, and the limits.
    return [context.table(runs ? "runningLoad" : "capacity", [...taken, ...brought, ...limits])];
  });
}

export function loadsIn(
  { numbers }: Table,
  { items, groups }: PlanData,
): Record<"collected" | "delivered" | "limits", Float64Array> {
  const delivered = numbers.length > items + groups ? numbers.subarray(items, 2 * items) : new Float64Array(items);
  return { collected: numbers.subarray(0, items), delivered, limits: numbers.subarray(numbers.length - groups) };
}

/** The most that each item has aboard by itself. */
export function bulkOf(table: Table, data: PlanData): Float64Array {
  const { collected, delivered } = loadsIn(table, data);
  return collected.map((load, item) => (delivered[item] > 0 ? Math.max(load, delivered[item]) : load));
}

export const capacitiesIn = (data: PlanData): Table[] => [
  ...rulesOfKind(data, "capacity"),
  ...rulesOfKind(data, "runningLoad"),
];

/** No plan uses fewer. */
export function fewestGroups(data: PlanData): number {
  const countFor = (total: number, limits: ArrayLike<number>): number => {
    const falling = Array.from(limits).sort((a, b) => b - a);
    let count = 0;
    for (let room = 0; count < falling.length && excessOver(total, room) > 0;) room += falling[count++];
    return count;
  };
  const { items, groups, least, most } = data;
  const byLoad = rulesOfKind(data, "capacity").map((table) => {
    const loads = bulkOf(table, data);
    return anyNegative(loads)
      ? 0
      : countFor(sumOf(loads.sort().subarray(0, items - most[groups]), Number), loadsIn(table, data).limits);
  });
  return Math.max(
    least.slice(0, groups).filter(Boolean).length,
    countFor(items - most[groups], most.slice(0, groups)),
    ...byLoad,
  );
}

export function noteLoads(data: PlanData, { steps }: Route<number>): void {
  for (const table of data.tables.filter(({ kind }) => kind === "capacity" || kind === "runningLoad")) {
    const { collected, delivered } = loadsIn(table, data);
    const loadedFrom = (first: number): number => {
      const end = steps.findIndex(({ kind }, at) => at >= first && kind === "reload");
      return sumOf(steps.slice(first, end < 0 ? undefined : end), ({ item = -1 }) => delivered[item] ?? 0);
    };
    let aboard = loadedFrom(0);
    for (const [at, { kind, item = -1, loads }] of steps.entries()) {
      const before = aboard;
      aboard = kind === "reload" ? loadedFrom(at + 1) : aboard + (collected[item] ?? 0) - (delivered[item] ?? 0);
      loads[table.name] = Math.abs(aboard) > 100 * roundingAt(before) ? aboard : 0;
    }
  }
}

function whyBarred(table: Table, item: number, group: number, data: PlanData): string | false {
  const { collected, delivered, limits } = loadsIn(table, data);
  const isTooHeavy = excessOver(Math.max(collected[item], delivered[item]), limits[group]) > 0;
  return (
    isTooHeavy &&
    (table.kind === "runningLoad" || !anyNegative(collected)) &&
    `takes only ${formatValue(limits[group])}`
  );
}

export const CAPACITY: TermKind = {
  breaches(table, groups, data) {
    const [loads, { limits }] = [bulkOf(table, data), loadsIn(table, data)];
    return groups
      .map((members, group) => ({
        by: excessOver(
          sumOf(members, (item) => loads[item]),
          limits[group],
        ),
        items: members,
      }))
      .filter(({ by }) => by > 0);
  },
  updates: (table, data) => [
    {
      code: UpdateCode.Overload,
      parts: [bulkOf(table, data), loadsIn(table, data).limits],
      unit: meanSize(bulkOf(table, data)),
    },
  ],
  ofGroup: ofEachGroup,
  whyBarred,
  refuseImpossible(table, { data, clusters, labels, refuse, mustUseSome }) {
    const [loads, { limits }] = [bulkOf(table, data), loadsIn(table, data)];
    if (anyNegative(loads)) return;
    const loadOf = (items: readonly number[]): number => sumOf(items, (item) => loads[item]);
    const largest = Math.max(...limits);
    const heavy = clusters.filter((cluster) => excessOver(loadOf(cluster), largest) > 0);
    const named = heavy.find(mustUseSome) ?? heavy[0];
    if (mustUseSome(heavy.flat()))
      refuse(`the load of ${labels(named)} is ${formatValue(loadOf(named))}, and no group takes more than ${largest}`);
    const [needed, room] = [loads.sort().subarray(0, data.items - data.most[data.groups]), limits].map((list) =>
      sumOf(list, Number),
    );
    if (excessOver(needed, room) > 0)
      refuse(
        `the loads add up to ${usesAll(data) ? "" : "at least "}${formatValue(needed)}, and all groups take ${formatValue(room)}`,
      );
  },
};

function tripsOf(members: readonly number[], reloads: Reloads): number[][] {
  const trips: number[][] = [[]];
  for (const item of members) {
    if (reloads.has(item)) trips.push([]);
    trips[trips.length - 1].push(item);
  }
  return trips;
}

/** A capacity of ordered groups in which what is aboard rises and falls. */
export const RUNNING_LOAD: TermKind = {
  breaches(table, groups, data, { reloads }) {
    const { collected, delivered, limits } = loadsIn(table, data);
    const breachOf = (trip: readonly number[], limit: number): number => {
      let [toDeliver, taken, lowest] = [sumOf(trip, (item) => delivered[item]), 0, 0];
      let highest = toDeliver;
      for (const item of trip) {
        [toDeliver, taken] = [toDeliver - delivered[item], taken + collected[item]];
        [highest, lowest] = [Math.max(highest, toDeliver + taken), Math.min(lowest, taken)];
      }
      return excessOver(highest, limit) + (-lowest > 2 * roundingAt(highest) ? -lowest : 0);
    };
    return groups
      .flatMap((members, group) =>
        tripsOf(members, reloads).map((trip) => ({ by: breachOf(trip, limits[group]), items: trip })),
      )
      .filter(({ by }) => by > 0);
  },
  updates(table, data) {
    const { collected, delivered, limits } = loadsIn(table, data);
    const summaries = Array.from(collected, (load, item) => [
      delivered[item],
      load,
      Math.max(delivered[item], load),
      Math.min(0, load),
    ]);
    return [{ code: UpdateCode.RunningLoad, parts: [summaries.flat(), limits], unit: meanSize(bulkOf(table, data)) }];
  },
  ofGroup: ofEachGroup,
  whyBarred,
  refuseImpossible(table, { data, refuse }) {
    const [taken, setDown] = [1, -1].map((sign) =>
      sumOf(loadsIn(table, data).collected, (load) => Math.max(0, sign * load)),
    );
    if (usesAll(data) && excessOver(setDown, taken) > 0)
      refuse(
        `groups set out empty, and the loads set down ${formatValue(setDown)} but take on ${formatValue(taken)}: give goods from the origin as positive loads`,
      );
  },
};
