import { formatValue } from "../../core/text/notation.ts";
import { excessOver, sumOf, usesAll } from "../data.ts";
import { anyNegative, meanSize, type Term, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A rule: the loads in each group add up to no more than its limit. */
export function capacity<Item, Group = number>(
  load: (item: Item) => number,
  limit: number | ((group: Group) => number),
): Term<Item, Group> {
  return term("capacity", (context) => {
    const limits = context.groups.map((group, index) => {
      const answer = typeof limit === "function" ? limit(group) : limit;
      return answer === Infinity ? answer : context.finite(answer, () => `the limit of group ${index}`);
    });
    return [context.table("capacity", [...context.perItem(load), ...limits])];
  });
}

export const CAPACITY: TermKind = {
  breaches: ({ numbers }, groups, { items }) =>
    groups
      .map((members, group) => ({
        by: excessOver(
          sumOf(members, (item) => numbers[item]),
          numbers[items + group],
        ),
        items: members,
      }))
      .filter(({ by }) => by > 0),
  updates: ({ numbers }, { items }) => [
    { code: UpdateCode.Overload, parts: [numbers], unit: meanSize(numbers.subarray(0, items)) },
  ],
  refuseImpossible({ numbers }, { data, clusters, labels, refuse }) {
    const [loads, limits] = [numbers.slice(0, data.items), numbers.subarray(data.items)];
    if (anyNegative(loads)) return;
    const loadOf = (items: readonly number[]): number => sumOf(items, (item) => loads[item]);
    const largest = Math.max(...limits);
    const heavy = clusters.filter((cluster) => excessOver(loadOf(cluster), largest) > 0);
    if (heavy.flat().length > data.most[data.groups])
      refuse(
        `the load of ${labels(heavy[0])} is ${formatValue(loadOf(heavy[0]))}, and no group takes more than ${largest}`,
      );
    const [needed, room] = [loads.sort().subarray(0, data.items - data.most[data.groups]), limits].map((list) =>
      sumOf(list, Number),
    );
    if (excessOver(needed, room) > 0)
      refuse(
        `the loads add up to ${usesAll(data) ? "" : "at least "}${formatValue(needed)}, and all groups take ${formatValue(room)}`,
      );
  },
};
