import fc from "fast-check";
import { expect, test } from "vitest";
import { splitMix } from "../../src/core/random/split-mix.ts";

function byBigInt(seed, index) {
  let z = BigInt.asUintN(64, BigInt(seed) + BigInt(index) * 0x9e3779b97f4a7c15n);
  z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
  z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
  return [...new Int32Array(BigUint64Array.of(z ^ (z >> 31n)).buffer)];
}

test("pairs of words give what 64-bit arithmetic does", () =>
  fc.assert(
    fc.property(fc.maxSafeNat(), fc.integer({ min: 1, max: 64 }), (seed, index) => {
      expect(splitMix(seed, index)).toEqual(byBigInt(seed, index));
    }),
    { seed: 1, numRuns: 2000 },
  ));
