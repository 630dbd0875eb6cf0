import { InputError, quote } from "../core/errors.ts";
import { checkLength, checkPermutation, permutationFault } from "../spaces/permutation.ts";
import { indicesByItem, nameOf } from "./arrangement.ts";

/** The index of each entry among the items, where equal items are taken in turn; −1 where there is none left. */
function lookUp(entries: ArrayLike<unknown>, items: readonly unknown[]): number[] {
  const unused = indicesByItem(items);
  return Array.from(entries, (entry) => unused.get(entry)?.pop() ?? -1);
}

/** A warm start by indices, from one that lists either those or the items themselves. */
export function indicesOf(initial: unknown, items: readonly unknown[]): number[] {
  const entries = Array.from(checkLength("initial", initial, items.length));
  const found = lookUp(entries, items);
  const stray = found.indexOf(-1);
  if (permutationFault(entries, 0) === undefined) {
    if (stray < 0 && Array.isArray(initial) && found.some((index, k) => index !== entries[k]))
      throw new InputError("initial could list the items or their indices: give the indices, in an Int32Array");
    return entries as number[];
  }
  if (stray < 0) return found;
  if (typeof entries[stray] === "number" && typeof items[0] !== "number")
    checkPermutation("initial", entries, items.length);
  const fault = items.includes(entries[stray]) ? "too often" : "which is not one of the items: give the item itself";
  throw new InputError(`initial has ${quote(nameOf(entries[stray]) ?? entries[stray])}, ${fault}`);
}
