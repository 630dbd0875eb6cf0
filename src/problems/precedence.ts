import { InputError } from "../base/errors.ts";
import { byNumber, type Labeller, type Pairs, type Pins } from "./constraints.ts";

/** Makes an order of the free items satisfy all pairs. One that does already stays as it is. */
export type Repair = (order: ArrayLike<number>) => number[];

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

/**
 * Fills the free positions from the left, each with the first item of the order whose turn has come. A pinned item
 * gives those before it a deadline; when some deadline has no slack left, only items due by then may go. That is
 * scheduling by earliest deadline, which gets stuck only if no order satisfies the pairs and the pins.
 */
export function repairFor(n: number, pins: Pins, before: Pairs, label = byNumber): Repair {
  const { freeItems, freePositions, positionOf } = pins;
  const size = freeItems.length;
  const numberOf = new Map(freeItems.map((item, number) => [item, number]));
  const slotsBefore = (position: number): number => freePositions.filter((free) => free < position).length;
  const opens = new Int32Array(size);
  const deadlines = new Int32Array(size).fill(size - 1);
  const waits = new Int32Array(size);
  const followers = freeItems.map((): number[] => []);
  const ranks = new Map(sorted(n, before, label).map((item, rank) => [item, rank]));
  // From the last pair back, so that each deadline is final before it is handed on.
  for (const [first, second] of [...before].sort((a, b) => (ranks.get(b[0]) ?? 0) - (ranks.get(a[0]) ?? 0))) {
    const [a = -1, b = -1] = [numberOf.get(first), numberOf.get(second)];
    const [from = -1, to = n] = [positionOf.get(first), positionOf.get(second)];
    if (from > to) throw new InputError(`${label(first)} must come before ${label(second)}, but is pinned after it`);
    if (a >= 0) deadlines[a] = Math.min(deadlines[a], (b >= 0 ? deadlines[b] : slotsBefore(to)) - 1);
    else if (b >= 0) opens[b] = Math.max(opens[b], slotsBefore(from));
    if (a < 0 || b < 0) continue;
    followers[a].push(b);
    waits[b]++;
  }
  // Without pins, any item whose turn has come will do.
  const dates = positionOf.size > 0 ? [...new Set(deadlines)].sort((a, b) => a - b) : [];
  const slacks = dates.map((date) => date + 1 - deadlines.filter((deadline) => deadline <= date).length);

  const repair: Repair = (order) => {
    const [waiting, slack, left] = [waits.slice(), [...slacks], Array.from(order)];
    for (let slot = 0; slot < size; slot++) {
      const due = dates.find((date, k) => slack[k] < 0 || (date >= slot && slack[k] === 0)) ?? size;
      let at = slot;
      while (at < size && (waiting[left[at]] > 0 || opens[left[at]] > slot || deadlines[left[at]] > due)) at++;
      if (at === size || slack.some((room) => room < 0)) {
        const stuck = left
          .slice(slot)
          .filter((number) => deadlines[number] <= due)
          .map((number) => freeItems[number]);
        const pinned = before.flatMap((pair) =>
          pair.some((item) => !positionOf.has(item)) ? pair.filter((item) => positionOf.has(item)) : [],
        );
        throw new InputError(
          `the before pairs leave no room for ${listed(stuck, label)} around the pinned ${listed([...new Set(pinned)], label)}`,
        );
      }
      const number = left[at];
      left.copyWithin(slot + 1, slot, at)[slot] = number;
      for (const follower of followers[number]) waiting[follower]--;
      dates.forEach((date, k) => {
        slack[k] -= Number(date >= slot && date < deadlines[number]);
      });
    }
    return left;
  };
  repair([...freeItems.keys()]);
  return repair;
}
