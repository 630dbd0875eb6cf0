import { formatValue } from "../../core/text/notation.ts";
import { excessOver, sumOf, usesAll } from "../data.ts";
import { roundingAt } from "../rounding.portable.ts";
import { anyNegative, meanSize, type Rule, type Stated, type TermKind, termOfGroups, type Unstated } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A rule: the loads in each group add up to no more than its limit. Where order matters, their running total stays between 0 and the limit. */
export function capacity<Item, Group = Unstated>(
  load: (item: Item) => number,
  limit: number | ((group: Group) => number),
): Rule<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("capacity", (context) => {
    const limits = context.groups.map((group, index) => {
      const answer = typeof limit === "function" ? limit(group) : limit;
      return answer === Infinity ? answer : context.finite(answer, () => `the limit of group ${index}`);
    });
    const loads = context.perItem(load);
    return [context.table(context.isOrdered && anyNegative(loads) ? "runningLoad" : "capacity", [...loads, ...limits])];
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

function runningBreach(loads: readonly number[], limit: number): number {
  let [aboard, highest, lowest] = [0, 0, 0];
  for (const load of loads) {
    aboard += load;
    highest = Math.max(highest, aboard);
    lowest = Math.min(lowest, aboard);
  }
  const shortfall = -lowest > 2 * roundingAt(highest) ? -lowest : 0;
  return excessOver(highest, limit) + shortfall;
}

/** A capacity of ordered groups in which some loads are set down. */
export const RUNNING_LOAD: TermKind = {
  breaches: ({ numbers }, groups, { items }) =>
    groups
      .map((members, group) => ({
        by: runningBreach(
          members.map((item) => numbers[item]),
          numbers[items + group],
        ),
        items: members,
      }))
      .filter(({ by }) => by > 0),
  updates: ({ numbers }, { items }) => [
    { code: UpdateCode.RunningLoad, parts: [numbers], unit: meanSize(numbers.subarray(0, items)) },
  ],
  refuseImpossible({ numbers }, { data, refuse }) {
    const loads = numbers.subarray(0, data.items);
    const [taken, setDown] = [1, -1].map((sign) => sumOf(loads, (load) => Math.max(0, sign * load)));
    if (usesAll(data) && excessOver(setDown, taken) > 0)
      refuse(
        `groups set out empty, and the loads set down ${formatValue(setDown)} but take on ${formatValue(taken)}: give goods from the origin as positive loads`,
      );
  },
};
