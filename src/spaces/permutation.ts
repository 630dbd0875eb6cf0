import { checkList } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { inChunks } from "../core/stages.ts";
import { exchange } from "./moves.ts";
import type { Space } from "./space.ts";

export function checkLength(name: string, value: unknown, n: number): ArrayLike<unknown> {
  const list = checkList(name, value);
  if (list.length !== n) throw new InputError(`${name} has ${list.length} entries, but the problem has ${n}`);
  return list;
}

/** Why a list is not a permutation of first..first+length−1, if it is not. */
export function permutationFault(
  list: ArrayLike<unknown>,
  first: number,
): { index: number; cause: string } | undefined {
  const seen = new Uint8Array((list.length >> 3) + 1);
  for (let index = 0; index < list.length; index++) {
    const item = list[index];
    if (typeof item !== "number" || !Number.isInteger(item) || item < first || item >= first + list.length) {
      return { index, cause: `${quote(item)} is not a whole number from ${first} to ${first + list.length - 1}` };
    }
    const bit = 1 << ((item - first) & 7);
    if (seen[(item - first) >> 3] & bit) return { index, cause: `${item} occurs twice` };
    seen[(item - first) >> 3] |= bit;
  }
  return undefined;
}

export function checkPermutation(name: string, value: unknown, n: number): void {
  const list = checkLength(name, value, n);
  const fault = permutationFault(list, 0);
  if (fault === undefined) return;
  if (permutationFault(list, 1) === undefined) {
    throw new InputError(`${name} looks 1-based: it holds 1 to ${n}, but items are numbered from 0`);
  }
  throw new InputError(`${name} is not a permutation: ${fault.cause} (at index ${fault.index})`);
}

export function inverseOf(permutation: ArrayLike<number>): Int32Array {
  const inverse = new Int32Array(permutation.length);
  for (let k = 0; k < inverse.length; k++) inverse[permutation[k]] = k;
  return inverse;
}

/** Infinity from 171 on. */
export function factorial(n: number): number {
  if (n > 170) return Infinity;
  return n < 2 ? 1 : n * factorial(n - 1);
}

/** Numbers the permutations from 0, by how many of the items before each are greater. O(n²). */
export function rankOf(order: Int32Array): number {
  return order.reduceRight(
    (rank, item, at) => rank * (at + 1) + order.subarray(0, at).filter((other) => other > item).length,
    0,
  );
}

export function orderOfRank(rank: number, n: number): Int32Array {
  const order = new Int32Array(n);
  for (let at = 0; at < n; rank = Math.floor(rank / ++at)) {
    order[at] = at - (rank % (at + 1));
    for (let earlier = 0; earlier < at; earlier++) if (order[earlier] >= order[at]) order[earlier]++;
  }
  return order;
}

export const PERMUTATIONS: Space = {
  noun: "orders",
  moves: ["exchange", "reverse", "jump", "mixed"],
  base: 1,
  randomise: (order, words) =>
    inChunks(order.length, (from, to) => {
      for (let k = from; k < to; k++) {
        order[k] = k;
        exchange(order, k, words.below(k + 1));
      }
    }),
  check: checkPermutation,
};

/** Not by identity, since a problem from another entry brings its own copy of the space. */
export const holdsOrders = ({ noun }: Space): boolean => noun === PERMUTATIONS.noun;

/** Far quicker than Array.from on a typed array. */
export function plainCopy(solution: ArrayLike<number>): number[] {
  const copy = new Array<number>(solution.length);
  for (let k = 0; k < copy.length; k++) copy[k] = solution[k];
  return copy;
}
