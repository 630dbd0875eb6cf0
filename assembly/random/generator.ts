/** Bytes of state: four vectors, each holding one state word of four independent generators. */
export const GENERATOR_BYTES = 64;

/** The stream of the GA's slots on Ham, which nothing makes ahead. */
export const SLOT_GENERATOR = memory.data(GENERATOR_BYTES, 16);

export function rotateLeft(lanes: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(lanes, bits), i32x4.shr_u(lanes, 32 - bits));
}

export function output(s0: v128, s3: v128): v128 {
  return i32x4.add(rotateLeft(i32x4.add(s0, s3), 7), s0);
}

/**
 * Fills memory from `out` to `end` from four lanes of xoshiro128++ (Blackman and Vigna). Vectors of words go, two at a
 * time and without touching memory, to the sink's `take`, which writes the sink's `step` of bytes. `bound` and `limit`
 * are passed on to it. It stops early once `take` returns true. Returns the end of what was written.
 */
export function generate<Sink>(state: usize, out: usize, end: usize, bound: v128, limit: v128): usize {
  const sink = changetype<Sink>(0);
  let s0 = v128.load(state);
  let s1 = v128.load(state, 16);
  let s2 = v128.load(state, 32);
  let s3 = v128.load(state, 48);
  do {
    const t0 = v128.xor(s0, v128.xor(s3, s1));
    const t1 = v128.xor(s1, v128.xor(s2, s0));
    const t2 = v128.xor(v128.xor(s2, s0), i32x4.shl(s1, 9));
    const t3 = rotateLeft(v128.xor(s3, s1), 11);
    const stops = sink.take(out, output(s0, s3), output(t0, t3), bound, limit);
    s0 = v128.xor(t0, v128.xor(t3, t1));
    s1 = v128.xor(t1, v128.xor(t2, t0));
    s2 = v128.xor(v128.xor(t2, t0), i32x4.shl(t1, 9));
    s3 = rotateLeft(v128.xor(t3, t1), 11);
    out += sink.step;
    if (stops) break;
  } while (out < end);
  v128.store(state, s0);
  v128.store(state, s1, 16);
  v128.store(state, s2, 32);
  v128.store(state, s3, 48);
  return out;
}
