import { InputError } from "../core/errors.ts";
import { BITS } from "./bits.ts";
import { PERMUTATIONS } from "./permutation.ts";
import type { OwnCoding, Space } from "./space.ts";

/**
 * Bit strings with so many ones. A search holds an order of the positions, those of the ones first. Exchanging one
 * of these with one of the rest is then a move, whatever other moves are made with it.
 */
export function fixedWeight(n: number, ones: number): Space {
  const ranges = [
    { start: 0, count: ones },
    { start: ones, count: n - ones },
  ] as const;
  return {
    ...BITS,
    noun: "bits of fixed weight",
    moves: ["exchange"],
    ones,
    regions: ones > 0 && ones < n ? [ranges] : [],
    randomise: PERMUTATIONS.randomise,
    check(name, solution) {
      BITS.check(name, solution, n);
      const found = Array.from(solution as number[]).filter(Boolean).length;
      if (found !== ones) throw new InputError(`${name} has ${found} ones, but the space has exactly ${ones}`);
    },
  };
}

export function fixedWeightCoding(n: number, ones: number): OwnCoding {
  return {
    size: n,
    encode(bits, order) {
      for (let position = 0, one = 0, zero = ones; position < n; position++)
        order[bits[position] ? one++ : zero++] = position;
    },
    decode(order) {
      const bits = new Array<number>(n).fill(0);
      for (let place = 0; place < ones; place++) bits[order[place]] = 1;
      return bits;
    },
    placement: {
      n,
      pinned: [],
      positionOf: (order, place) => order[place],
      entryAt: (_, place) => Number(place < ones),
    },
  };
}
