import type { Groups, PlanData } from "../data.ts";
import { type Cost, term, type TermKind } from "../term.ts";
import { scheduleOf } from "../times.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: the time at which the last group is done, or back, less the clock's start. */
export function makespan<Item, Group = unknown>(): Cost<Item, Group> {
  return term("makespan", (context) => [context.table("makespan", [])]);
}

function longestSpan(groups: Groups, data: PlanData): number {
  return Math.max(...groups.map((members, group) => scheduleOf(data, members, group).end)) - (data.clock?.start ?? 0);
}

export const MAKESPAN: TermKind = {
  needs: "clock",
  value: (_, groups, data) => longestSpan(groups, data),
  updates(_, data, start) {
    // Among equal spans, the guide weighs a unit of time in all groups as much as one of the makespan.
    const factor = 1 / (2 * data.groups * (longestSpan(start, data) || 1));
    const guide = data.groups > 1 ? [{ code: UpdateCode.SquaredSpans, parts: [], factor, isGuide: true }] : [];
    return [{ code: UpdateCode.LongestSpan, parts: [], isSigned: true }, ...guide];
  },
  isNeverNegative: () => true,
};
