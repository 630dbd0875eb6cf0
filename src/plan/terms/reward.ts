import { sumOf } from "../data.ts";
import { type Cost, term, type TermKind } from "../term.ts";
import { UpdateCode } from "../updates/index.portable.ts";

/** A cost: minus the worth of each item that is used. */
export function reward<Item, Group = unknown>(worth: (item: Item) => number): Cost<Item, Group> {
  return term("reward", (context) => [context.table("reward", context.perItem(worth))]);
}

export const REWARD: TermKind = {
  shares: ({ numbers }, groups) => groups.map((members) => -sumOf(members, (item) => numbers[item])),
  updates: ({ numbers }) => [{ code: UpdateCode.ByGroup, parts: [[1], numbers, [0]], factor: -1, isSigned: true }],
};
