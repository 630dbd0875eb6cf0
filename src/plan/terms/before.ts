import { messageOf } from "../../core/errors.ts";
import { Pins } from "../../spaces/rules/constraints.ts";
import { checkRules } from "../../spaces/rules/precedence.ts";
import { type PlanData, rulesOfKind, type Table, usesAll } from "../data.ts";
import { groupByItem, listsIn, rereadable, type Rule, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { adjacencyOf, rowsIn } from "./adjacency.ts";
import { pinsIn } from "./pinned.ts";
import { TOGETHER } from "./together.ts";

/** A rule: the items of a pair are in one group, the first earlier on the same trip, or are both unused. */
export function before<Item, Group = unknown>(
  given: Iterable<readonly [earlier: Item, later: Item]>,
): Rule<Item, Group> {
  const pairs = rereadable(given);
  return term("before", (context) => {
    const indices = listsIn(context, pairs, "[earlier, later]", 2).map((pair) => pair.map(context.indexOf));
    const looped = indices.find(([earlier, later]) => earlier === later);
    if (looped) context.refuse(`${context.label(looped[0])} cannot come before itself`);
    return [context.table("before", indices.flat())];
  });
}

export const pairsIn = ({ numbers }: Table): [number, number][] => rowsIn(numbers, 2) as [number, number][];

/** The items in an order that keeps the pairs. It lacks those of a cycle, and all that must follow one. */
export function inOrderOfRules(data: PlanData): number[] {
  const { items } = data;
  const pairs = rulesOfKind(data, "before").flatMap(pairsIn);
  const { rows, partners, isFirst } = adjacencyOf(items, pairs);
  const waits = new Int32Array(items);
  for (const [, later] of pairs) waits[later]++;
  const served = [...waits.keys()].filter((item) => waits[item] === 0);
  for (const item of served)
    for (let k = rows[item]; k < rows[item + 1]; k++)
      if (isFirst[k] && --waits[partners[k]] === 0) served.push(partners[k]);
  return served;
}

export const BEFORE: TermKind = {
  needs: "order",
  breaches(table, groups, { items }, { reloads }) {
    const groupOf = groupByItem(groups, items);
    const ranks = new Map(groups.flat().map((item, rank) => [item, rank]));
    const trips = new Map<number, number>();
    let trip = 0;
    for (const item of groups.flat()) {
      trip += Number(reloads.has(item));
      trips.set(item, trip);
    }
    return pairsIn(table)
      .filter(
        ([a, b]) =>
          groupOf[a] !== groupOf[b] || trips.get(a) !== trips.get(b) || (ranks.get(a) ?? 0) > (ranks.get(b) ?? 0),
      )
      .map((pair) => ({ by: 1, items: pair }));
  },
  updates(table, { items }) {
    const { rows, partners, isFirst } = adjacencyOf(items, pairsIn(table));
    return [{ code: UpdateCode.Precedence, parts: [rows, partners, isFirst, [Number(table.isRule)]] }];
  },
  joinedPairs: pairsIn,
  refuseImpossible(table, facts) {
    const { data, labels, refuse } = facts;
    TOGETHER.refuseImpossible?.(table, facts);
    const pins = rulesOfKind(data, "pinned").flatMap(pinsIn);
    const pairs = rulesOfKind(data, "before").flatMap(pairsIn);
    const served = new Set(inOrderOfRules(data));
    const unusable = facts.clusters.filter((cluster) => cluster.some((item) => !served.has(item))).flat();
    const mayStayOut = !facts.mustUseSome(unusable) && !pins.some(([, item]) => unusable.includes(item));
    if (mayStayOut && !usesAll(data)) return;
    try {
      checkRules(data.items, new Pins(data.items, pins), pairs, (item) => labels([item]));
    } catch (error) {
      refuse(messageOf(error));
    }
  },
};
