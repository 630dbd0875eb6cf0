import { messageOf } from "../../core/errors.ts";
import { Pins } from "../../spaces/rules/constraints.ts";
import { checkRules } from "../../spaces/rules/precedence.ts";
import { type Table, usesAll } from "../data.ts";
import { groupByItem, listsIn, rereadable, type Rule, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { adjacencyOf, rowsIn } from "./adjacency.ts";
import { pinsIn } from "./pinned.ts";
import { TOGETHER } from "./together.ts";

/** A rule: the items of a pair are in one group, the first earlier, or are both unused. */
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

const pairsIn = ({ numbers }: Table): [number, number][] => rowsIn(numbers, 2) as [number, number][];

/** Those that no order can serve: the items of a cycle, and all that must follow one. */
function itemsBehindCycles(items: number, pairs: readonly [number, number][]): Set<number> {
  const { rows, partners, isFirst } = adjacencyOf(items, pairs);
  const waits = new Int32Array(items);
  for (const [, later] of pairs) waits[later]++;
  const served = [...waits.keys()].filter((item) => waits[item] === 0);
  for (const item of served)
    for (let k = rows[item]; k < rows[item + 1]; k++)
      if (isFirst[k] && --waits[partners[k]] === 0) served.push(partners[k]);
  return new Set([...waits.keys()].filter((item) => waits[item] > 0));
}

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
  joinedPairs: pairsIn,
  refuseImpossible(table, facts) {
    const { data, labels, refuse } = facts;
    TOGETHER.refuseImpossible?.(table, facts);
    const pins = data.tables.filter(({ kind }) => kind === "pinned").flatMap(pinsIn);
    const pairs = data.tables.filter(({ kind }) => kind === "before").flatMap(pairsIn);
    const stuck = itemsBehindCycles(data.items, pairs);
    const unusable = facts.clusters.filter((cluster) => cluster.some((item) => stuck.has(item))).flat();
    const mayStayOut = unusable.length <= data.most[data.groups] && !pins.some(([, item]) => unusable.includes(item));
    if (mayStayOut && !usesAll(data)) return;
    try {
      checkRules(data.items, new Pins(data.items, pins), pairs, (item) => labels([item]));
    } catch (error) {
      refuse(messageOf(error));
    }
  },
};
