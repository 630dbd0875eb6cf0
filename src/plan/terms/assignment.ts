import type { Stages } from "../../core/stages.ts";
import { sumOf } from "../data.ts";
import {
  anyNegative,
  checkFunction,
  columnsOf,
  type Context,
  type Cost,
  type Stated,
  tabulateRows,
  type TermKind,
  termOfGroups,
  type Unstated,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A row for each item, with its answer for each group. */
export function* tabulateByGroup<Item, Group>(
  context: Context<Item, Group>,
  ask: (item: number, group: number) => number,
): Stages<Float64Array> {
  const width = context.groups.length;
  const numbers = new Float64Array(context.items.length * width);
  yield* tabulateRows(context.items.length, width, (item) => {
    const [start, end] = columnsOf(width, context.only?.groupOf[item]);
    for (let group = start; group < end; group++) numbers[item * width + group] = ask(item, group);
  });
  return numbers;
}

/** A cost: that of each item in its group. */
export function assignment<Item, Group = Unstated>(
  cost: (item: Item, group: Group) => number,
): Cost<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("assignment", function* (context) {
    const { items, groups, finite, label } = context;
    checkFunction(context, cost, "item", "group");
    const ask = (item: number, group: number): number =>
      finite(cost(items[item], groups[group]), () => `${label(item)} in ${context.groupLabel(group)}`);
    return [context.table("assignment", yield* tabulateByGroup(context, ask))];
  });
}

export const ASSIGNMENT: TermKind = {
  shares: ({ numbers }, groups) =>
    groups.map((members, group) => sumOf(members, (item) => numbers[item * groups.length + group])),
  ofGroup: ({ numbers }, group, { items, groups }) =>
    new Float64Array(items).map((_, item) => numbers[item * groups + group]),
  updates: ({ numbers }, { groups }) => [
    { code: UpdateCode.ByGroup, parts: [[groups], numbers, [0]], isSigned: anyNegative(numbers) },
  ],
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};
