import { messageOf, quote } from "../../core/errors.ts";
import { Pins } from "../../spaces/rules/constraints.ts";
import { rulesOfKind, type Table } from "../data.ts";
import { listsIn, rereadable, type Rule, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { rowsIn } from "./adjacency.ts";

/** A rule: each of these items is used, and stands at its position, from 0. For one group only. */
export function pinned<Item, Group = unknown>(
  given: Iterable<readonly [position: number, item: Item]>,
): Rule<Item, Group> {
  const pins = rereadable(given);
  return term("pinned", (context) => {
    const [room] = context.most;
    const pairs = listsIn(context, pins, "[position, item]", 2).map(([position, pinnedItem]) => {
      const item = context.indexOf(pinnedItem);
      if (Number.isInteger(position) && position >= 0 && position < room) return [position, item];
      return context.refuse(
        `${context.label(item)} is pinned to ${quote(position)}, and the positions are 0 to ${room - 1}`,
      );
    });
    return [context.table("pinned", pairs.sort((a, b) => a[0] - b[0]).flat())];
  });
}

export const pinsIn = ({ numbers }: Table): number[][] => rowsIn(numbers, 2);

export const PINNED: TermKind = {
  needs: "one group",
  breaches: (table, [members]) =>
    pinsIn(table).flatMap(([position, item]) => (members[position] === item ? [] : { by: 1, items: [item] })),
  updates: ({ numbers }) => [{ code: UpdateCode.MissedPins, parts: [numbers] }],
  refuseImpossible(_, { data, labels, refuse }) {
    try {
      new Pins(data.items, rulesOfKind(data, "pinned").flatMap(pinsIn), (item) => labels([item]));
    } catch (error) {
      refuse(messageOf(error));
    }
  },
};
