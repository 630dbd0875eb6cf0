import { splitMix } from "./split-mix.ts";

/** The independent streams that one seed gives. */
export enum Stream {
  Moves,
  Choices,
  Solver,
  Policy,
  Slots,
}

/** Sixteen words of state from SplitMix64: word w of lane l is at 4w + l. */
export function seedGenerator(seed: number, stream: Stream): number[] {
  const state: number[] = [];
  for (let k = 1; k <= 8; k++) {
    const words = splitMix(seed, 8 * stream + k);
    state.push(words[0], words[1]);
  }
  return state;
}

/**
 * Fills `out` from four interleaved lanes of xoshiro128++ (Blackman and Vigna), as the kernel's vectors do. Where only
 * upper bits are used, their cheaper xoshiro128+ serves.
 */
export function generate(state: Int32Array, out: Int32Array, end = out.length, needsLowBits = true): void {
  for (let lane = 0; lane < 4; lane++) {
    let s0 = state[lane] | 0;
    let s1 = state[lane + 4] | 0;
    let s2 = state[lane + 8] | 0;
    let s3 = state[lane + 12] | 0;
    for (let k = lane; k < end; k = (k + 4) | 0) {
      const sum = (s0 + s3) | 0;
      out[k] = needsLowBits ? ((sum << 7) | (sum >>> 25)) + s0 : sum;
      const shifted = s1 << 9;
      s2 ^= s0;
      s3 ^= s1;
      s1 ^= s2;
      s0 ^= s3;
      s2 ^= shifted;
      s3 = (s3 << 11) | (s3 >>> 21);
    }
    state[lane] = s0;
    state[lane + 4] = s1;
    state[lane + 8] = s2;
    state[lane + 12] = s3;
  }
}

/** A stream in mid-flow: its generator, and what that has made but nothing has used yet. */
export interface StreamState {
  generator: number[];
  unused: number[];
}

export function freshStream(seed: number, stream: Stream): StreamState {
  return { generator: seedGenerator(seed, stream), unused: [] };
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
