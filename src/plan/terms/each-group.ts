import { listed } from "../../spaces/rules/constraints.ts";
import { type Groups, type Table } from "../data.ts";
import { checkFunction, type Stated, type Term, type TermKind, termOfGroups, type Unstated } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/**
 * A cost or a rule of your own, asked for each group that a move changes. As a rule it gives 0 where that holds, and
 * otherwise how badly it is broken. Unless another term needs an order, the members come in that of the items.
 */
export function eachGroup<Item, Group = Unstated>(
  score: (members: Item[], group: Group) => number,
): Term<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("eachGroup", (context) => {
    const { items, groups, isRule, label } = context;
    checkFunction(context, score, "members", "group");
    const call = (members: number[], group: number): number => {
      const about = (): string => `${context.groupLabel(group)} with ${listed(members, label) || "no items"}`;
      const answer = context.finite(
        score(
          members.map((item) => items[item]),
          groups[group],
        ),
        about,
      );
      return isRule && answer < 0
        ? context.refuse(`it got ${answer} for ${about()}, and a rule gives 0 or more`)
        : answer;
    };
    return [{ ...context.table("eachGroup", []), call }];
  });
}

const answersOf = ({ call }: Table, groups: Groups): number[] =>
  groups.map((members, group) => call?.([...members], group) ?? NaN);

export const EACH_GROUP: TermKind = {
  shares: answersOf,
  // Its function may tell any group from another.
  ofGroup: (_, group) => [group],
  breaches: (table, groups) =>
    answersOf(table, groups).flatMap((by, group) => (by > 0 ? { by, items: groups[group] } : [])),
  updates: ({ isRule }) => [{ code: UpdateCode.Called, parts: [], isSigned: !isRule }],
};
