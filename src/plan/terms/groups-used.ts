import type { OfGroup } from "../data.ts";
import {
  anyNegative,
  type Cost,
  ofEachGroup,
  type Stated,
  type TermKind,
  termOfGroups,
  type Unstated,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: a fee, 1 by default, for each group that has an item. The sizes are then free by default. */
export function groupsUsed<Item, Group = Unstated>(fee: OfGroup<Group, number> = 1): Cost<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("groupsUsed", (context) => [
    context.table("groupsUsed", context.perGroup(fee, "fee")),
  ]);
}

export const GROUPS_USED: TermKind = {
  shares: ({ numbers }, groups) => groups.map(({ length }, group) => (length > 0 ? numbers[group] : 0)),
  updates: ({ numbers }) => [{ code: UpdateCode.UsedGroups, parts: [numbers], isSigned: anyNegative(numbers) }],
  ofGroup: ofEachGroup,
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};
