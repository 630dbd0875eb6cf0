import { excessOver, type PlanData, sumOf, type Table, tablesOfKind } from "../data.ts";
import { anyNegative, checkFunction, type Cost, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: for each item, its weight (1 by default) times the time by which it finishes after it is due. `null` or `undefined` is never due. */
export function tardiness<Item, Group = unknown>(
  due: (item: Item) => number | null | undefined,
  weight: (item: Item) => number = () => 1,
): Cost<Item, Group> {
  return term("tardiness", (context) => {
    checkFunction(context, due, "item");
    const dues = context.items.map((item, index) => {
      const answer = due(item) ?? Infinity;
      return answer === Infinity ? Infinity : context.finite(answer, () => context.label(index));
    });
    return [context.table("tardiness", [...dues, ...context.perItem(weight)])];
  });
}

const weightsIn = ({ numbers }: Table): Float64Array => numbers.subarray(numbers.length / 2);

/** For each item, the time after which finishing later changes a cost. */
export function duesIn(data: PlanData): Float64Array {
  const dues = new Float64Array(data.items).fill(Infinity);
  for (const table of tablesOfKind(data, "tardiness").filter(({ weight }) => weight !== 0))
    for (const [item, weight] of weightsIn(table).entries())
      if (weight !== 0) dues[item] = Math.min(dues[item], table.numbers[item]);
  return dues;
}

export const TARDINESS: TermKind = {
  needs: "clock",
  shares: ({ numbers }, groups, { items }, { finishes }) =>
    groups.map((members) =>
      sumOf(members, (item) => numbers[items + item] * excessOver(finishes[item], numbers[item])),
    ),
  updates: (table) => [
    { code: UpdateCode.Overdue, parts: [[-1], table.numbers], isSigned: anyNegative(weightsIn(table)) },
  ],
  isNeverNegative: (table) => !anyNegative(weightsIn(table)),
};
