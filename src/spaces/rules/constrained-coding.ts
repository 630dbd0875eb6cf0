import { InputError, quote } from "../../core/errors.ts";
import { inverseOf } from "../permutation.ts";
import type { OwnCoding } from "../space.ts";
import { type Labeller, type Pairs, Pins } from "./constraints.ts";
import { checkRules, repairFor } from "./precedence.ts";

interface Constraints {
  readonly n: number;
  readonly pinned?: Pairs;
  readonly before?: Pairs;
  readonly names?: readonly string[];
}

/** The search orders the free items as it likes, and each order stands for the solution that it is repaired to. */
export function codingFor({ n, pinned, before }: Constraints): OwnCoding | undefined {
  if (!pinned && !before) return undefined;
  const pins = new Pins(n, pinned);
  const repair = before && repairFor(checkRules(n, pins, before), pins, before);
  const items = new Int32Array(n);
  return {
    size: pins.freeItems.length,
    placement: before
      ? undefined
      : {
          n,
          pinned: Array.from(pins.positionOf, ([item, position]) => [position, item]),
          positionOf: (_, place) => pins.freePositions[place],
          entryAt: (order, place) => pins.freeItems[order[place]],
        },
    encode: (solution, order) => pins.encode(solution, order),
    decode(order) {
      const solution = pins.decode(order);
      if (!repair) return solution;
      items.set(solution);
      repair.apply(items);
      for (let k = 0; k < n; k++) solution[k] = items[k];
      return solution;
    },
  };
}

/** `base` is what messages count from: 0 in the library, and 1 in files. */
export function checkConstraints(
  { pinned = [], before = [], names }: Constraints,
  name: string,
  solution: number[],
  base: number,
): void {
  const label: Labeller = (item) => (names ? quote(names[item]) : `item ${item + base}`);
  const [position, item] = pinned.find(([position, item]) => solution[position] !== item) ?? [];
  if (item !== undefined)
    throw new InputError(`${name} does not have ${label(item)} at its pinned position ${position + base}`);
  const places = inverseOf(before.length > 0 ? solution : []);
  const [earlier, later] = before.find(([first, second]) => places[first] > places[second]) ?? [];
  if (earlier !== undefined) throw new InputError(`${name} does not have ${label(earlier)} before ${label(later)}`);
}
