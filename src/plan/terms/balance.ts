import { quote } from "../../core/errors.ts";
import { sumOf, usesAll } from "../data.ts";
import { checkFunction, type Term, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: over the groups, (the total − the mean total)². Where the answers are text or truth values, the same for the count of each. */
export function balance<Item, Group = number>(amount: (item: Item) => number | string | boolean): Term<Item, Group> {
  return term("balance", (context) => {
    checkFunction(context, amount);
    const answers = context.items.map((item) => amount(item));
    const isClass = (answer: unknown): boolean => typeof answer === "string" || typeof answer === "boolean";
    const classes = new Map((isClass(answers[0]) ? [...new Set(answers)] : []).map((answer, index) => [answer, index]));
    const amounts = answers.map((answer, item) => {
      if (classes.size === 0) return context.finite(answer, () => context.label(item));
      return isClass(answer)
        ? 1
        : context.refuse(`it got ${quote(answer)} for ${context.label(item)}, but text for ${context.label(0)}`);
    });
    // The number of classes, each item's class, and each item's amount.
    return [
      context.table("balance", [
        Math.max(1, classes.size),
        ...answers.map((answer) => classes.get(answer) ?? 0),
        ...amounts,
      ]),
    ];
  });
}

export const BALANCE: TermKind = {
  value({ numbers }, groups, { items }) {
    const totals = groups.map(() => new Float64Array(numbers[0]));
    for (const [group, members] of groups.entries())
      for (const item of members) totals[group][numbers[1 + item]] += numbers[1 + items + item];
    return sumOf(totals[0].keys(), (kind) => {
      const mean = sumOf(totals, (own) => own[kind]) / groups.length;
      return sumOf(totals, (own) => (own[kind] - mean) * (own[kind] - mean));
    });
  },
  updates: ({ numbers }, data) => [{ code: UpdateCode.Balance, parts: [numbers], isSigned: !usesAll(data) }],
  isNeverNegative: () => true,
};
