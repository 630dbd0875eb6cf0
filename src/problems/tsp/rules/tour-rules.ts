// The rules of a tour as its search takes them: on the movable items alone, numbered in an order that keeps the rules.
import { LIMITS } from "../../../core/limits.ts";
import { type Pairs, Pins } from "../../../spaces/rules/constraints.ts";
import { checkRules, repairOf, ruleData } from "../../../spaces/rules/precedence.ts";
import { MOST_FOR_DYNAMIC_PROGRAMMING } from "../../dynamic-programming.ts";
import { pinsOfEnds, type Tour } from "../tour.ts";

export interface TourRules {
  /** The movable stops, by their numbers in the search. */
  readonly movable: number[];
  /** Empty where there are only strokes. */
  readonly data: Float64Array;
  /** Makes any order of the movable stops a solution. One that is already stays as it is. */
  repair(order: ArrayLike<number>): number[];
  /** Whether an item may come next, once those in a set of up to MOST_FOR_DYNAMIC_PROGRAMMING have come. */
  mayComeAfter(set: number, item: number): boolean;
  /** Makes the legs that no solution has as long as any, so that they leave the lists of neighbours. */
  lengthenBarredLegs(rows: readonly Float64Array[]): void;
}

const has = (set: Uint32Array, item: number): boolean => ((set[item >> 5] >>> (item & 31)) & 1) === 1;

/** The pairs that no others imply, and for each item all that must follow it. The pairs rise, and lead to higher numbers. */
function reduce(count: number, pairs: Pairs): { needed: Pairs; followers: Uint32Array[] } {
  const followers = Array.from({ length: count }, () => new Uint32Array((count + 31) >> 5));
  const needed: (readonly number[])[] = [];
  for (const [earlier, later] of [...pairs].sort(([a, b], [c, d]) => c - a || b - d)) {
    const own = followers[earlier];
    if (has(own, later)) continue;
    needed.push([earlier, later]);
    followers[later].forEach((bits, k) => {
      own[k] |= bits;
    });
    own[later >> 5] |= 1 << (later & 31);
  }
  return { needed: needed.reverse(), followers };
}

function lengthenBarred(rows: readonly Float64Array[], needed: Pairs, followers: readonly Uint32Array[]): void {
  const longest = rows.reduce(
    (most, row) => row.reduce((high, leg) => (leg > high && leg < Infinity ? leg : high), most),
    0,
  );
  const direct = new Set(needed.map(([earlier, later]) => earlier * followers.length + later));
  followers.forEach((set, earlier) => {
    for (let later = earlier + 1; later < followers.length; later++) {
      if (!has(set, later)) continue;
      rows[later][earlier] = Math.max(rows[later][earlier], longest);
      if (!direct.has(earlier * followers.length + later))
        rows[earlier][later] = Math.max(rows[earlier][later], longest);
    }
  });
}

/** Takes each stroke where its first end stands, and runs it from that end if it may. */
function repairerFor({ strokes }: Tour, count: number, data: Float64Array): TourRules["repair"] {
  const repair = data.length > 0 ? repairOf(data) : undefined;
  const [items, entered] = [new Int32Array(count), new Int32Array(count)];
  return (order) => {
    if (!strokes) items.set(order);
    entered.fill(-1);
    for (let at = 0, found = 0; strokes && at < order.length; at++) {
      const item = order[at] >> 1;
      if (entered[item] >= 0) continue;
      entered[item] = strokes === "one-way" ? 2 * item : order[at];
      items[found++] = item;
    }
    repair?.apply(items);
    const repaired: number[] = [];
    for (const item of items) {
      if (strokes) repaired.push(entered[item], entered[item] ^ 1);
      else repaired.push(item);
    }
    return repaired;
  };
}

/** Undefined for a plain tour. */
export function rulesOf(tour: Tour): TourRules | undefined {
  const { n, strokes, pinned = [], before = [] } = tour;
  if (!strokes && pinned.length + before.length === 0) return undefined;
  const ends = strokes ? [] : pinsOfEnds(tour);
  const total = strokes ? n >> 1 : n;
  const order = checkRules(total, new Pins(total, [...pinned, ...ends]), before);
  const items = Array.from(order).filter((item) => !ends.some(([, stop]) => stop === item));
  const numbers = new Int32Array(total);
  items.forEach((item, number) => {
    numbers[item] = number;
  });
  const pairs = before.map((pair) => pair.map((item) => numbers[item])).sort((a, b) => a[0] - b[0]);
  const { needed, followers } =
    items.length <= LIMITS.matrixOrder ? reduce(items.length, pairs) : { needed: pairs, followers: [] };
  // Each item's number is its position in an order that keeps the pins.
  const pins = pinned.map(([, item]) => [numbers[item], numbers[item]]);
  const data = pairs.length + pins.length > 0 ? ruleData(items.length, needed, pins) : new Float64Array(0);
  const isPinned = new Set(pins.map(([position]) => position));
  const predecessors = (items.length > MOST_FOR_DYNAMIC_PROGRAMMING ? [] : items).map((_, item) =>
    needed.reduce((set, [earlier, later]) => (later === item ? set | (1 << earlier) : set), 0),
  );
  return {
    movable: strokes ? items.flatMap((item) => [2 * item, 2 * item + 1]) : items,
    data,
    repair: repairerFor(tour, items.length, data),
    mayComeAfter(set, item) {
      let position = 0;
      for (let left = set; left > 0; left &= left - 1) position++;
      return (
        (predecessors[item] & ~set) === 0 && (position === item || !(isPinned.has(position) || isPinned.has(item)))
      );
    },
    lengthenBarredLegs: (rows) => lengthenBarred(rows, needed, followers),
  };
}
