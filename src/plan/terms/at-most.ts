import { InputError, quote } from "../../core/errors.ts";
import type { OfGroup, PlanData, Table, TermName } from "../data.ts";
import { roundingAt } from "../numbers.portable.ts";
import {
  type Cost,
  kindOfTerm,
  meanSize,
  type Rule,
  type Stated,
  tablesOf,
  termAround,
  type TermKind,
  type Unstated,
} from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

const SHARED_OUT = [
  "travel",
  "workingTime",
  "tardiness",
  "assignment",
  "affinity",
  "reward",
  "groupsUsed",
  "eachGroup",
];

/** A rule: no group's share of a cost passes its limit. */
export function atMost<Item, Group = Unstated>(
  cost: Cost<Item, Group>,
  limit: OfGroup<Group, number>,
): Rule<Item, Stated<Group>> {
  const kind = kindOfTerm(cost);
  if (!kind || !SHARED_OUT.includes(kind))
    throw new InputError(
      `atMost takes a cost of which each group has its share (${SHARED_OUT.join(", ")}), not ${kind ?? quote(cost)}`,
    );
  return termAround<Item, Group>("atMost", cost, function* (context) {
    const [inner, ...rules] = yield* tablesOf(cost, {
      ...context,
      isRule: false,
      table: (...given) => ({ ...context.table(...given), isRule: false }),
    });
    return [{ ...context.table("atMost", context.perGroup(limit, "limit", true)), inner }, ...rules];
  }) as Rule<Item, Stated<Group>>;
}

/** A difference of two times is only as exact as they are. */
export function roundingOfLimit(limit: number, { clock, vehicles }: PlanData, group: number): number {
  const { start, end } = vehicles[group];
  return roundingAt(Math.abs(limit) + (clock ? 4 * Math.abs(end < Infinity ? end : start) : 0));
}

export function limiting(kindCalled: (name: TermName) => TermKind): TermKind {
  const innerOf = ({ inner }: Table): [Table, TermKind] => [inner as Table, kindCalled((inner as Table).kind)];
  return {
    breaches(table, groups, data, course) {
      const [inner, { shares }] = innerOf(table);
      return (shares?.(inner, groups, data, course) ?? []).flatMap((share, group) => {
        const by = inner.weight * share - table.numbers[group];
        return by > 2 * roundingOfLimit(table.numbers[group], data, group) ? { by, items: groups[group] } : [];
      });
    },
    updates(table, data) {
      const [inner, kind] = innerOf(table);
      const [update] = kind.updates(inner, data);
      const limits = table.numbers.map((limit, group) => limit + roundingOfLimit(limit, data, group));
      const rates = limits.map(() => inner.weight * (update.factor ?? 1));
      const unit = meanSize(table.numbers.filter(Number.isFinite)) / 10;
      return [
        {
          code: UpdateCode.Rated,
          inner: { ...update, isSigned: update.isSigned || rates[0] < 0 },
          parts: [rates, limits],
          unit,
        },
      ];
    },
    ofGroup: (table, group) => [table.numbers[group]],
  };
}
