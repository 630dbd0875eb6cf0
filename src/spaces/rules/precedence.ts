import { InputError } from "../../core/errors.ts";
import { inverseOf } from "../permutation.ts";
import { byNumber, type Labeller, listed, type Pairs, type Pins } from "./constraints.ts";
import { RuleData } from "./layout.portable.ts";
import { Repair } from "./repair.portable.ts";
import { Partners, Rules } from "./rules.portable.ts";

const MEMORY: Memory = { ints: (length) => new Int32Array(length) };

/** The items so that each comes before those that must follow it. A circle among the pairs is refused. */
function sorted(n: number, before: Pairs, label: Labeller): Int32Array {
  const data = ruleData(n, before, []);
  const [later, earlier] = [0, 1].map((side) => new Partners(data, side, MEMORY));
  const waits = new Int32Array(n).map((_, item) => earlier.first[item + 1] - earlier.first[item]);
  const order = new Int32Array(n);
  let count = 0;
  for (let item = 0; item < n; item++) if (waits[item] === 0) order[count++] = item;
  for (let at = 0; at < count; at++) {
    // Partners stand in the reverse order of their pairs.
    for (let k = later.first[order[at] + 1] - 1; k >= later.first[order[at]]; k--)
      if (--waits[later.items[k]] === 0) order[count++] = later.items[k];
  }
  if (count === n) return order;

  const waitedFor = (item: number): number =>
    earlier.items.subarray(earlier.first[item], earlier.first[item + 1]).findLast((other) => waits[other] > 0) ?? item;
  const trail = new Set<number>();
  let item = waits.findIndex((count) => count > 0);
  for (; !trail.has(item); item = waitedFor(item)) trail.add(item);
  const circle = [...trail].slice([...trail].indexOf(item)).reverse();
  throw new InputError(
    `the before pairs contradict each other: ${[item, ...circle].slice(0, 12).map(label).join(" before ")}`,
  );
}

/** The rules as spaces/rules/rules.portable.ts reads them. The pairs must come by the rising rank of their earlier items. */
export function ruleData(n: number, pairs: Pairs, pinned: Pairs): Float64Array {
  const data = new Float64Array(RuleData.Pairs + 2 * (pairs.length + pinned.length));
  const held = new Set(pinned.map(([position]) => position));
  const runCount = [-1, ...held].filter((position) => position + 1 < n && !held.has(position + 1)).length;
  data.set([n, pairs.length, pinned.length, runCount]);
  pairs.concat(pinned).forEach((pair, k) => {
    data[RuleData.Pairs + 2 * k] = pair[0];
    data[RuleData.Pairs + 2 * k + 1] = pair[1];
  });
  return data;
}

export function repairOf(data: Float64Array): Repair {
  return new Repair(new Rules(data, MEMORY), MEMORY);
}

/** The repair that makes any order keep some rules. `order` must keep their pairs. */
export function repairFor(order: Int32Array, { positionOf }: Pins, before: Pairs): Repair {
  const ranks = inverseOf(order);
  const pairs = [...before].sort((a, b) => ranks[a[0]] - ranks[b[0]]);
  return repairOf(
    ruleData(
      order.length,
      pairs,
      Array.from(positionOf, ([item, position]) => [position, item]),
    ),
  );
}

/** Refuses rules that contradict each other. Returns an order that keeps them. */
export function checkRules(n: number, pins: Pins, before: Pairs, label = byNumber): Int32Array {
  const { positionOf } = pins;
  const order = sorted(n, before, label);
  if (positionOf.size === 0) return order;
  for (const [first, second] of before) {
    if ((positionOf.get(first) ?? -1) > (positionOf.get(second) ?? n))
      throw new InputError(`${label(first)} must come before ${label(second)}, but is pinned after it`);
  }
  const repair = repairFor(order, pins, before);
  const slot = repair.apply(order);
  if (slot < 0) return order;

  const placed = new Set(repair.placed.subarray(0, slot));
  const stuck = pins.freeItems.filter((item) => !placed.has(item) && repair.deadlines[item] <= repair.due);
  const pinned = before.flatMap((pair) =>
    pair.some((item) => !positionOf.has(item)) ? pair.filter((item) => positionOf.has(item)) : [],
  );
  throw new InputError(
    `the before pairs leave no room for ${listed(stuck, label)} around the pinned ${listed([...new Set(pinned)], label)}`,
  );
}
