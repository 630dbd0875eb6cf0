import { type Groups, sumOf } from "../data.ts";
import { anyNegative, checkFunction, type Cost, groupByItem, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: that of each item that is unused. `null` or `Infinity` says that it must be used. Any number of items may then be left out. */
export function skipped<Item, Group = unknown>(cost: (item: Item) => number | null): Cost<Item, Group> {
  return term("skipped", (context) => {
    checkFunction(context, cost, "item");
    const answers = context.items.map((item) => cost(item));
    const required = answers.map((answer) => Number(answer === null || answer === Infinity));
    const costs = answers.map((answer, item) =>
      required[item] ? 0 : context.finite(answer, () => context.label(item)),
    );
    return [
      context.table("skipped", costs),
      ...(required.includes(1) ? [{ ...context.table("required", required), isRule: true }] : []),
    ];
  });
}

function unusedOf(groups: Groups, items: number): number[] {
  const groupOf = groupByItem(groups, items);
  return [...groupOf.keys()].filter((item) => groupOf[item] < 0);
}

export const SKIPPED: TermKind = {
  value: ({ numbers }, groups, { items }) => sumOf(unusedOf(groups, items), (item) => numbers[item]),
  // The search takes it for a reward of the items in use, less their sum.
  updates: ({ numbers }) => [
    { code: UpdateCode.ByGroup, parts: [[1], numbers, [-sumOf(numbers, Number)]], factor: -1, isSigned: true },
  ],
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};

export const REQUIRED: TermKind = {
  breaches: ({ numbers }, groups, { items }) =>
    unusedOf(groups, items).flatMap((item) => (numbers[item] ? { by: 1, items: [item] } : [])),
  updates: ({ numbers }) => [{ code: UpdateCode.ByGroup, parts: [[0], numbers, [0]] }],
  refuseImpossible({ numbers }, { data, refuse }) {
    const [needed, usable] = [sumOf(numbers, Number), data.items - data.least[data.groups]];
    if (needed > usable) refuse(`${needed} items must be used, and at most ${usable} can be`);
  },
};
