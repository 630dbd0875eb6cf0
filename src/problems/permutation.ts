import { checkList } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";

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
