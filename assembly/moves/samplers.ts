// The generator's sinks that turn words into moves: one for each SamplingMethod, which explains it. `last` is n − 1.
// A word is biased if the low half of its product is at most `lastBiased`. A sink stops the generator at a rejection.
import { SECOND } from "./list";

/** Stores four moves, marking the rejected ones with a first end of −1. */
function put(out: usize, first: v128, second: v128, rejected: v128): v128 {
  v128.store(out, v128.or(first, rejected));
  v128.store(out, second, SECOND);
  return rejected;
}

function highHalves(words: v128, size: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(words, size), i64x2.extmul_high_i32x4_u(words, size), 1, 3, 5, 7);
}

/** Makes a sink of a sampler that gets four moves out of each vector. */
@final
export class EachWord<Sampler> {
  @inline get step(): usize {
    return 32;
  }

  @inline take(out: usize, words: v128, nextWords: v128, bound: v128, limit: v128): bool {
    const sampler = changetype<Sampler>(0);
    return v128.any_true(
      v128.or(sampler.sample(out, words, bound, limit), sampler.sample(out + 16, nextWords, bound, limit)),
    );
  }
}

/** Makes a sink of a sampler that gets one end of four moves out of each vector. */
@final
export class EachPair<Ends> {
  @inline get step(): usize {
    return 16;
  }

  @inline take(out: usize, firstWords: v128, secondWords: v128, bound: v128, limit: v128): bool {
    const ends = changetype<Ends>(0);
    const first = ends.of(firstWords, bound, limit);
    const second = ends.of(secondWords, bound, limit);
    const rejected = ends.rejected(i32x4.eq(first, second), firstWords, secondWords, bound, limit);
    return v128.any_true(put(out, first, second, rejected));
  }
}

@final
export class MaskOneWord {
  @inline sample(out: usize, words: v128, _size: v128, last: v128): v128 {
    const first = v128.and(words, last);
    const second = v128.and(i32x4.shr_u(words, 16), last);
    return put(out, first, second, i32x4.eq(first, second));
  }
}

@final
export class MaskTwoWords {
  @inline of(words: v128, _size: v128, last: v128): v128 {
    return v128.and(words, last);
  }

  @inline rejected(equalEnds: v128, _firstWords: v128, _secondWords: v128, _size: v128, _last: v128): v128 {
    return equalEnds;
  }
}

@final
export class MultiplyOneWord {
  @inline sample(out: usize, words: v128, size: v128, lastBiased: v128): v128 {
    const rest = i32x4.mul(words, size);
    const first = highHalves(words, size);
    const second = highHalves(rest, size);
    return put(out, first, second, v128.or(i32x4.le_u(i32x4.mul(rest, size), lastBiased), i32x4.eq(first, second)));
  }
}

@final
export class MultiplyTwoWords {
  @inline of(words: v128, size: v128, _lastBiased: v128): v128 {
    return highHalves(words, size);
  }

  @inline rejected(equalEnds: v128, firstWords: v128, secondWords: v128, size: v128, lastBiased: v128): v128 {
    return v128.or(
      equalEnds,
      i32x4.le_u(i32x4.min_u(i32x4.mul(firstWords, size), i32x4.mul(secondWords, size)), lastBiased),
    );
  }
}

@final
export class Flips {
  /** Takes the count of biased words, which for a power of two is none. */
  @inline sample(out: usize, words: v128, size: v128, biased: v128): v128 {
    const positions = highHalves(words, size);
    return put(out, positions, positions, i32x4.lt_u(i32x4.mul(words, size), biased));
  }
}
