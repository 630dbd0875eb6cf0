import { messageOf } from "../../core/errors.ts";
import { Pins } from "../../spaces/rules/constraints.ts";
import { checkRules } from "../../spaces/rules/precedence.ts";
import { type Table, usesAll } from "../data.ts";
import { groupByItem, listsIn, rereadable, type Term, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { adjacencyOf, rowsIn } from "./adjacency.ts";
import { pinsIn } from "./pinned.ts";
import { TOGETHER } from "./together.ts";

/** A rule: the items of a pair are in one group, the first earlier, or are both unused. */
export function before<Item, Group = number>(
  given: Iterable<readonly [earlier: Item, later: Item]>,
): Term<Item, Group> {
  const pairs = rereadable(given);
  return term("before", (context) => {
    const { items, label } = context;
    const indices = listsIn(context, pairs, "[earlier, later]", 2).map((pair) => pair.map(context.indexOf));
    try {
      checkRules(items.length, new Pins(items.length), indices, label);
    } catch (error) {
      context.refuse(messageOf(error));
    }
    return [context.table("before", indices.flat())];
  });
}

const pairsIn = ({ numbers }: Table): [number, number][] => rowsIn(numbers, 2) as [number, number][];

export const BEFORE: TermKind = {
  needs: "order",
  breaches(table, groups, { items }) {
    const groupOf = groupByItem(groups, items);
    const ranks = new Map(groups.flat().map((item, rank) => [item, rank]));
    return pairsIn(table)
      .filter(([a, b]) => groupOf[a] !== groupOf[b] || (ranks.get(a) ?? 0) > (ranks.get(b) ?? 0))
      .map((pair) => ({ by: 1, items: pair }));
  },
  updates(table, { items }) {
    const { rows, partners, isFirst } = adjacencyOf(items, pairsIn(table));
    return [{ code: UpdateCode.Precedence, parts: [rows, partners, isFirst] }];
  },
  mates: pairsIn,
  refuseImpossible(table, facts) {
    const { data, labels, refuse } = facts;
    TOGETHER.refuseImpossible?.(table, facts);
    const pins = data.tables.filter(({ kind }) => kind === "pinned").flatMap(pinsIn);
    if (pins.length === 0 || !usesAll(data)) return;
    try {
      checkRules(data.items, new Pins(data.items, pins), pairsIn(table), (item) => labels([item]));
    } catch (error) {
      refuse(messageOf(error));
    }
  },
};
