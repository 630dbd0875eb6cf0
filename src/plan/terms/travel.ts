import { type Groups, type OfGroup, type PlanData, type Reloads, sumOf, type Table } from "../data.ts";
import {
  anyNegative,
  type Context,
  type Cost,
  type Distance,
  type Legs,
  type Stated,
  type TermKind,
  termOfGroups,
  type Unstated,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/**
 * A cost: the legs of each group, from its origin to its destination, times its rate. By coordinates if no function is
 * given. `null` or `Infinity` forbids a leg.
 */
export function travel<Item, Group = Unstated>(
  distance?: Distance<Item>,
  rate?: OfGroup<Group, number>,
): Cost<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("travel", function* (context) {
    const rates = ratesOf(context, rate);
    const legs = yield* context.legs(distance);
    return [
      { ...context.table("travel", legs.lengths), rates, isSymmetric: legs.isSymmetric },
      ...roadsOf(context, legs),
    ];
  });
}

export function ratesOf<Item, Group>(
  context: Context<Item, Group>,
  rate: OfGroup<Group, number> | undefined,
): Float64Array | undefined {
  const rates = rate === undefined ? undefined : context.perGroup(rate, "rate");
  return rates && anyNegative(rates) ? context.refuse("a rate cannot be negative") : rates;
}

export const rateOf = ({ rates }: Table, group: number): number => rates?.[group] ?? 1;

/** A forbidden leg breaks a rule of the term's own name. */
export function roadsOf<Item, Group>(context: Context<Item, Group>, { forbidden }: Legs): Table[] {
  return forbidden ? [{ ...context.table("roads", forbidden), isRule: true }] : [];
}

/** The clock's legs never return to a first item. */
const mayLoop = ({ name }: Table): boolean => name !== "clock";

/** By group, each leg as its two nodes and its number in the table. */
function legsOf(table: Table, groups: Groups, { vehicles, nodes }: PlanData, reloads: Reloads): number[][][] {
  return groups.map((members, group) => {
    const { origin, destination, loops, reloadPlace, profile } = vehicles[group];
    const visits =
      reloads.size > 0 ? members.flatMap((item) => (reloads.has(item) ? [reloadPlace, item] : item)) : members;
    const path =
      members.length > 0
        ? [origin, ...visits, loops && mayLoop(table) ? members[0] : destination].filter((node) => node >= 0)
        : [];
    const offset = table.numbers.length > nodes * nodes ? profile * nodes * nodes : 0;
    return path.slice(1).map((to, k) => [path[k], to, table.numbers[offset + path[k] * nodes + to]]);
  });
}

export const TRAVEL: TermKind = {
  needs: "order",
  shares: (table, groups, data, { reloads }) =>
    legsOf(table, groups, data, reloads).map((legs, group) => rateOf(table, group) * sumOf(legs, (leg) => leg[2])),
  updates(table, { nodes, groups, clock }) {
    const { numbers, isSymmetric = false, rates = new Float64Array(groups).fill(1) } = table;
    const isShared = numbers === clock?.travel;
    const parts = [
      [numbers.length / (nodes * nodes || 1), Number(isShared)],
      isShared ? [] : numbers,
      [Number(mayLoop(table)), Number(isSymmetric)],
      rates,
    ];
    return [{ code: UpdateCode.Legs, parts, isSigned: anyNegative(numbers) }];
  },
  ofGroup: (table, group) => [rateOf(table, group)],
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};

export const ROADS: TermKind = {
  needs: "order",
  breaches: (table, groups, data, { reloads }) =>
    legsOf(table, groups, data, reloads)
      .flat()
      .flatMap(([from, to, isForbidden]) =>
        isForbidden ? { by: 1, items: [from, to].filter((node) => node < data.items) } : [],
      ),
  updates: TRAVEL.updates,
};
