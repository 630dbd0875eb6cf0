import type { PlanData } from "../data.ts";
import { type Cost, meanSize, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: the time at which the last group is done, or back, less the earliest start. */
export function makespan<Item, Group = unknown>(): Cost<Item, Group> {
  return term("makespan", (context) => [context.table("makespan", [])]);
}

/** Roughly what a plan takes that is not yet good. */
function usualSpan({ clock, items, groups }: PlanData): number {
  if (!clock) return 1;
  const perItem = meanSize(clock.durations) + (clock.travel.length > 0 ? meanSize(clock.travel) : 0);
  return Math.max((perItem * items) / groups, ...clock.earliest.map((time) => time - clock.start)) || 1;
}

export const MAKESPAN: TermKind = {
  needs: "clock",
  value: (_, groups, { clock }, { routes }) =>
    Math.max(
      0,
      ...routes.filter((_route, group) => groups[group].length > 0).map(({ done }) => done - (clock?.start ?? 0)),
    ),
  updates(_, data) {
    const inner = { code: UpdateCode.Span, parts: [] };
    // Among equal spans, the guide weighs a unit of time in all groups as much as one of the makespan.
    const guide = {
      code: UpdateCode.Squared,
      inner,
      parts: [],
      factor: 1 / (2 * data.groups * usualSpan(data)),
      isGuide: true,
    };
    return [{ code: UpdateCode.Greatest, inner, parts: [], isSigned: true }, ...(data.groups > 1 ? [guide] : [])];
  },
  isNeverNegative: () => true,
};
