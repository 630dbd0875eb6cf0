// SplitMix64 (Steele, Lea and Flood) on pairs of words. With BigInt, seeding took a tenth of a tiny run.
import { highHalf } from "./high-half.ts";

/** The low and the high word of a number of 64 bits. */
type Wide = readonly [low: number, high: number];

const GOLDEN_GAMMA: Wide = [0x7f4a7c15, 0x9e3779b9];
const FIRST_MIXER: Wide = [0x1ce4e5b9, 0xbf58476d];
const SECOND_MIXER: Wide = [0x133111eb, 0x94d049bb];

function times(a: Wide, b: Wide): Wide {
  const low = Math.imul(a[0], b[0]);
  return [low, (highHalf(a[0], b[0] >>> 0, low) + Math.imul(a[0], b[1]) + Math.imul(a[1], b[0])) | 0];
}

/** z ^ (z >> bits), for fewer than 32 bits. */
function folded(z: Wide, bits: number): Wide {
  return [z[0] ^ ((z[0] >>> bits) | (z[1] << (32 - bits))), z[1] ^ (z[1] >>> bits)];
}

/** The generator's output number `index`, counted from 1. The seed is below 2^53. */
export function splitMix(seed: number, index: number): Wide {
  const step = times([index, 0], GOLDEN_GAMMA);
  const low = (seed % 2 ** 32) + (step[0] >>> 0);
  const state: Wide = [low | 0, (Math.floor(seed / 2 ** 32) + step[1] + Math.floor(low / 2 ** 32)) | 0];
  return folded(times(folded(times(folded(state, 30), FIRST_MIXER), 27), SECOND_MIXER), 31);
}
