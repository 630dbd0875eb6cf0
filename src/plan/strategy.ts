// What the search is told of a problem's shape: which kind of move leads, and how items are ruined and recreated.
import { durationsOf, kindsOf, type Parts, signatureOf, vehicleParts } from "./clock-input.ts";
import { allTables, type Groups, type PlanData, rulesOfKind, sumOf, type Table, usesAll } from "./data.ts";
import { requiredIn } from "./impossible.ts";
import { Rebuild } from "./search/rebuilder.portable.ts";
import { anyNegative, meanSize } from "./term.ts";
import { pairsIn } from "./terms/before.ts";
import { bulkOf, capacitiesIn, fewestGroups } from "./terms/capacity.ts";
import { TERM_KINDS } from "./terms/index.ts";

/** Up to so many items, the two kinds of move lead in turn. */
const FEW_ITEMS = 14;
/** In longer routes each step of ruin and recreate costs too much. */
const LONGEST_REBUILT = 250;
/** Of a round, where other costs are left to be lowered. */
const SQUEEZED_SHARE = 0.4;

const costsOfKind = ({ tables }: PlanData, ...kinds: string[]): Table[] =>
  tables.filter(({ kind, isRule, weight }) => kinds.includes(kind) && !isRule && weight > 0);

export const alternatesLead = ({ items }: PlanData): boolean => items <= FEW_ITEMS;

/** Its costs tell where an item belongs, and positions do not count by their numbers. */
export function suitsInsertion(data: PlanData): boolean {
  const hasPositions = allTables(data).some(({ kind }) => TERM_KINDS[kind].needs === "one group");
  return !hasPositions && costsOfKind(data, "travel", "workingTime", "groupsUsed").length > 0;
}

/** Small moves are better at one tour, at sparse roads, and at loads that are set down anywhere. */
export function prefersRebuilding(data: PlanData): boolean {
  const { items, groups, tables } = data;
  const hasPairs = rulesOfKind(data, "before").length > 0;
  if (tables.every(({ isRule, kind }) => isRule || kind === "assignment")) return groups > 1;
  const isSparse = rulesOfKind(data, "roads").some(({ numbers }) => sumOf(numbers, Number) > numbers.length / 5);
  const setsDownAnywhere = !hasPairs && capacitiesIn(data).some((table) => anyNegative(bulkOf(table, data)));
  const isOneTour = groups === 1 && usesAll(data) && !hasPairs && data.vehicles[0].reloadPlace < 0;
  return suitsInsertion(data) && !isSparse && !setsDownAnywhere && !isOneTour && items / groups <= LONGEST_REBUILT;
}

/** A sample is enough, of a table that may have millions of numbers. */
function greatestOf({ numbers, weight, rates = Float64Array.of(1) }: Table): number {
  let greatest = 0;
  for (let k = 0; k < numbers.length; k += 1 + Math.floor(numbers.length / 50_021))
    if (Number.isFinite(numbers[k])) greatest = Math.max(greatest, Math.abs(numbers[k]));
  return Math.abs(weight) * Math.max(...rates) * greatest;
}

/** Roughly the most that one item adds to the costs. */
export function scaleOf(data: PlanData): number {
  const { clock, tables, items } = data;
  const day = clock
    ? 2 * greatestOf({ ...tables[0], numbers: clock.travel, weight: 1, rates: undefined }) + meanSize(clock.durations)
    : 1;
  const scaleOfCost = (table: Table): number => {
    const isTimed = TERM_KINDS[table.kind].needs === "clock" || table.kind === "atMost";
    if (isTimed)
      return (
        day *
        greatestOf({
          ...table,
          numbers: table.kind === "tardiness" ? table.numbers.subarray(items) : Float64Array.of(1),
        })
      );
    const size = greatestOf(table);
    return (table.kind === "balance" ? (size * size) / table.weight : 2 * size) || table.weight;
  };
  return sumOf(tables, (table) => (table.isRule ? 0 : Math.abs(scaleOfCost(table)) || 0)) || 1;
}

/** For each item, how much of the capacities it takes. Their mean is 1. */
function bulksOf(data: PlanData): Float64Array {
  const shares = capacitiesIn(data).map((table) => bulkOf(table, data).map(Math.abs));
  const means = shares.map(meanSize);
  return new Float64Array(data.items).map((_, item) =>
    shares.length > 0 ? sumOf(shares.keys(), (k) => shares[k][item] / means[k]) / shares.length : 1,
  );
}

/** Keys by which items are put back, the greatest first: bulky, far, near, and by their windows. A key may stand several times. */
export function ordersOf(data: PlanData): Float64Array[] {
  const { clock, nodes, vehicles } = data;
  const [bulks, [legs], [{ origin }]] = [bulksOf(data), costsOfKind(data, "travel"), vehicles];
  const far = legs && origin >= 0 ? [legs.numbers.slice(origin * nodes, origin * nodes + data.items)] : [];
  const byBulk = bulks.some((bulk) => bulk !== bulks[0]) ? [bulks] : [];
  const { earliest, latest } = clock?.latest.some(Number.isFinite) ? clock : { earliest: undefined, latest: bulks };
  const byTime = earliest
    ? [earliest.map((time, item) => time - latest[item]), earliest.map((time) => -time), latest]
    : [];
  return [
    ...far,
    ...byBulk,
    ...byBulk,
    ...byBulk,
    ...byBulk,
    ...far,
    ...far.map((keys) => keys.map((key) => -key)),
    ...byTime,
  ];
}

/** Nothing but items of different sizes that must fit. */
function isPacking(data: PlanData): boolean {
  const bulks = bulksOf(data);
  const hasOnlyCapacities = data.tables.every(({ isRule, kind }) => !isRule || kind === "capacity");
  return !data.isOrdered && hasOnlyCapacities && bulks.some((bulk) => bulk !== bulks[0]);
}

/** Of the items that stay out. In packing, two small ones out are better than a large one, since they fit the gaps. */
function firstPrices(data: PlanData): Float64Array {
  return bulksOf(data).map(isPacking(data) ? (bulk) => 0.01 + bulk * bulk : (bulk) => 0.2 + bulk);
}

function groupKinds(data: PlanData): number[] {
  const ofGroup = (group: number): Parts => [
    [data.least[group], data.most[group]],
    ...vehicleParts(data.vehicles[group]),
    (data.clock?.durations.length ?? 0) > data.items ? durationsOf(data, group) : [],
    ...allTables(data).map((table) => TERM_KINDS[table.kind].ofGroup?.(table, group, data) ?? []),
  ];
  return kindsOf(Array.from({ length: data.groups }, (_, group) => signatureOf(ofGroup(group))));
}

/** For how much of a round the plan is squeezed into fewer groups: where they have one fee, and that is more than a route costs. */
function squeezedShare(data: PlanData): number {
  const fees = costsOfKind(data, "groupsUsed");
  if (fees.length === 0 || fees.some(({ numbers }) => numbers.some((fee) => fee !== numbers[0] || fee <= 0))) return 0;
  const others = { ...data, tables: data.tables.filter((table) => !table.isRule && !fees.includes(table)) };
  if (others.tables.length === 0) return 2;
  return sumOf(fees, greatestOf) >= scaleOf(others) ? SQUEEZED_SHARE : 0;
}

/** In the order in which `Rebuilder` and `Lead` read them. */
export function strategyParts(data: PlanData, clusters: Groups): Parts {
  const { items, groups, most } = data;
  const [kinds, orders] = [groupKinds(data), ordersOf(data)];
  const hasFees = costsOfKind(data, "groupsUsed").length > 0;
  const hasLegs = costsOfKind(data, "travel").length > 0;
  const ordered = new Set(rulesOfKind(data, "before").flatMap(pairsIn).flat());
  const isPair = new Float64Array(items);
  for (const [leader, ...others] of clusters) isPair[leader] = Number(others.length === 1 && ordered.has(leader));
  const ways = [
    [Rebuild.Strings, true],
    [Rebuild.Chain, !hasLegs || sumOf(most.slice(0, groups), Number) < 1.2 * items],
    [Rebuild.EmptyGroup, hasFees && hasLegs],
    [Rebuild.ChangeVehicle, data.isOrdered && kinds.some(Boolean)],
    [Rebuild.Region, hasLegs && !usesAll(data)],
  ].flatMap(([way, suits]) => (suits ? Number(way) : []));
  return [
    ...[requiredIn(data), kinds, [orders.length], ...orders, isPair, [Number(clusters.length < items)]],
    ...[[ways.length], ways, firstPrices(data), [Number(hasFees), Number(isPacking(data))]],
    [Number(prefersRebuilding(data)), Number(alternatesLead(data)), squeezedShare(data), fewestGroups(data)],
  ];
}
