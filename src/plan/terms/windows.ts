import { quote } from "../../core/errors.ts";
import { excessOver } from "../data.ts";
import { checkFunction, cureForDate, type Rule, term, type TermKind } from "../term.ts";
import { scheduleOf, soonestArrivals } from "../times.ts";

/** A rule: each item starts within `[earliest, latest]`, or has `null` or `undefined` for no window. Waiting is free. */
export function windows<Item, Group = unknown>(
  window: (item: Item) => readonly (number | null | undefined)[] | null | undefined,
): Rule<Item, Group> {
  return term("windows", (context) => {
    const { items, clock, label, refuse } = context;
    checkFunction(context, window, "item");
    const closes = items.map((item, index) => {
      const answer = window(item) ?? null;
      const [earliest, latest] = [answer?.[0] ?? -Infinity, answer?.[1] ?? Infinity];
      const isPair =
        Array.isArray(answer) && answer.length === 2 && typeof earliest === "number" && typeof latest === "number";
      if (answer !== null && !(isPair && earliest < Infinity && latest > -Infinity))
        refuse(
          `it got ${Array.isArray(answer) ? `[${answer.slice(0, 3).map(quote).join(", ")}]` : quote(answer)} for ${label(index)}, where [earliest, latest] or null is due${cureForDate(answer, earliest, latest)}`,
        );
      if (earliest > latest)
        refuse(`the window of ${label(index)} closes at ${latest}, before it opens at ${earliest}`);
      if (clock) {
        clock.earliest[index] = Math.max(clock.earliest[index], earliest);
        clock.latest[index] = Math.min(clock.latest[index], latest);
      }
      return latest;
    });
    return [context.table("windows", closes)];
  });
}

export const WINDOWS: TermKind = {
  needs: "clock",
  breaches: ({ numbers }, groups, data) =>
    groups
      .flatMap((members, group) =>
        scheduleOf(data, members, group).times.map(({ start }, k) => ({
          by: excessOver(start, numbers[members[k]]),
          items: [members[k]],
        })),
      )
      .filter(({ by }) => by > 0),
  // All windows and the clock's end are followed as one.
  updates: () => [],
  refuseImpossible({ numbers }, { data, labels, refuse }) {
    const { clock, nodes, origins, groups } = data;
    if (!clock) return;
    const lateAmong = (arrival: (item: number) => number): number[] =>
      [...numbers.keys()].filter(
        (item) => excessOver(Math.max(arrival(item), clock.earliest[item]), numbers[item]) > 0,
      );
    // A detour may be quicker than the direct leg, but that need be known only if the direct leg is too slow.
    if (lateAmong((item) => clock.start + (clock.travel[origins[0] * nodes + item] ?? 0)).length === 0) return;
    const soonest = soonestArrivals(data, clock);
    const late = lateAmong((item) => soonest[item]);
    if (late.length > data.most[groups])
      refuse(`the window of ${labels(late)} closes before anyone can arrive and start`);
  },
};
