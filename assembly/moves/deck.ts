import { MoveCode } from "../../src/portable/codes";
import { biasedWordsFor, DealMethod, dealMethodFor, wordsPerMove } from "../../src/portable/draws";
import { generate, generateFor, GENERATOR_BYTES } from "../random/generator";
import { setup } from "../state";
import { copyList, DECK, firstOf, SECOND, secondOf, setMove } from "./list";

const BLOCK = 1024;
const BLOCK_BYTES: usize = BLOCK * 4;
const RAW = memory.data(BLOCK * 8, 16);

function highHalves(words: v128, bound: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(words, bound), i64x2.extmul_high_i32x4_u(words, bound), 1, 3, 5, 7);
}

/** Stores four moves, marking the rejected ones with a first end of −1. */
function put(out: usize, first: v128, second: v128, rejected: v128): v128 {
  v128.store(out, v128.or(first, rejected));
  v128.store(out, second, SECOND);
  return rejected;
}

/** DealMethod.MaskOneWord is so little work that it is done inside the generator's loop. */
@final
class MaskedMoves {
  @inline take(out: usize, words: v128, lastPosition: v128): v128 {
    const first = v128.and(words, lastPosition);
    const second = v128.and(i32x4.shr_u(words, 16), lastPosition);
    return put(out, first, second, i32x4.eq(first, second));
  }
}

/** The stream of uniform moves, made a block ahead, four at a time. DealMethod says how. */
export class Deck {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static cursor: usize = 0;
  static end: usize = 0;
  private static method: DealMethod = DealMethod.Flips;
  /** A word is rejected if the low half of its product is at most this. */
  private static lastBiased: u32 = 0;

  static prepare(): void {
    Deck.method = dealMethodFor(setup.size, setup.move === MoveCode.Flip);
    Deck.lastBiased = <u32>biasedWordsFor(Deck.method, setup.size) - 1;
  }

  /** The next `length` moves as a list, still in the deck. Good until the next call. */
  @inline static peek(length: i32): usize {
    if (Deck.cursor + (length << 2) > Deck.end) Deck.refill(length);
    return Deck.cursor;
  }

  @inline static skip(length: i32): void {
    Deck.cursor += length << 2;
  }

  /** The next move, as a list of one. */
  @inline static next(): usize {
    const move = Deck.peek(1);
    Deck.skip(1);
    return move;
  }

  private static refill(length: i32): void {
    const left = Deck.end - Deck.cursor;
    copyList(DECK, Deck.cursor, <i32>(left >>> 2));
    let end = DECK + left;
    do {
      end = Deck.appendBlock(end);
    } while (end < DECK + (length << 2));
    Deck.cursor = DECK;
    Deck.end = end;
  }

  private static appendBlock(out: usize): usize {
    const rejected =
      Deck.method === DealMethod.MaskOneWord
        ? generateFor<MaskedMoves>(Deck.GENERATOR, out, BLOCK, i32x4.splat(setup.size - 1))
        : Deck.deal(out);
    return v128.any_true(rejected) ? Deck.closeGaps(out) : out + BLOCK_BYTES;
  }

  /** Turns a block of words into moves, without a branch. Returns lanes that are set if any move was rejected. */
  @inline private static deal(out: usize): v128 {
    const size = i32x4.splat(setup.size);
    const lastPosition = i32x4.splat(setup.size - 1);
    const lastBiased = i32x4.splat(Deck.lastBiased);
    const method = Deck.method;
    let rejected = i32x4.splat(0);
    generate(Deck.GENERATOR, RAW, BLOCK * <i32>wordsPerMove(method));
    if (method === DealMethod.MaskTwoWords) {
      for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
        const first = v128.and(v128.load(at << 1, RAW), lastPosition);
        const second = v128.and(v128.load(at << 1, RAW + 16), lastPosition);
        rejected = v128.or(rejected, put(out + at, first, second, i32x4.eq(first, second)));
      }
    } else if (method === DealMethod.MultiplyOneWord) {
      for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
        const words = v128.load(at, RAW);
        const rest = i32x4.mul(words, size);
        const first = highHalves(words, size);
        const second = highHalves(rest, size);
        const isBiased = i32x4.le_u(i32x4.mul(rest, size), lastBiased);
        rejected = v128.or(rejected, put(out + at, first, second, v128.or(isBiased, i32x4.eq(first, second))));
      }
    } else if (method === DealMethod.MultiplyTwoWords) {
      for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
        const firstWords = v128.load(at << 1, RAW);
        const secondWords = v128.load(at << 1, RAW + 16);
        const first = highHalves(firstWords, size);
        const second = highHalves(secondWords, size);
        const isBiased = i32x4.le_u(i32x4.min_u(i32x4.mul(firstWords, size), i32x4.mul(secondWords, size)), lastBiased);
        rejected = v128.or(rejected, put(out + at, first, second, v128.or(isBiased, i32x4.eq(first, second))));
      }
    } else {
      const anyBiased = i32x4.splat(-i32(popcnt(setup.size) > 1));
      for (let at: usize = 0; at < BLOCK_BYTES; at += 16) {
        const words = v128.load(at, RAW);
        const positions = highHalves(words, size);
        const isBiased = v128.and(anyBiased, i32x4.le_u(i32x4.mul(words, size), lastBiased));
        rejected = v128.or(rejected, put(out + at, positions, positions, isBiased));
      }
    }
    return rejected;
  }

  /** Drops the marked moves of a block, and returns its new end. */
  private static closeGaps(block: usize): usize {
    let out = block;
    for (let at = block; at < block + BLOCK_BYTES; at += 16) {
      const firsts = v128.load(at);
      if (i32x4.bitmask(firsts) === 0) {
        v128.store(out, v128.load(at, SECOND), SECOND);
        v128.store(out, firsts);
        out += 16;
        continue;
      }
      for (let lane = 0; lane < 4; lane++) {
        const first = firstOf(at, lane);
        setMove(out, 0, first, secondOf(at, lane));
        out += i32(first >= 0) << 2;
      }
    }
    return out;
  }
}
