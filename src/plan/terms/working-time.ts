import { type OfGroup, sumOf } from "../data.ts";
import { type Cost, type Stated, term, type TermKind, termOfGroups, type Unstated } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { rateOf, ratesOf } from "./travel.ts";

/** A cost: the time from setting out to being done, times each group's rate. */
export function workingTime<Item, Group = Unstated>(rate?: OfGroup<Group, number>): Cost<Item, Stated<Group>> {
  return termOfGroups<Item, Group>("workingTime", (context) => [
    { ...context.table("workingTime", []), rates: ratesOf(context, rate) },
  ]);
}

/** A cost: the standard deviation of the working times of the groups in use. */
export function evenTime<Item, Group = unknown>(): Cost<Item, Group> {
  return term("evenTime", (context) => [context.table("evenTime", [])]);
}

const inner = { code: UpdateCode.WorkingTime, parts: [] };

export const WORKING_TIME: TermKind = {
  needs: "clock",
  shares: (table, _groups, _data, { routes }) =>
    routes.map(({ depart, done }, group) => rateOf(table, group) * (done - depart)),
  updates: ({ rates }) => [
    rates ? { code: UpdateCode.Rated, inner, parts: [rates, rates.map(() => -Infinity)] } : inner,
  ],
  ofGroup: (table, group) => [rateOf(table, group)],
  isNeverNegative: () => true,
};

export const EVEN_TIME: TermKind = {
  needs: "clock",
  value(_table, _groups, _data, { routes }) {
    const times = routes.flatMap(({ depart, done, steps }) => (steps.length > 0 ? done - depart : []));
    const mean = sumOf(times, Number) / times.length;
    return Math.sqrt(sumOf(times, (time) => (time - mean) * (time - mean)) / (times.length || 1));
  },
  updates: () => [{ code: UpdateCode.Deviation, inner, parts: [], isSigned: true }],
  isNeverNegative: () => true,
};
