import { checkList } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import type { Stages } from "../core/stages.ts";
import { checkEnds } from "../problems/tsp/checks.ts";
import { LEAST_STAGED } from "../solver/solve-with.ts";
import { inverseOf } from "../spaces/permutation.ts";
import { copyPairs, type Labeller, Pins } from "../spaces/rules/constraints.ts";
import { checkRules } from "../spaces/rules/precedence.ts";
import { type Arrangement, indicesByItem, nameOf } from "./arrangement.ts";

/** By the items' indices. A fixed end is a pin. */
export interface Rules {
  pinned: number[][];
  before: number[][];
}

export function keepsRules(solution: number[], { pinned, before }: Rules): boolean {
  const places = inverseOf(solution);
  return (
    pinned.every(([position, item]) => places[item] === position) &&
    before.every(([earlier, later]) => places[earlier] < places[later])
  );
}

export function* constraintsOf<Item>(items: readonly Item[], how: Arrangement<Item>): Stages<Rules> {
  const n = items.length;
  const label: Labeller = (index) =>
    nameOf(items[index]) === undefined ? `items[${index}]` : quote(nameOf(items[index]));
  let indices: Map<unknown, number[]> | undefined;
  const indexOf = (role: string, item: unknown): number => {
    indices ??= indicesByItem(items);
    const [index = -1, again] = indices.get(item) ?? [];
    if (index < 0)
      throw new InputError(
        `${role} has ${quote(nameOf(item) ?? item)}, which is not one of the items: give the item itself`,
      );
    if (again !== undefined) throw new InputError(`${role} has ${label(index)}, which is among the items twice`);
    return index;
  };
  const pairsOf = (role: "pinned" | "before"): number[][] => {
    const toIndex = (item: unknown, side: number): unknown =>
      role === "pinned" && side === 0 ? item : indexOf(role, item);
    return copyPairs(
      role,
      Array.from(checkList(role, how[role] ?? []), (pair) => Array.from(checkList(`each of ${role}`, pair), toIndex)),
      n,
    );
  };
  const [pinned, before] = [pairsOf("pinned"), pairsOf("before")];
  const [first, last] = (["first", "last"] as const).map((end) =>
    how[end] === undefined ? undefined : indexOf(end, how[end]),
  );
  if (first !== undefined && first === last && n > 1)
    throw new InputError(
      `first and last are both ${label(first)}: for a round trip, give first alone and leave open off`,
    );
  checkEnds(before, [first, last], label);
  if (first !== undefined) pinned.push([0, first]);
  if (last !== undefined) pinned.push([n - 1, last]);
  const isLong = n >= LEAST_STAGED && pinned.length + before.length > 0;
  if (isLong) yield;
  // The problem would refuse a contradiction too, but knows the items only by their numbers.
  const pins = pinned.length + before.length > 0 ? new Pins(n, pinned, label) : undefined;
  if (pins && before.length > 0) checkRules(n, pins, before, label);
  if (isLong) yield;
  return { pinned, before };
}
