// A warm start: the user's groups, with the items that they lack.
import { checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import { type Groups, groupsOf, type PlanData, sumOf } from "./data.ts";
import { tsAnnealer } from "./engines.ts";
import { kernelInput } from "./kernel-input.ts";
import type { Annealer } from "./search/annealer.portable.ts";
import { Role } from "./search/update.portable.ts";
import type { Tabulated } from "./tabulate.ts";

/** A typical breach weighs this many times all the costs. */
const BREACH_WEIGHT = 1e6;
/** For all insertions, in items looked at. Beyond it only some of the positions are tried. */
const MOST_WORK = 1e8;
const WORK_PER_TRY = 20;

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
  const groups = initial.map((members) => Array.from(checkList("each group of initial", members), take));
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

/** The same sizes as `completed` gives, with no regard to costs and rules. */
export function filledUp(data: PlanData, given: Groups): Groups {
  const groups = given.map((members) => [...members]);
  for (let left = lacking(data, sizesOf(groups)); left > 0; left--)
    groups[openGroups(data, sizesOf(groups))[0]].push(...groups[data.groups].splice(-1));
  return groups;
}

/** Proposes to move the last of the unused items into a group. */
function proposeInsertion({ layout, moves: { change } }: Annealer, group: number, position: number): void {
  const { pool, sizes } = layout;
  const last = sizes[pool] - 1;
  change.begin(pool, group);
  change.add(pool, 0, last, false);
  change.endSide(0);
  change.add(group, 0, position, false);
  change.add(pool, last, last + 1, false);
  change.add(group, position, sizes[group], false);
  change.endSide(1);
  change.listCarried();
}

/** Tries every so many positions, from the end of each group. Returns the work that this took. */
function insertCheapest(annealer: Annealer, groups: readonly number[], stride: number): number {
  const { layout, objective, moves } = annealer;
  const scale = BREACH_WEIGHT * (Math.abs(objective.cost()) || 1);
  for (const update of objective.updates) if (update.role === Role.Rule) update.weight = scale / update.unit;
  objective.reweigh();
  layout.work = 0;
  let best = { loss: Infinity, group: groups[0], position: 0 };
  for (const group of groups) {
    const size = layout.sizes[group];
    for (let position = size; position >= (layout.isOrdered ? 0 : size); position -= stride) {
      proposeInsertion(annealer, group, position);
      const loss = objective.lossOf(moves.change, best.loss);
      if (loss < best.loss) best = { loss, group, position };
      layout.work += WORK_PER_TRY;
    }
  }
  proposeInsertion(annealer, best.group, best.position);
  objective.lossOf(moves.change, Infinity);
  objective.commit(moves.change);
  return layout.work;
}

/** Inserts the items that must be used, each where it breaks the rules least and then costs least. */
export function* completed(data: PlanData, groups: Groups): Stages<Groups> {
  const count = lacking(data, sizesOf(groups));
  if (count === 0) return groups;
  // Meanwhile any number of items may be unused.
  const relaxed = { ...data, most: [...data.most.slice(0, -1), data.items] };
  const annealer = tsAnnealer(relaxed, yield* kernelInput(relaxed, groups, 0));
  const { layout } = annealer;
  for (let left = count, stride = 1; left > 0; left--) {
    const work = insertCheapest(annealer, openGroups(data, layout.sizes), stride);
    stride = Math.ceil((stride * work * count) / MOST_WORK);
    yield;
  }
  const list = new Int32Array(data.items + data.groups);
  layout.store(list);
  return groupsOf(list, data);
}
