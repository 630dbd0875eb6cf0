// A plan's problem as plain data, with the items and the groups known by their numbers.
import { roundingAt } from "./numbers.portable.ts";
import type { Vehicle } from "./search/vehicle.portable.ts";

export const MOST_ITEMS = 4096;
export const MOST_GROUPS = 512;

export type TermName =
  | "travel"
  | "roads"
  | "affinity"
  | "balance"
  | "assignment"
  | "reward"
  | "tardiness"
  | "makespan"
  | "placement"
  | "links"
  | "eachGroup"
  | "groupsUsed"
  | "skipped"
  | "required"
  | "workingTime"
  | "evenTime"
  | "atMost"
  | "reloads"
  | "capacity"
  | "runningLoad"
  | "windows"
  | "together"
  | "apart"
  | "allowed"
  | "before"
  | "pinned";

/** One cost or rule, with all its answers. The file of its kind says what the numbers are. */
export interface Table {
  readonly kind: TermName;
  readonly name: string;
  readonly isRule: boolean;
  readonly weight: number;
  readonly numbers: Float64Array;
  /** By group, for `travel` and `workingTime`: what a unit costs, if that is not 1. */
  readonly rates?: Float64Array | undefined;
  /** For legs: whether those between items are the same both ways. */
  readonly isSymmetric?: boolean;
  /** For `atMost`: the cost that it limits. */
  readonly inner?: Table;
  /** Only for `eachGroup`. */
  readonly call?: (members: number[], group: number) => number;
}

export interface ClockData {
  /** The earliest of all shifts. */
  readonly start: number;
  /** By item; or, where the groups differ, a row of those for each group. */
  readonly durations: Float64Array;
  /** Of all the rules `windows` together. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Between nodes, for each profile or for all. Empty where travel takes no time. */
  readonly travel: Float64Array;
  /** By item: before when its trip cannot leave. */
  readonly ready?: Float64Array | undefined;
}

export interface PlanData {
  readonly items: number;
  readonly groups: number;
  /** The items, and then the other places. */
  readonly nodes: number;
  /** For each group, and last for the unused items: the sizes allowed, the vehicle, and the items that it begins with. */
  readonly least: readonly number[];
  readonly most: readonly number[];
  readonly vehicles: readonly Vehicle[];
  readonly locked: Groups;
  readonly isOpen: boolean;
  readonly isOrdered: boolean;
  readonly clock: ClockData | undefined;
  readonly tables: readonly Table[];
}

/** The members of each group, and last the unused items. */
export type Groups = readonly (readonly number[])[];

/** The items just before which their group reloads. */
export type Reloads = ReadonlySet<number>;

export const NO_RELOADS: Reloads = new Set();

export const hasReloads = ({ vehicles }: Pick<PlanData, "vehicles">): boolean => vehicles[0].reloadPlace >= 0;

/** With those that a rule limits. */
export const allTables = ({ tables }: PlanData): Table[] =>
  tables.flatMap((table) => (table.inner ? [table, table.inner] : table));

export const tablesOfKind = (data: PlanData, wanted: TermName): Table[] =>
  allTables(data).filter(({ kind }) => kind === wanted);

export const rulesOfKind = (data: PlanData, wanted: TermName): Table[] =>
  tablesOfKind(data, wanted).filter(({ isRule }) => isRule);

/** Groups as the search lists them: numbers from `items` on are separators, and an item after a reload is negated bitwise. */
export function listOf(groups: Groups, items: number, reloads = NO_RELOADS): number[] {
  return groups.flatMap((members, group) => {
    const entries = members.map((item) => (reloads.has(item) ? ~item : item));
    return group === 0 ? entries : [items + group - 1, ...entries];
  });
}

/** Reads such a list, or a solution. Where that has no separator before the unused items, there are none. */
export function decoded(list: ArrayLike<number>, data: PlanData): [groups: number[][], reloads: Reloads] {
  const { items, groups } = data;
  const all = Array.from({ length: groups + 1 }, (): number[] => []);
  const reloads = new Set<number>();
  for (let k = 0, group = 0; k < list.length; k++) {
    const item = list[k] < 0 ? ~list[k] : list[k];
    if (item >= items) group += Number(item < items + groups);
    else if (all[group].push(item) > 1 && group < groups && (list[k] < 0 || list[k - 1] >= items + groups))
      reloads.add(item);
  }
  return [all, reloads];
}

export function usesAll({ most, groups }: Pick<PlanData, "most" | "groups">): boolean {
  return most[groups] === 0;
}

export function sumOf<Each>(list: Iterable<Each>, valueOf: (each: Each) => number): number {
  let sum = 0;
  for (const each of list) sum += valueOf(each);
  return sum;
}

/** 0 for an excess that rounding explains. The search allows half as much, so what it takes for feasible is. */
export function excessOver(amount: number, limit: number): number {
  return amount - limit > 2 * roundingAt(limit) ? amount - limit : 0;
}

/** A solution has no separator before the unused items where there can be none. Reloads need one, to be told from it. */
const separatorCount = (data: PlanData): number => data.groups - Number(usesAll(data) && !hasReloads(data));

/** The items, the separators between the groups, and where there are reloads a mark for each that there could be. */
export const solutionLength = (data: PlanData): number =>
  data.items + separatorCount(data) + (hasReloads(data) ? Math.max(0, data.items - 1) : 0);

/** Marks that are not needed stand at the end. */
export function solutionOf(groups: Groups, data: PlanData, reloads = NO_RELOADS): number[] {
  let mark = data.items + data.groups;
  const list = listOf(groups.slice(0, separatorCount(data) + 1), data.items);
  const marked = list.flatMap((item) => (reloads.has(item) ? [mark++, item] : item));
  return [...marked, ...Array.from({ length: solutionLength(data) - marked.length }, () => mark++)];
}

export type OfGroup<Group, Value> = Value | ((group: Group) => Value);

export interface Times {
  arrive: number;
  start: number;
  finish: number;
}

export interface RouteStep<Item> extends Times {
  kind: "item" | "break" | "reload";
  item?: Item;
  /** What is aboard after it, by the name of each `capacity`. */
  loads: Record<string, number>;
}

/** A group's day. */
export interface Route<Item> {
  depart: number;
  done: number;
  steps: RouteStep<Item>[];
}
