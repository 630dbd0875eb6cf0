/** The independent streams that one seed gives. */
export enum Stream {
  Moves,
  Choices,
  Solver,
  Policy,
}

/** Sixteen words of state from SplitMix64: word w of lane l is at 4w + l. */
export function seedGenerator(seed: number, stream: Stream): Int32Array {
  const state = new BigUint64Array(8);
  for (let k = 0; k < 8; k++) {
    let z = BigInt.asUintN(64, BigInt(seed) + BigInt(stream * 8 + k + 1) * 0x9e3779b97f4a7c15n);
    z = BigInt.asUintN(64, (z ^ (z >> 30n)) * 0xbf58476d1ce4e5b9n);
    z = BigInt.asUintN(64, (z ^ (z >> 27n)) * 0x94d049bb133111ebn);
    state[k] = z ^ (z >> 31n);
  }
  return new Int32Array(state.buffer);
}

/** Fills `out` from four interleaved lanes of xoshiro128++ (Blackman and Vigna), as the kernel's vectors do. */
export function generate(state: Int32Array, out: Int32Array): void {
  for (let lane = 0; lane < 4; lane++) {
    let s0 = state[lane] | 0;
    let s1 = state[lane + 4] | 0;
    let s2 = state[lane + 8] | 0;
    let s3 = state[lane + 12] | 0;
    for (let k = lane, end = out.length | 0; k < end; k = (k + 4) | 0) {
      const sum = (s0 + s3) | 0;
      out[k] = ((sum << 7) | (sum >>> 25)) + s0;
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

/** The high 32 bits of word · bound, given the low 32. The product is rounded by far less than the half added. */
export function highHalf(word: number, bound: number, low: number): number {
  return (((word >>> 0) * bound - (low >>> 0)) * 2 ** -32 + 0.5) | 0;
}

/** The same for a bound up to 2^16, which needs no floating point. */
export function highHalfBySmall(word: number, bound: number, low: number): number {
  return (Math.imul(word >>> 16, bound) + (~low >>> 16)) >>> 16;
}

/** A stream in mid-flow: its generator, and what that has made but nothing has used yet. */
export interface StreamState {
  generator: number[];
  unused: number[];
}

export function freshStream(seed: number, stream: Stream): StreamState {
  return { generator: Array.from(seedGenerator(seed, stream)), unused: [] };
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}
