import { quote } from "../../core/errors.ts";
import { excessOver, type PlanData, type Table, tablesOfKind } from "../data.ts";
import { checkFunction, type Context, cureForDate, type Rule, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { rowsIn } from "./adjacency.ts";

type Window = readonly (number | null | undefined)[];

function checkWindow<Item, Group>(answer: unknown, index: number, { label, refuse }: Context<Item, Group>): number[] {
  const [earliest, latest] = Array.isArray(answer) ? [answer[0] ?? -Infinity, answer[1] ?? Infinity] : [];
  const isPair =
    Array.isArray(answer) && answer.length === 2 && typeof earliest === "number" && typeof latest === "number";
  if (!(isPair && earliest < Infinity && latest > -Infinity))
    refuse(
      `it got ${Array.isArray(answer) ? `[${answer.slice(0, 3).map(quote).join(", ")}]` : quote(answer)} for ${label(index)}, where [earliest, latest], a list of those or null is due${cureForDate(answer, earliest, latest)}`,
    );
  if (earliest > latest) refuse(`the window of ${label(index)} closes at ${latest}, before it opens at ${earliest}`);
  return [earliest, latest];
}

/** A rule: each item starts within `[earliest, latest]`, or one of several such, or has `null` or `undefined` for no window. Waiting is free. */
export function windows<Item, Group = unknown>(
  window: (item: Item) => Window | readonly Window[] | null | undefined,
): Rule<Item, Group> {
  return term("windows", (context) => {
    const { items, clock, isRule } = context;
    checkFunction(context, window, "item");
    const [opens, closes, gaps]: number[][] = [[], [], []];
    for (const [index, item] of items.entries()) {
      const answer = window(item) ?? [null, null];
      const all = (Array.isArray(answer) && Array.isArray(answer[0]) ? answer : [answer]).map((each) =>
        checkWindow(each, index, context),
      );
      [[opens[index], closes[index]]] = all.sort((a, b) => a[0] - b[0]);
      for (const [earliest, latest] of all) {
        if (earliest > closes[index]) gaps.push(index, closes[index], earliest);
        closes[index] = Math.max(closes[index], latest);
      }
      if (!clock || !isRule) continue;
      clock.earliest[index] = Math.max(clock.earliest[index], opens[index]);
      clock.latest[index] = Math.min(clock.latest[index], closes[index]);
    }
    // When each item's last window closes; and unless the clock holds all else, when its first opens, and the gaps.
    return [context.table("windows", isRule && gaps.length === 0 ? closes : [...closes, ...opens, ...gaps])];
  });
}

/** Each as its item and its two ends. */
export const gapsIn = ({ numbers }: Table, items: number): number[][] => rowsIn(numbers.subarray(2 * items), 3);

export const wishesIn = (data: PlanData): Table[] => tablesOfKind(data, "windows").filter(({ isRule }) => !isRule);

export const WINDOWS: TermKind = {
  needs: "clock",
  /** A rule's windows are always waited for. A wish counts the distance from the nearest. */
  breaches(table, groups, { items }, { starts }) {
    const { numbers } = table;
    const offs = starts.map(
      (start, item) => excessOver(start, numbers[item]) + excessOver(numbers[items + item] ?? start, start),
    );
    for (const [item, from, to] of gapsIn(table, items))
      offs[item] += Math.min(excessOver(starts[item], from), excessOver(to, starts[item]));
    return groups.flat().flatMap((item) => (offs[item] > 0 ? { by: offs[item], items: [item] } : []));
  },
  // The windows of all rules, the breaks and the ends of the shifts are followed as one.
  updates: (table, data) =>
    table.isRule ? [] : [{ code: UpdateCode.Overdue, parts: [[wishesIn(data).indexOf(table)]] }],
};
