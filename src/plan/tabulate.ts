import { indicesByItem, nameOf } from "../arrange/arrangement.ts";
import { checkType } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import type { Labeller } from "../spaces/rules/constraints.ts";
import { clockFor } from "./clock.ts";
import { contextFor, groupLabelIn, refuserFor, titleOf } from "./context.ts";
import { type Groups, MOST_ITEMS, type PlanData, rulesOfKind, sumOf, type TermName } from "./data.ts";
import { fleetFor } from "./fleet.ts";
import { refuseImpossible } from "./impossible.ts";
import { Nodes } from "./legs.ts";
import {
  type ClockOptions,
  groupsIn,
  type ModelOptions,
  type NoInfer,
  type ReloadOptions,
  sizesFor,
} from "./options.ts";
import {
  type Context,
  groupByItem,
  isWeighted,
  kindOfTerm,
  kindsWithin,
  type Placing,
  tablesOf,
  type Term,
} from "./term.ts";
import { TERM_KINDS } from "./terms/index.ts";
import { pinsIn } from "./terms/pinned.ts";
import { reloadTables } from "./terms/reloads.ts";

/** A problem, with the way between the user's items and their numbers. */
export interface Tabulated<Item> {
  readonly data: PlanData;
  readonly items: readonly Item[];
  label(item: number): string;
  /** There are several where items are equal, as in [5, 5, 3]. */
  indicesOf(role: string, item: Item): readonly number[];
}

interface Named<Item, Group> {
  name: string;
  isRule: boolean;
  kind: TermName;
  given: Term<Item, Group>;
}

function termsIn<Item, Group>(
  { costs = {}, rules = {}, clock }: ModelOptions<Item, Group>,
  groups: number,
): Named<Item, Group>[] {
  return [costs, rules].flatMap((terms, role) => {
    const isRule = role === 1;
    if (typeof terms !== "object" || terms === null || Array.isArray(terms))
      throw new InputError(`${isRule ? "rules" : "costs"} must come in an object, each under a name of your choice`);
    return Object.entries(terms).map(([name, given]) => {
      const refuse = refuserFor(titleOf({ name, isRule }));
      const kind =
        kindOfTerm(given) ??
        refuse(`expected what a call such as ${isRule ? "capacity(…)" : "balance(…)"} returns, not ${quote(given)}`);
      const { value, shares, breaches } = TERM_KINDS[kind];
      if (!(isRule ? breaches : (value ?? shares ?? isWeighted(given))))
        refuse(
          `${kind} is a ${isRule ? "cost, and belongs under costs, or within atMost" : "rule, and belongs under rules, or within weighted"}`,
        );
      for (const each of kindsWithin(given)) {
        if (TERM_KINDS[each].needs === "clock" && !clock) refuse(`${each} needs the option clock`);
        if (TERM_KINDS[each].needs === "one group" && groups > 1)
          refuse(`${each} is for one group only, and there are ${groups}`);
      }
      return { name, isRule, kind, given: given as Term<Item, Group> };
    });
  });
}

function labelling<Item>(items: readonly Item[], own?: Labeller): Omit<Tabulated<Item>, "data"> {
  const places = indicesByItem(items);
  const byName: Labeller = (index) =>
    nameOf(items[index]) === undefined ? `items[${index}]` : quote(nameOf(items[index]));
  const label = own ?? byName;
  const indicesOf = (role: string, item: Item): number[] =>
    places.get(item) ??
    refuserFor(role)(`${quote(nameOf(item) ?? item)} is not one of the items: give the item itself`);
  return { items, label, indicesOf };
}

export function itemsIn<Item>(given: Iterable<Item>): Item[] {
  if (typeof given === "object" && Symbol.iterator in Object(given)) return [...given];
  throw new InputError(`the items must come in an array, not ${quote(given)}`);
}

function placingOf(groups: Groups, items: number): Placing {
  const positionOf = new Int32Array(items).fill(-1);
  for (const members of groups) for (const [position, item] of members.entries()) positionOf[item] = position;
  return { groups, groupOf: groupByItem(groups, items), positionOf };
}

/**
 * Checks the options, asks every function, and refuses what cannot hold. Given `onlyFor`, the groups of one plan
 * without its unused items, the tables are right for that plan alone.
 */
export function* tabulate<Item, Group>(
  given: Iterable<Item>,
  options: ModelOptions<Item, Group>,
  ownLabel?: Labeller,
  onlyFor?: Groups,
): Stages<Tabulated<Item>> {
  const items = itemsIn(given);
  if (items.length > MOST_ITEMS)
    throw new InputError(`a plan can have at most ${MOST_ITEMS} items, not ${items.length}`);
  checkType("open", options.open, "boolean");
  for (const key of ["onNotice", "profile", "locked"] as const) checkType(key, options[key], "function");
  const groups = groupsIn(options);
  const terms = termsIn(options, groups.length);
  const kinds = terms.flatMap(({ given: term }) => kindsWithin(term));
  checkTravel(options as ModelOptions<never, never>, kinds.includes("travel"));
  const isFree =
    options.clock !== undefined || kinds.some((kind) => ["travel", "capacity", "groupsUsed"].includes(kind));
  const { choose = kinds.includes("skipped") ? ([0, items.length] as const) : undefined, size } = options;
  const sizes = sizesFor(items.length, groups, { size, choose }, isFree);
  const fleet = fleetFor(items.length, groups, options);
  const naming = labelling(items, ownLabel);
  const only = onlyFor && placingOf(onlyFor, items.length);
  const shared = {
    ...{ ...sizes, ...naming, groups, only, vehicles: fleet.vehicles, nodes: new Nodes(items, fleet, options) },
    isOrdered: (options.clock ?? options.locked) !== undefined || kinds.some((kind) => TERM_KINDS[kind].needs),
  };
  const locked = lockedIn(options, contextFor(shared, "locked", true, "locked"));
  const [clock, tables = []] =
    options.clock === undefined
      ? []
      : yield* clockFor<Item, Group>(
          options.clock as ClockOptions<Item, Group>,
          contextFor(shared, "clock", true, "the clock"),
        );
  if (options.reloads)
    tables.push(
      ...reloadTables(
        options.reloads as ReloadOptions<Item, Group>,
        contextFor(shared, "reloads", true, "reloads", clock),
      ),
    );
  for (const named of terms)
    tables.push(...(yield* tablesOf(named.given, contextFor(shared, named.name, named.isRule, titleOf(named), clock))));
  const data = {
    ...{
      ...sizes,
      items: items.length,
      groups: groups.length,
      nodes: shared.nodes.all.length,
      vehicles: fleet.vehicles,
    },
    ...{ locked, isOpen: options.open === true, isOrdered: shared.isOrdered, clock, tables },
  };
  makeRoom(data);
  if (!only) refuseImpossible(data, naming.label, (group) => groupLabelIn(groups, group));
  return { ...naming, data };
}

function checkTravel(
  { origin, open, metric, destination, profile, reloads, clock }: ModelOptions<never, never>,
  hasCost: boolean,
): void {
  const hasLegs = hasCost || clock?.speed !== undefined;
  if (
    hasLegs ||
    (metric === undefined && (clock?.travel || ((origin ?? destination ?? profile ?? reloads) === undefined && !open)))
  )
    return;
  throw new InputError(
    "origin, destination, open, profile, reloads and metric apply to the cost travel and to clock.speed, and all but metric to clock.travel, but there is none",
  );
}

function lockedIn<Item, Group>(
  { locked }: ModelOptions<Item, Group>,
  { groups, most, indexOf, label, groupLabel, refuse }: Context<Item, Group>,
): Groups {
  const holders = new Map<number, number>();
  const lists = groups.map((group, index) => {
    const members = itemsIn(locked?.(group as NoInfer<Group>) ?? []).map(indexOf);
    if (members.length > most[index])
      refuse(`${groupLabel(index)} begins with ${members.length} items, and takes at most ${most[index]}`);
    for (const item of members) {
      if (holders.has(item))
        refuse(`${label(item)} is in ${groupLabel(holders.get(item) ?? 0)}, and again in ${groupLabel(index)}`);
      holders.set(item, index);
    }
    return members;
  });
  return [...lists, []];
}

/** A group is never too short for its pins and its locked items. */
function makeRoom(data: PlanData & { least: number[]; most: number[] }): void {
  const { least, most, locked, groups, items } = data;
  for (const [group, { length }] of locked.entries()) least[group] = Math.max(least[group], length);
  for (const [position] of rulesOfKind(data, "pinned").flatMap(pinsIn)) least[0] = Math.max(least[0], position + 1);
  const needed = sumOf(least.slice(0, groups), Number);
  if (needed > items - least[groups])
    throw new InputError(
      `the groups need ${needed} items with those that are locked, and at most ${items - least[groups]} are used`,
    );
  most[groups] = Math.min(most[groups], items - needed);
}
