import { indicesByItem, nameOf } from "../arrange/arrangement.ts";
import { checkFinite, checkKeys, checkNumber, checkType } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { inChunks, type Stages } from "../core/stages.ts";
import { type Labeller, listed } from "../spaces/rules/constraints.ts";
import { type ClockData, type Groups, MOST_ITEMS, type PlanData, type Table, type TermName } from "./data.ts";
import { Nodes } from "./legs.ts";
import { type ClockOptions, groupsIn, type ModelOptions, sizesFor } from "./options.ts";
import {
  checkFunction,
  type Context,
  cureForDate,
  groupByItem,
  kindOfTerm,
  type Placing,
  tablesOf,
  tabulateRows,
  type Term,
} from "./term.ts";
import { clustersIn, isOrdered, TERM_KINDS } from "./terms/index.ts";
import { pinsIn } from "./terms/pinned.ts";
import { roadsOf } from "./terms/travel.ts";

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

const titleOf = ({ name, isRule }: Pick<Table, "name" | "isRule">): string =>
  `the ${isRule ? "rule" : "cost"} ${quote(name)}`;

function refuserFor(title: string): (cause: string) => never {
  return (cause) => {
    throw new InputError(`${title}: ${cause}`);
  };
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
      const { value, breaches, needs } = TERM_KINDS[kind];
      if (!(isRule ? breaches : value))
        refuse(`${kind} is a ${isRule ? "cost" : "rule"}, and belongs under ${isRule ? "costs" : "rules"}`);
      if (needs === "clock" && !clock) refuse(`${kind} needs the option clock`);
      if (needs === "one group" && groups > 1) refuse(`${kind} is for one group only, and there are ${groups}`);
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

/** A row for each group, or a single one if they are all alike. */
function* durationsFor<Item, Group>(
  duration: (item: Item, group: Group) => number,
  context: Context<Item, Group>,
): Stages<Float64Array> {
  const { items, groups, label, only } = context;
  checkFunction(context, duration, "item", "group");
  const rows = new Float64Array(groups.length * items.length);
  let areAlike = !only;
  yield* tabulateRows(groups.length, items.length, (group) => {
    for (let item = 0; item < items.length; item++) {
      if (only && only.groupOf[item] !== group) continue;
      const time = context.finite(duration(items[item], groups[group]), () => `the duration of ${label(item)}`);
      if (time < 0) context.refuse(`the duration of ${label(item)} is negative`);
      rows[group * items.length + item] = time;
      areAlike &&= time === rows[item];
    }
  });
  return areAlike ? rows.slice(0, items.length) : rows;
}

function* divided(numbers: Float64Array, divisor: number): Stages<Float64Array> {
  const quotients = new Float64Array(numbers.length);
  yield* inChunks(numbers.length, (start, end) => {
    // Memory that is never written is never taken.
    for (let k = start; k < end; k++) if (numbers[k] !== 0) quotients[k] = numbers[k] / divisor;
  });
  return quotients;
}

function* clockFor<Item, Group>(
  given: ClockOptions<Item, Group>,
  context: Context<Item, Group>,
): Stages<[ClockData, Table[]]> {
  checkKeys("clock option", given, ["travel", "speed", "duration", "start", "end"]);
  const { travel, speed, duration = () => 0, start = 0, end = Infinity } = given;
  if (travel !== undefined) checkFunction(context, travel, "from", "to");
  if (speed !== undefined && travel) throw new InputError("the clock takes travel or speed, and not both");
  if (speed !== undefined && !(checkFinite("clock.speed", speed) > 0))
    throw new InputError(`clock.speed must be above 0, not ${speed}`);
  context.finite(start, () => "its start");
  if (end !== Infinity)
    checkNumber(
      "clock.end",
      context.finite(end, () => "its end"),
      start,
    );
  const durations = yield* durationsFor(duration, context);
  const legs = travel || speed ? yield* context.legs(travel) : undefined;
  if (legs?.hasNegative) context.refuse("a time of travel is negative");
  const asked = legs?.lengths ?? new Float64Array(0);
  const times = speed ? yield* divided(asked, speed) : asked;
  const [earliest, latest] = [-Infinity, Infinity].map((time) => new Float64Array(context.items.length).fill(time));
  return [{ start, end, durations, earliest, latest, travel: times }, legs ? roadsOf(context, legs) : []];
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
  const { origin, open, metric, onNotice } = options;
  checkType("open", open, "boolean");
  checkType("onNotice", onNotice, "function");
  const groups = groupsIn(options);
  const terms = termsIn(options, groups.length);
  const has = (wanted: TermName): boolean => terms.some(({ kind }) => kind === wanted);
  const hasLegs = has("travel") || options.clock?.speed !== undefined;
  if (!hasLegs && (metric !== undefined || (!options.clock?.travel && (origin !== undefined || open))))
    throw new InputError(
      "origin, open and metric apply to the cost travel and to clock.speed, and the first two to clock.travel, but there is none",
    );
  const sizes = sizesFor(
    items.length,
    groups,
    options,
    has("travel") || has("capacity") || options.clock !== undefined,
  );
  const origins = groups.map((group) =>
    typeof origin === "function" ? (origin as (group: Group) => unknown)(group) : origin,
  );
  const nodes = new Nodes(items, origins, { open, metric });
  const naming = labelling(items, ownLabel);
  const { label } = naming;
  const only = onlyFor && placingOf(onlyFor, items.length);

  const contextFor = (name: string, isRule: boolean, title: string, clock?: ClockData): Context<Item, Group> => {
    const refuse = refuserFor(title);
    const finite = (answer: unknown, about: () => string): number =>
      Number.isFinite(answer)
        ? (answer as number)
        : refuse(`it got ${quote(answer)} for ${about()}, where a finite number is due${cureForDate(answer)}`);
    const context: Context<Item, Group> = {
      ...{ ...sizes, items, groups, isRule, clock, only, label, refuse, finite, nodes: nodes.all.length },
      isOrdered: isOrdered({ tables: terms, clock: options.clock }),
      indexOf(item) {
        const [index, again] = naming.indicesOf(title, item);
        return again === undefined ? index : refuse(`${label(index)} is among the items twice`);
      },
      perItem(ask) {
        checkFunction(context, ask, "item");
        return Float64Array.from(items, (item, index) => finite(ask(item), () => label(index)));
      },
      legs: (distance) => nodes.legs(distance, context),
      table: (kind, numbers) => ({
        kind,
        name,
        isRule,
        weight: 1,
        numbers: numbers instanceof Float64Array ? numbers : Float64Array.from(numbers),
      }),
    };
    return context;
  };

  const [clock, tables = []] =
    options.clock === undefined
      ? []
      : yield* clockFor<Item, Group>(
          options.clock as ClockOptions<Item, Group>,
          contextFor("clock", true, "the clock"),
        );
  for (const named of terms)
    tables.push(...(yield* tablesOf(named.given, contextFor(named.name, named.isRule, titleOf(named), clock))));
  // A group is never too short for its pins.
  for (const [position] of tables.filter(({ kind }) => kind === "pinned").flatMap(pinsIn)) {
    sizes.least[0] = Math.max(sizes.least[0], position + 1);
    sizes.most[1] = Math.min(sizes.most[1], items.length - position - 1);
  }
  const data = {
    ...sizes,
    items: items.length,
    groups: groups.length,
    nodes: nodes.all.length,
    origins: nodes.origins,
    isOpen: open === true,
    clock,
    tables,
  };
  if (only) return { ...naming, data };
  const facts = { data, clusters: clustersIn(data), labels: (some: readonly number[]) => listed(some, label) };
  for (const table of tables)
    TERM_KINDS[table.kind].refuseImpossible?.(table, { ...facts, refuse: refuserFor(`${titleOf(table)} cannot hold`) });
  return { ...naming, data };
}
