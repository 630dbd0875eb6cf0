// The crossovers of two parents that the steady-state GA offers. Each is O(n), and leaves the parents alone.
import { checkChoice } from "../../core/checks.ts";
import type { SpaceOption } from "../../spaces/option.ts";

type Mating<Solution = number[]> = (first: Solution, second: Solution, random: () => number) => Solution;

/** A plain array, since a typed one takes longer to make than the crossover does. */
function positionsIn(order: number[]): number[] {
  const positions = order.slice();
  for (let at = 0; at < order.length; at++) positions[order[at]] = at;
  return positions;
}

/** Two uniform positions, the lower first. */
function segmentOf(length: number, random: () => number): [number, number] {
  const one = Math.floor(random() * length);
  const other = Math.floor(random() * length);
  return [Math.min(one, other), Math.max(one, other)];
}

/** Davis (1985): a segment of the first parent; after it, and round the end, the other items as the second has them. */
const byOrder: Mating = (first, second, random) => {
  const [low, high] = segmentOf(first.length, random);
  const positions = positionsIn(first);
  const child = first.slice();
  const after = (at: number): number => (at + 1 < child.length ? at + 1 : 0);
  for (let from = after(high), to = from; to !== low; from = after(from)) {
    const item = second[from];
    if (positions[item] >= low && positions[item] <= high) continue;
    child[to] = item;
    to = after(to);
  }
  return child;
};

/** Goldberg and Lingle (1985): the second parent, with a segment of the first brought into place by exchanges. */
const partiallyMapped: Mating = (first, second, random) => {
  const [low, high] = segmentOf(first.length, random);
  const positions = positionsIn(second);
  const child = second.slice();
  for (let at = low; at <= high; at++) {
    const from = positions[first[at]];
    positions[child[at]] = from;
    [child[from], child[at]] = [child[at], first[at]];
  }
  return child;
};

/** Oliver, Smith and Holland (1987): each cycle of positions comes from one parent or the other, by a fair coin. */
const byCycles: Mating = (first, second, random) => {
  const positions = positionsIn(first);
  const child = first.map(() => -1);
  for (let start = 0; start < child.length; start++) {
    if (child[start] >= 0) continue;
    const parent = first[start] === second[start] || random() < 0.5 ? first : second;
    for (let at = start; child[at] < 0; at = positions[second[at]]) child[at] = parent[at];
  }
  return child;
};

const uniform: Mating = (first, second, random) =>
  first.map((bit, at) => (bit === second[at] || random() < 0.5 ? bit : second[at]));

/** Keeps the weight: a uniform half of the positions where the parents differ get a one. */
const balanced: Mating = (first, second, random) => {
  let differing = first.filter((bit, at) => bit !== second[at]).length;
  let ones = differing / 2;
  return first.map((bit, at) => {
    if (bit === second[at]) return bit;
    const one = Number(random() * differing-- < ones);
    ones -= one;
    return one;
  });
};

const none: Mating = (first) => first;

const ON_ORDERS: Record<string, Mating> = {
  order: byOrder,
  "partially-mapped": partiallyMapped,
  cycle: byCycles,
  none,
};

/** With no name, the first that suits the space. Several orders are crossed one by one. */
export function crossoverIn(space: SpaceOption, name?: unknown): Mating {
  const choose = (matings: Record<string, Mating>): Mating => {
    const names = Object.keys(matings);
    return matings[checkChoice("crossover for this space", name ?? names[0], names)];
  };
  if (typeof space === "string") return choose(space === "bits" ? { uniform, none } : ON_ORDERS);
  if ("ones" in space) return choose({ uniform: balanced, none });
  const cross = choose(ON_ORDERS);
  const crossEach: Mating<number[][]> = (first, second, random) =>
    first.map((order, k) => cross(order, second[k], random));
  return crossEach as unknown as Mating;
}
