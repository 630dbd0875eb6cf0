import { exchange } from "../../problems/moves.ts";
import type { Words } from "../../random/words.ts";

/** A uniform permutation, or uniform bits. Stored sweeps are checked against it, so it must never change. */
export function randomise(order: Int32Array, words: Words, bits: boolean): void {
  for (let k = 0; k < order.length; k++) {
    order[k] = bits ? words.next() >>> 31 : k;
    if (!bits) exchange(order, k, words.below(k + 1));
  }
}
