import { listed } from "../../spaces/rules/constraints.ts";
import { type Breach, listsIn, rereadable, type Rule, tabulateRows, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { PairBuilder, visitPairs } from "./pairs.ts";

/** A rule: no two items of a list share a group. */
export function apart<Item, Group = unknown>(given: Iterable<readonly Item[]>): Rule<Item, Group> {
  const lists = rereadable(given);
  return term("apart", function* (context) {
    const { items, groups, most, label } = context;
    const pairs = new PairBuilder(items.length);
    for (const list of listsIn(context, lists, "lists of items")) {
      const members = [...new Set(list.map(context.indexOf))];
      if (context.isRule && members.length > groups.length + most[groups.length])
        context.refuse(
          `${listed(members, label)} are ${members.length} items to keep apart, in ${groups.length} groups`,
        );
      yield* tabulateRows(members.length, members.length, (k) =>
        members.slice(0, k).forEach((b) => pairs.add(members[k], b, 1)),
      );
    }
    return [context.table("apart", pairs.finish())];
  });
}

export const APART: TermKind = {
  breaches(table, groups, { items }) {
    const breaches: Breach[] = [];
    for (const members of groups) visitPairs(table, items, members, (a, b, by) => breaches.push({ by, items: [a, b] }));
    return breaches;
  },
  updates: ({ numbers }) => [{ code: UpdateCode.SharedPairs, parts: [numbers] }],
  refuseImpossible(table, { data, clusters, labels, refuse, mustUseSome }) {
    for (const cluster of clusters.filter(({ length }) => length > 1).filter(mustUseSome))
      visitPairs(table, data.items, cluster, (a, b) =>
        refuse(`${labels([a, b])} must be apart, but other rules keep them together`),
      );
  },
};
