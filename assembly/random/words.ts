import { copyVectors } from "../memory";
import { generate, GENERATOR_BYTES } from "./generator";

const BLOCK = 256;

@final
class PlainWords {
  @inline get step(): usize {
    return 32;
  }

  @inline take(out: usize, words: v128, nextWords: v128, _bound: v128, _limit: v128): bool {
    v128.store(out, words);
    v128.store(out, nextWords, 16);
    return false;
  }
}

/** `count` is a multiple of eight. Returns the end of what was written. */
export function fillWithWords(generator: usize, start: usize, count: i32): usize {
  const unused = i32x4.splat(0);
  return generate<PlainWords>(generator, start, start + (count << 2), unused, unused);
}

/** The stream of random words behind every choice but that of moves. */
export class Words {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static readonly BUFFER: usize = memory.data(BLOCK * 8, 16);
  static cursor: usize = 0;
  static end: usize = 0;

  @inline static get unused(): i32 {
    return <i32>((Words.end - Words.cursor) >>> 2);
  }

  /** Makes sure that `count` words, at most a block, wait at the cursor. */
  @inline static ensure(count: i32): void {
    if (Words.cursor + (count << 2) > Words.end) Words.refill();
  }

  @inline static next(): u32 {
    Words.ensure(1);
    const word = load<u32>(Words.cursor);
    Words.cursor += 4;
    return word;
  }

  /** Uniform on 0..bound−1, without bias (Lemire's multiply and reject). */
  @inline static below(bound: u32): i32 {
    let product = <u64>Words.next() * bound;
    if (<u32>product < bound) product = Words.redrawIfBiased(product, bound);
    return <i32>(product >>> 32);
  }

  /** Uniform on the open interval (0, 1), with 52 bits. */
  static fraction(): f64 {
    const high = <f64>(Words.next() >>> 6);
    const low = <f64>(Words.next() >>> 6);
    return (high * 67108864 + low + 0.5) / 4503599627370496;
  }

  private static redrawIfBiased(product: u64, bound: u32): u64 {
    const biased = <u32>(0 - bound) % bound;
    while (<u32>product < biased) product = <u64>Words.next() * bound;
    return product;
  }

  private static refill(): void {
    const left = Words.end - Words.cursor;
    copyVectors(Words.BUFFER, Words.cursor, left);
    Words.end = fillWithWords(Words.GENERATOR, Words.BUFFER + left, BLOCK);
    Words.cursor = Words.BUFFER;
  }
}
