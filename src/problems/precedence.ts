import { InputError } from "../base/errors.ts";
import { RuleData } from "../portable/layouts.ts";
import { Repair } from "../portable/repair.ts";
import { Rules } from "../portable/rules.ts";
import { byNumber, type Labeller, type Pairs, type Pins } from "./constraints.ts";
import { inverseOf } from "./permutation.ts";

function listed(items: readonly number[], label: Labeller): string {
  return items.slice(0, 8).map(label).join(", ") + (items.length > 8 ? " and more" : "");
}

/** The items so that each comes before those that must follow it. A circle among the pairs is refused. */
function sorted(n: number, before: Pairs, label: Labeller): number[] {
  const earlier = Array.from({ length: n }, (): number[] => []);
  const later = earlier.map((): number[] => []);
  for (const [first, second] of before) {
    earlier[second].push(first);
    later[first].push(second);
  }
  const waits = earlier.map(({ length }) => length);
  const order = [...waits.keys()].filter((item) => waits[item] === 0);
  for (const item of order) for (const next of later[item]) if (--waits[next] === 0) order.push(next);
  if (order.length === n) return order;
  const trail = new Set<number>();
  let item = waits.findIndex((count) => count > 0);
  for (; !trail.has(item); item = earlier[item].find((other) => waits[other] > 0) ?? item) trail.add(item);
  const circle = [...trail].slice([...trail].indexOf(item)).reverse();
  throw new InputError(
    `the before pairs contradict each other: ${[item, ...circle].slice(0, 12).map(label).join(" before ")}`,
  );
}

/** The rules as portable/rules.ts reads them. The pairs must come by the rising rank of their earlier items. */
export function ruleData(n: number, pairs: Pairs, pinned: Pairs): Float64Array {
  const data = new Float64Array(RuleData.Pairs + 2 * (pairs.length + pinned.length));
  const held = new Set(pinned.map(([position]) => position));
  const runCount = [-1, ...held].filter((position) => position + 1 < n && !held.has(position + 1)).length;
  data.set([n, pairs.length, pinned.length, runCount]);
  [...pairs, ...pinned].forEach((pair, k) => data.set(pair, RuleData.Pairs + 2 * k));
  return data;
}

export function repairOf(data: Float64Array): Repair {
  const memory: Memory = { ints: (length) => new Int32Array(length) };
  return new Repair(new Rules(data, memory), memory);
}

/** Refuses rules that contradict each other. Gives an order that keeps them, and the repair that makes any order do so. */
export function checkRules(
  n: number,
  pins: Pins,
  before: Pairs,
  label = byNumber,
): { order: Int32Array; repair: Repair } {
  const { positionOf } = pins;
  const order = Int32Array.from(sorted(n, before, label));
  const ranks = inverseOf(order);
  for (const [first, second] of before) {
    if ((positionOf.get(first) ?? -1) > (positionOf.get(second) ?? n))
      throw new InputError(`${label(first)} must come before ${label(second)}, but is pinned after it`);
  }
  const pairs = [...before].sort(([a], [b]) => ranks[a] - ranks[b]);
  const repair = repairOf(
    ruleData(
      n,
      pairs,
      Array.from(positionOf, ([item, position]) => [position, item]),
    ),
  );
  const slot = repair.apply(order);
  if (slot < 0) return { order, repair };
  const stuck = Array.from(repair.line.subarray(slot, pins.freeItems.length)).filter(
    (item) => repair.deadlines[item] <= repair.due,
  );
  const pinned = before.flatMap((pair) =>
    pair.some((item) => !positionOf.has(item)) ? pair.filter((item) => positionOf.has(item)) : [],
  );
  throw new InputError(
    `the before pairs leave no room for ${listed(
      stuck.sort((a, b) => a - b),
      label,
    )} around the pinned ${listed([...new Set(pinned)], label)}`,
  );
}
