import { InputError, quote } from "../core/errors.ts";
import { inChunks } from "../core/stages.ts";
import { checkLength } from "./permutation.ts";
import type { Space } from "./space.ts";

export const BITS: Space = {
  noun: "bits",
  moves: ["flip"],
  base: 0,
  randomise: (bits, words) =>
    inChunks(bits.length, (from, to) => {
      for (let k = from; k < to; k++) bits[k] = words.next() >>> 31;
    }),
  check(name, solution, n) {
    const bits = checkLength(name, solution, n);
    for (let k = 0; k < n; k++) {
      if (bits[k] !== 0 && bits[k] !== 1)
        throw new InputError(`${name} must hold only 0 and 1, not ${quote(bits[k])} (at index ${k})`);
    }
  },
};
