import { quote } from "../../core/errors.ts";
import { checkFunction, type Rule, type Stated, type TermKind, termOfGroups, type Unstated } from "../term.ts";
import { ASSIGNMENT, tabulateByGroup } from "./assignment.ts";

/** A rule: each item is in a group for which this is true. */
export function allowed<Item, Group = Unstated>(may: (item: Item, group: Group) => boolean): Rule<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("allowed", function* (context) {
    const { items, groups } = context;
    checkFunction(context, may, "item", "group");
    const isBarred = (item: number, group: number): number => {
      const answer: unknown = may(items[item], groups[group]);
      if (typeof answer === "boolean") return Number(!answer);
      return context.refuse(
        `it got ${quote(answer)} for ${context.label(item)} in ${context.groupLabel(group)}, where true or false is due`,
      );
    };
    return [context.table("allowed", yield* tabulateByGroup(context, isBarred))];
  });
}

export const ALLOWED: TermKind = {
  breaches: ({ numbers }, groups) =>
    groups.flatMap((members, group) =>
      members.filter((item) => numbers[item * groups.length + group] > 0).map((item) => ({ by: 1, items: [item] })),
    ),
  updates: ASSIGNMENT.updates,
  ofGroup: ASSIGNMENT.ofGroup,
  whyBarred: ({ numbers }, item, group, { groups }) => numbers[item * groups + group] > 0 && "is not allowed",
  refuseImpossible({ numbers }, { data, clusters, labels, refuse, mustUseSome }) {
    const { groups } = data;
    const mayJoin = (cluster: readonly number[], group: number): boolean =>
      cluster.length <= data.most[group] && cluster.every((item) => numbers[item * groups + group] === 0);
    const barred = clusters
      .filter((cluster) => !data.most.some((_, group) => group < groups && mayJoin(cluster, group)))
      .flat();
    if (mustUseSome(barred))
      refuse(
        `no group is allowed for ${labels(barred)}${clusters.length < data.items ? ", with those who must share it" : ""}`,
      );
  },
};
