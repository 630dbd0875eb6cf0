// A plan's problem as plain data, with the items and the groups known by their numbers.
import { roundingAt } from "./rounding.portable.ts";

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
  /** Only for `eachGroup`. */
  readonly call?: (members: number[], group: number) => number;
}

export interface ClockData {
  readonly start: number;
  readonly end: number;
  /** By item; or, where the groups differ, a row of those for each group. */
  readonly durations: Float64Array;
  /** Of all the rules `windows` together. */
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  /** Between nodes. Empty where travel takes no time. */
  readonly travel: Float64Array;
}

export interface PlanData {
  readonly items: number;
  readonly groups: number;
  /** The items, and then the origins. */
  readonly nodes: number;
  /** For each group, and last for the unused items: the sizes allowed, and the node of its origin or −1. */
  readonly least: readonly number[];
  readonly most: readonly number[];
  readonly origins: readonly number[];
  readonly isOpen: boolean;
  readonly clock: ClockData | undefined;
  readonly tables: readonly Table[];
}

/** The members of each group, and last the unused items. */
export type Groups = readonly (readonly number[])[];

/** Groups as one permutation: numbers from `items` on are separators. */
export function listOf(groups: Groups, items: number): number[] {
  return groups.flatMap((members, group) => (group === 0 ? members : [items + group - 1, ...members]));
}

/** Where the list has no separator before the unused items, there are none. */
export function groupsOf(list: ArrayLike<number>, { items, groups }: PlanData): number[][] {
  const all = Array.from({ length: groups + 1 }, (): number[] => []);
  for (let k = 0, group = 0; k < list.length; k++) {
    if (list[k] < items) all[group].push(list[k]);
    else group++;
  }
  return all;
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

/** Without a separator before the unused items where there can be none. */
export function solutionOf(groups: Groups, data: PlanData): number[] {
  return listOf(usesAll(data) ? groups.slice(0, -1) : groups, data.items);
}
