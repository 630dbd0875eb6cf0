import { checkInteger, checkList } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";

export type Pairs = readonly (readonly number[])[];

export const RULE_KEYS = ["pinned", "before"] as const;

/** How messages call an item. */
export type Labeller = (item: number) => string;

export const byNumber: Labeller = (item) => `item ${item}`;

export function copyPairs(name: string, value: unknown, n: number): number[][] {
  return Array.from(checkList(name, value), (entry, k) => {
    const pair = checkList(`${name}[${k}]`, entry);
    if (pair.length !== 2) throw new InputError(`${name}[${k}] must be a pair, but has ${pair.length} entries`);
    const itemAt = (side: number): number => {
      const item = pair[side] as number;
      return Number.isInteger(item) && item >= 0 && item < n
        ? item + 0
        : checkInteger(`${name}[${k}][${side}]`, item, 0, n - 1);
    };
    return [itemAt(0), itemAt(1)];
  });
}

/** Some items held in their positions. A search orders the others, which it numbers from 0. */
export class Pins {
  /** The positions and the items that are not pinned, rising. */
  readonly freePositions: number[] = [];
  readonly freeItems: number[] = [];
  readonly positionOf = new Map<number, number>();
  private readonly itemAt = new Map<number, number>();

  constructor(
    private readonly n: number,
    pinned: Pairs = [],
    label = byNumber,
  ) {
    for (const [position, item] of pinned) {
      const [holder = item, place = position] = [this.itemAt.get(position), this.positionOf.get(item)];
      if (holder !== item)
        throw new InputError(`${label(holder)} and ${label(item)} are both pinned to position ${position}`);
      if (place !== position)
        throw new InputError(`${label(item)} is pinned to both position ${place} and position ${position}`);
      this.itemAt.set(position, item);
      this.positionOf.set(item, position);
    }
    for (let k = 0; k < n; k++) {
      if (!this.itemAt.has(k)) this.freePositions.push(k);
      if (!this.positionOf.has(k)) this.freeItems.push(k);
    }
  }

  encode(solution: ArrayLike<number>, order: Int32Array): void {
    const numbers = new Int32Array(this.n);
    this.freeItems.forEach((item, number) => {
      numbers[item] = number;
    });
    this.freePositions.forEach((position, k) => {
      order[k] = numbers[solution[position]];
    });
  }

  decode(order: ArrayLike<number>): number[] {
    const solution = new Array<number>(this.n);
    this.itemAt.forEach((item, position) => {
      solution[position] = item;
    });
    this.freePositions.forEach((position, k) => {
      solution[position] = this.freeItems[order[k]];
    });
    return solution;
  }
}

export function listed(items: readonly number[], label: Labeller): string {
  return items.slice(0, 8).map(label).join(", ") + (items.length > 8 ? " and more" : "");
}
