// A warm start: the user's groups, with the items that they lack.
import { checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { type Groups, type PlanData, sumOf } from "./data.ts";
import type { Tabulated } from "./tabulate.ts";

const vacancies = ({ least, groups }: PlanData, sizes: ArrayLike<number>): number =>
  sumOf(Array(groups).keys(), (group) => Math.max(0, least[group] - sizes[group]));

const sizesOf = (groups: Groups): number[] => groups.map(({ length }) => length);

/** How many of the unused items must be inserted. */
function lacking(data: PlanData, sizes: ArrayLike<number>): number {
  return Math.max(vacancies(data, sizes), sizes[data.groups] - data.most[data.groups]);
}

/** Those that can take the next item. */
function openGroups(data: PlanData, sizes: ArrayLike<number>): number[] {
  const limits = lacking(data, sizes) > vacancies(data, sizes) ? data.most : data.least;
  return [...Array(data.groups).keys()].filter((group) => sizes[group] < limits[group]);
}

/** The user's groups by the numbers of their items, and last those that are left out. */
export function initialGroups<Item>(
  { data, indicesOf, label }: Tabulated<Item>,
  initial: readonly (readonly Item[])[],
): Groups {
  if (checkList("initial", initial).length !== data.groups)
    throw new InputError(`initial has ${initial.length} groups, and the plan has ${data.groups}`);
  const unused = new Set(Array(data.items).keys());
  const take = (item: unknown): number => {
    const copies = indicesOf("initial", item as Item);
    const index = copies.find((copy) => unused.delete(copy));
    if (index !== undefined) return index;
    throw new InputError(
      `initial has ${label(copies[0])} ${copies.length > 1 ? "more often than the items do" : "twice"}`,
    );
  };
  const given = initial.map((members) => Array.from(checkList("each group of initial", members), take));
  // What is locked holds, wherever an earlier plan had it.
  const locked = new Set(data.locked.flat());
  const groups = given.map((members, group) => [...data.locked[group], ...members.filter((item) => !locked.has(item))]);
  for (const item of locked) unused.delete(item);
  const full = groups.findIndex(({ length }, group) => length > data.most[group]);
  if (full >= 0)
    throw new InputError(
      `initial has ${groups[full].length} items in group ${full}, which takes at most ${data.most[full]}`,
    );
  const used = data.items - unused.size + vacancies(data, sizesOf(groups));
  const usable = data.items - data.least[data.groups];
  if (used > usable)
    throw new InputError(
      `initial takes ${used} items once each group has its least size, and at most ${usable} are used`,
    );
  return [...groups, [...unused]];
}

/** The same sizes as greedy insertion gives, with no regard to costs and rules. */
export function filledUp(data: PlanData, given: Groups): Groups {
  const groups = given.map((members) => [...members]);
  for (let left = lacking(data, sizesOf(groups)); left > 0; left--)
    groups[openGroups(data, sizesOf(groups))[0]].push(...groups[data.groups].splice(-1));
  return groups;
}
