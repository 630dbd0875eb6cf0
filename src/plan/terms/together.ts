import { clustersOf } from "../clusters.ts";
import { sumOf, type Table } from "../data.ts";
import { groupByItem, listsIn, rereadable, type Rule, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A rule: the items of a list share a group, or are all unused. Lists that overlap count as one. */
export function together<Item, Group = unknown>(given: Iterable<readonly Item[]>): Rule<Item, Group> {
  const lists = rereadable(given);
  return term("together", (context) => {
    const members = listsIn(context, lists, "lists of items").map((list) => list.map(context.indexOf));
    // For each item, the first of those that it must be with.
    const leaders = new Float64Array(context.items.length);
    const pairs = members.flatMap((list) => list.map((item) => [list[0], item] as const));
    for (const cluster of clustersOf(leaders.length, pairs)) for (const item of cluster) leaders[item] = cluster[0];
    return [context.table("together", leaders)];
  });
}

const joinedPairsIn = ({ numbers }: Table): [number, number][] => Array.from(numbers, (leader, item) => [leader, item]);

const partiesIn = (table: Table): number[][] =>
  clustersOf(table.numbers.length, joinedPairsIn(table)).filter(({ length }) => length > 1);

export const TOGETHER: TermKind = {
  /** By the pairs that are parted. */
  breaches(table, groups, { items }) {
    const groupOf = groupByItem(groups, items);
    return partiesIn(table)
      .map((party) => ({ by: sumOf(party, (a) => sumOf(party, (b) => Number(groupOf[a] < groupOf[b]))), items: party }))
      .filter(({ by }) => by > 0);
  },
  updates(table, { items }) {
    const [parties, classOf, amounts] = [partiesIn(table), new Float64Array(items), new Float64Array(items)];
    for (const [index, party] of parties.entries())
      for (const item of party) [classOf[item], amounts[item]] = [index, 1];
    return [
      {
        code: UpdateCode.PartedPairs,
        parts: [[Math.max(1, parties.length)], classOf, amounts, [Number(table.isRule)]],
      },
    ];
  },
  joinedPairs: joinedPairsIn,
  refuseImpossible(_, { data, clusters, labels, refuse }) {
    const room = Math.max(...data.most);
    const crowd = clusters.find(({ length }) => length > room);
    if (crowd)
      refuse(`${labels(crowd)} must share a group, but they are ${crowd.length} and no group takes more than ${room}`);
  },
};
