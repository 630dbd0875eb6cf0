/** Bytes of state: four vectors, each holding one state word of four independent generators. */
export const GENERATOR_BYTES = 64;

function rotateLeft(lanes: v128, bits: i32): v128 {
  return v128.or(i32x4.shl(lanes, bits), i32x4.shr_u(lanes, 32 - bits));
}

@final
class PlainWords {
  @inline take(out: usize, words: v128, unused: v128): v128 {
    v128.store(out, words);
    return unused;
  }
}

/** Writes `count` random words, a multiple of four. */
export function generate(state: usize, out: usize, count: i32): void {
  generateFor<PlainWords>(state, out, count, i32x4.splat(0));
}

/**
 * Four lanes of xoshiro128++ (Blackman and Vigna). Each vector goes straight to the sink's `take`, with the next 16
 * bytes of `out` and the `parameter`. Returns the union of what `take` returned.
 */
export function generateFor<Sink>(state: usize, out: usize, count: i32, parameter: v128): v128 {
  const sink = changetype<Sink>(0);
  let flags = i32x4.splat(0);
  let s0 = v128.load(state);
  let s1 = v128.load(state, 16);
  let s2 = v128.load(state, 32);
  let s3 = v128.load(state, 48);
  const end = out + (count << 2);
  do {
    flags = v128.or(flags, sink.take(out, i32x4.add(rotateLeft(i32x4.add(s0, s3), 7), s0), parameter));
    const shifted = i32x4.shl(s1, 9);
    s2 = v128.xor(s2, s0);
    s3 = v128.xor(s3, s1);
    s1 = v128.xor(s1, s2);
    s0 = v128.xor(s0, s3);
    s2 = v128.xor(s2, shifted);
    s3 = rotateLeft(s3, 11);
    out += 16;
  } while (out < end);
  v128.store(state, s0);
  v128.store(state, s1, 16);
  v128.store(state, s2, 32);
  v128.store(state, s3, 48);
  return flags;
}
