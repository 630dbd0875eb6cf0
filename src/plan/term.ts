// What each file of terms/ provides: a function for the user, which checks and tabulates, and a `TermKind`.
import { quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import {
  type Groups,
  type OfGroup,
  type PlanData,
  type Reloads,
  type Route,
  type Table,
  type TermName,
} from "./data.ts";
import type { UpdateCode } from "./updates/index.portable.ts";

/** Where each item of a plan stands. An unused one has −1 for both. */
export interface Placing {
  readonly groups: Groups;
  readonly groupOf: Int32Array;
  readonly positionOf: Int32Array;
}

/** Between all nodes, for each profile or for all. A forbidden leg has the length 0, and a 1 in `forbidden`. */
export interface Legs {
  readonly lengths: Float64Array;
  readonly forbidden: Float64Array | undefined;
  readonly hasNegative: boolean;
  readonly isSymmetric: boolean;
}

/** What a term is tabulated with. Every complaint names the term. */
export interface Context<Item, Group> extends Pick<PlanData, "least" | "most" | "nodes" | "clock" | "vehicles"> {
  readonly items: readonly Item[];
  readonly groups: readonly Group[];
  readonly isRule: boolean;
  readonly isOrdered: boolean;
  /** Set where there is no time to search: only what this one plan needs is then asked. */
  readonly only: Placing | undefined;
  label(item: number): string;
  refuse(cause: string): never;
  indexOf(item: Item): number;
  /** Refuses any answer but a finite number. `about` says what was asked. */
  finite(answer: unknown, about: () => string): number;
  perItem(ask: (item: Item) => unknown): Float64Array;
  /** Of a number, or of a function of the group. `what` names it. Infinity may stand for no limit. */
  perGroup(given: OfGroup<Group, unknown>, what: string, mayBeInfinite?: boolean): Float64Array;
  groupLabel(group: number): string;
  /** By the function, or by coordinates. */
  legs(distance?: Distance<Item>): Stages<Legs>;
  table(kind: TermName, numbers: ArrayLike<number>): Table;
}

/** It gets an origin as it was given, and the profile of a group. */
export type Distance<Item> = (from: Item, to: Item, profile: never) => number | null;

/** A cost or a rule, as `travel()` or `capacity()` make it. It is a function only so that the types of its items and groups are inferred. */
export type Term<Item, Group = number> = (context: Context<Item, Group>) => Table[] | Stages<Table[]>;

/** No term has a `role`: it only lets the compiler tell a cost from a rule. An intersection would not be inferred as a function is. */
type WithRole<Item, Group, Role> = { (context: Context<Item, Group>): Table[] | Stages<Table[]>; readonly role?: Role };

export type Cost<Item, Group = unknown> = WithRole<Item, Group, "cost">;
export type Rule<Item, Group = unknown> = WithRole<Item, Group, "rule">;

/** The type of a group where nothing states it: an index, unless the term is given to a plan with other groups. */
export type Unstated = number & { readonly isUnstated: true };
export type Stated<Group> = [Group] extends [Unstated] ? unknown : Group;

export const KIND = Symbol.for("lambdaperm.term");
const INNER = Symbol.for("lambdaperm.innerTerm");

export function kindOfTerm(term: unknown): TermName | undefined {
  return typeof term === "function" ? (term as { [KIND]?: TermName })[KIND] : undefined;
}

export function term<Item, Group>(kind: TermName, tabulate: Term<Item, Group>): Term<Item, Group> {
  return Object.assign(tabulate, { [KIND]: kind });
}

/** A term that is made of another. */
export function termAround<Item, Group>(
  kind: TermName,
  inner: unknown,
  tabulate: Term<Item, Group>,
): Term<Item, Group> {
  return Object.assign(term(kind, tabulate), { [INNER]: inner });
}

const innerOf = (given: unknown): unknown => (given as { [INNER]?: unknown })[INNER];

export function kindsWithin(given: unknown): TermName[] {
  const kind = kindOfTerm(given);
  return kind ? [kind, ...kindsWithin(innerOf(given))] : [];
}

/** `weighted` has the kind of what it weighs. */
export const isWeighted = (given: unknown): boolean => kindOfTerm(innerOf(given)) === kindOfTerm(given);

export function termOfGroups<Item, Group>(kind: TermName, tabulate: Term<Item, Group>): Term<Item, Stated<Group>> {
  return term(kind, tabulate) as Term<Item, Stated<Group>>;
}

export interface Breach {
  /** How badly, in the rule's own unit. */
  by: number;
  items: readonly number[];
}

/** How the search follows a term from move to move: by which class of updates/, on which numbers. */
export interface UpdatePlan {
  readonly code: UpdateCode;
  readonly parts: readonly ArrayLike<number>[];
  /** For the codes that hold another. */
  readonly inner?: UpdatePlan;
  /** Times the term's weight. */
  readonly factor?: number;
  /** Whether a group's value can be negative. */
  readonly isSigned?: boolean;
  readonly isGuide?: boolean;
  /** For a rule: a typical breach, if that is not 1. */
  readonly unit?: number;
}

/** What is known of a problem once all its terms are tabulated. */
export interface Facts {
  readonly data: PlanData;
  /** The sets of items that must share a group. Every item is in one. */
  readonly clusters: Groups;
  /** Whether not all of some items can be left unused. */
  mustUseSome(items: readonly number[]): boolean;
  labels(items: readonly number[]): string;
  refuse(cause: string): never;
}

/** How the groups of a plan travel. */
export interface Course {
  readonly reloads: Reloads;
  /** Empty where there is no clock. */
  readonly routes: readonly Route<number>[];
  /** By item. */
  readonly starts: Float64Array;
  readonly finishes: Float64Array;
}

export interface TermKind {
  /** Each need includes order. */
  readonly needs?: "order" | "clock" | "one group";
  /** From scratch. A cost has a share for each group, or else a value; a rule has breaches. `groups` lacks the unused items. */
  shares?(table: Table, groups: Groups, data: PlanData, course: Course): number[];
  value?(table: Table, groups: Groups, data: PlanData, course: Course): number;
  breaches?(table: Table, groups: Groups, data: PlanData, course: Course): Breach[];
  updates(table: Table, data: PlanData): UpdatePlan[];
  /** What it holds of a group in particular. Groups in which all that is equal are of one kind. */
  ofGroup?(table: Table, group: number, data: PlanData): ArrayLike<number>;
  /** For a rule: why a group cannot take an item, whatever else it takes. */
  whyBarred?(table: Table, item: number, group: number, data: PlanData): string | false;
  /** For a cost: whether it is never negative, so that 0 is the optimum. */
  isNeverNegative?(table: Table): boolean;
  /** For a rule: the pairs that must share a group. */
  joinedPairs?(table: Table): Iterable<readonly [number, number]>;
  /** For a rule: refuses what cannot hold, whatever the search does. */
  refuseImpossible?(table: Table, facts: Facts): void;
}

export function anyNegative(numbers: Float64Array): boolean {
  for (let k = 0; k < numbers.length; k++) if (numbers[k] < 0) return true;
  return false;
}

export function meanSize(numbers: Float64Array): number {
  let sum = 0;
  for (let k = 0; k < numbers.length; k++) sum += Math.abs(numbers[k]);
  return sum / numbers.length || 1;
}

/** The group of each item, or −1 for one that is unused. */
export function groupByItem(groups: Groups, items: number): Int32Array {
  const groupOf = new Int32Array(items).fill(-1);
  groups.forEach((members, group) => members.forEach((item) => groupOf.fill(group, item, item + 1)));
  return groupOf;
}

/** `parameters` says what it is called with. One that wants more, such as the group, would silently get undefined. */
export function checkFunction<Item, Group>(
  context: Context<Item, Group>,
  given: unknown,
  ...parameters: string[]
): void {
  if (typeof given !== "function") return context.refuse(`it takes a function, not ${quote(given)}`);
  const list = `(${parameters.join(", ")})`;
  if (given.length > parameters.length)
    context.refuse(`its function has ${given.length} parameters, and gets only ${list}: write it as ${list} => …`);
}

/** The end of a complaint about these values. A Date's milliseconds would not go with durations in minutes. */
export function cureForDate(...values: unknown[]): string {
  return values.some((value) => value instanceof Date)
    ? ": give times in the unit of the durations, such as minutes by (date - dayStart) / 60000"
    : "";
}

/** An iterator can be read only once, and a term may serve many plans. */
export function rereadable<Given>(given: Given): Given {
  const isIterator = typeof given === "object" && given !== null && "next" in given && Symbol.iterator in given;
  return isIterator ? ([...(given as Iterable<unknown>)] as Given) : given;
}

/** Lists of the user's own, each with so many entries if that is given. */
export function listsIn<Item, Group, List>(
  context: Context<Item, Group>,
  given: Iterable<List>,
  form: string,
  length?: number,
): List[] {
  const isIterable = typeof given === "object" && given !== null && Symbol.iterator in given;
  const lists = isIterable ? [...given] : context.refuse(`it takes a list of ${form}, not ${quote(given)}`);
  const odd = lists.findIndex((list) => !Array.isArray(list) || list.length !== (length ?? list.length));
  return odd < 0 ? lists : context.refuse(`it takes a list of ${form}, and entry ${odd} is none`);
}

/** A row for each item. It pauses now and then, since there may be millions of answers to ask for. */
export function* tabulateRows(rows: number, width: number, fill: (row: number) => void): Stages {
  const rowsPerStage = Math.ceil(2 ** 10 / Math.max(1, width));
  for (let row = 0; row < rows; row++) {
    if (row > 0 && row % rowsPerStage === 0) yield;
    fill(row);
  }
}

/** The columns of a row that are asked for: all, or the only one that a plan needs, which is −1 for none. */
export function columnsOf(width: number, only: number | undefined): [start: number, end: number] {
  return only === undefined ? [0, width] : [Math.max(0, only), only + 1];
}

export const ofEachGroup = ({ numbers }: Table, group: number, { groups }: PlanData): number[] => [
  numbers[numbers.length - groups + group],
];

export function* tablesOf<Item, Group>(given: Term<Item, Group>, context: Context<Item, Group>): Stages<Table[]> {
  const made = given(context);
  return Array.isArray(made) ? made : yield* made;
}
