import { checkFunction, type Cost, listsIn, rereadable, tabulateRows, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";
import { PairBuilder, visitPairs } from "./pairs.ts";

type Likes<Item> = ((a: Item, b: Item) => number) | Iterable<readonly [a: Item, b: Item, weight: number]>;

/** A cost: minus the liking of each pair in one group. A function is asked both ways, and the mean counts; a list's repeats add up. */
export function affinity<Item, Group = unknown>(given: Likes<Item>): Cost<Item, Group> {
  const likes = rereadable(given);
  return term("affinity", function* (context) {
    const { items, label, finite, only } = context;
    const pairs = new PairBuilder(items.length);
    const checked = (a: number, b: number, answer: number): number =>
      Number.isFinite(answer) ? answer : finite(answer, () => `${label(a)} and ${label(b)}`);
    if (typeof likes === "function") {
      checkFunction(context, likes, "a", "b");
      const ask = (a: number, b: number): number => checked(a, b, likes(items[a], items[b]));
      yield* tabulateRows(items.length, items.length, (a) => {
        const add = (b: number): void => pairs.add(a, b, (ask(a, b) + ask(b, a)) / 2);
        if (only) only.groups[only.groupOf[a]]?.filter((b) => b > a).forEach(add);
        else for (let b = a + 1; b < items.length; b++) add(b);
      });
    } else {
      for (const [first, second, weight] of listsIn(context, likes, "[a, b, weight]", 3)) {
        const [a, b] = [context.indexOf(first), context.indexOf(second)];
        if (a === b) context.refuse(`${label(a)} is paired with itself`);
        pairs.add(a, b, checked(a, b, weight));
      }
    }
    return [context.table("affinity", pairs.finish())];
  });
}

export const AFFINITY: TermKind = {
  shares: (table, groups, { items }) =>
    groups.map((members) => {
      let sum = 0;
      visitPairs(table, items, members, (_a, _b, liking) => {
        sum -= liking;
      });
      return sum;
    }),
  updates: ({ numbers }) => [{ code: UpdateCode.SharedPairs, parts: [numbers], factor: -1, isSigned: true }],
};
