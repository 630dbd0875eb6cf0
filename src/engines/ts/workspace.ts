import type { Words } from "../../core/random/words.ts";

/** What this engine lends to portable code. */
export function workspaceOn(words: Pick<Words, "next" | "below" | "fraction">): Workspace {
  return {
    ints: (length) => new Int32Array(length),
    floats: (length) => new Float64Array(length),
    word: () => words.next(),
    below: (bound) => words.below(bound),
    fraction: () => words.fraction(),
    addScaled(sums, terms, weight, length) {
      for (let k = 0; k < length; k++) sums[k] += weight * terms[k];
    },
  };
}
