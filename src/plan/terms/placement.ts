import { sumOf } from "../data.ts";
import { anyNegative, checkFunction, columnsOf, type Cost, tabulateRows, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: that of each item at its position, from 0. For one group only. */
export function placement<Item, Group = unknown>(cost: (item: Item, position: number) => number): Cost<Item, Group> {
  return term("placement", function* (context) {
    const {
      items,
      most: [width],
      finite,
      label,
    } = context;
    checkFunction(context, cost, "item", "position");
    const numbers = new Float64Array(items.length * width);
    yield* tabulateRows(items.length, width, (item) => {
      const [start, end] = columnsOf(width, context.only?.positionOf[item]);
      for (let at = start; at < end; at++)
        numbers[item * width + at] = finite(cost(items[item], at), () => `${label(item)} at position ${at}`);
    });
    return [context.table("placement", numbers)];
  });
}

export const PLACEMENT: TermKind = {
  needs: "one group",
  value: ({ numbers }, [members], { most: [width] }) =>
    sumOf(members.slice(0, width).entries(), ([at, item]) => numbers[item * width + at]),
  updates: ({ numbers }) => [{ code: UpdateCode.ByPosition, parts: [numbers], isSigned: anyNegative(numbers) }],
  isNeverNegative: ({ numbers }) => !anyNegative(numbers),
};
