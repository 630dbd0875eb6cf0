import { checkList } from "../core/checks.ts";
import { InputError } from "../core/errors.ts";
import { checkLength, checkPermutation, PERMUTATIONS } from "./permutation.ts";
import type { Range, Space } from "./space.ts";

/** Several orders, each of the items from 0 up. A search holds them end to end. */
export function severalPermutations(sizes: readonly number[]): Space {
  let end = 0;
  const parts = sizes.map((count): Range => {
    end += count;
    return { start: end - count, count };
  });
  return {
    ...PERMUTATIONS,
    noun: "several orders",
    parts,
    regions: parts.length > 1 ? parts.filter(({ count }) => count > 1).map((part) => [part, part]) : undefined,
    *randomise(order, words) {
      for (const { start, count } of parts) yield* PERMUTATIONS.randomise(order.subarray(start, start + count), words);
    },
    check(name, solution, n) {
      const list = checkList(name, solution);
      const orders = isNested(list) ? list : split(parts, Array.from(checkLength(name, list, n)));
      if (orders.length !== parts.length)
        throw new InputError(`${name} has ${orders.length} orders, but the problem has ${parts.length}`);
      parts.forEach(({ count }, k) => checkPermutation(`order ${k + 1} of ${name}`, orders[k], count));
    },
  };
}

const isNested = (solution: ArrayLike<unknown>): boolean => typeof solution[0] === "object";

function split<Item>(parts: readonly Range[], flat: Item[]): Item[][] {
  return parts.map(({ start, count }) => flat.slice(start, start + count));
}

/** A solution as users get it. Where that is a list of orders, the exported types say so. */
export function forUsers({ parts }: Space, flat: number[]): number[] {
  return parts ? (split(parts, flat) as unknown as number[]) : flat;
}

/** A solution that has been checked, with its orders end to end if it has several. */
export function flattened(solution: ArrayLike<number> | ArrayLike<ArrayLike<number>>): ArrayLike<number> {
  if (!isNested(solution)) return solution as ArrayLike<number>;
  return Array.from(solution as ArrayLike<ArrayLike<number>>).flatMap((order) => Array.from(order));
}
