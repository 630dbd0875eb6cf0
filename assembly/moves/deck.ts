import { MoveCode } from "../../src/portable/codes";
import { biasedWords, pairFitsOneWord } from "../../src/portable/draws";
import { generate, GENERATOR_BYTES } from "../random/generator";
import { setup } from "../state";
import { copyList, DECK, SECOND } from "./list";

const BLOCK = 512;
const RAW = memory.data(BLOCK * 8, 16);

function highHalves(words: v128, bound: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(words, bound), i64x2.extmul_high_i32x4_u(words, bound), 1, 3, 5, 7);
}

/**
 * The stream of uniform moves, made a block ahead, four at a time. A word times n has a position in its high half;
 * the low half tells whether to reject it, or yields the second position (Brackett-Rozinsky and Lemire).
 */
export class Deck {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static cursor: usize = 0;
  static end: usize = 0;
  private static oneWord: bool = false;
  private static biased: u32 = 0;

  static prepare(): void {
    const size = <f64>setup.size;
    Deck.oneWord = setup.move !== MoveCode.Flip && pairFitsOneWord(size);
    Deck.biased = <u32>biasedWords(Deck.oneWord ? size * size : size);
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
      if (setup.move === MoveCode.Flip) end = Deck.appendFlips(end);
      else end = Deck.oneWord ? Deck.appendFromOneWord(end) : Deck.appendFromTwoWords(end);
    } while (end < DECK + (length << 2));
    Deck.cursor = DECK;
    Deck.end = end;
  }

  private static appendFlips(out: usize): usize {
    generate(Deck.GENERATOR, RAW, BLOCK);
    const size = i32x4.splat(setup.size);
    const biased = i32x4.splat(Deck.biased);
    for (let offset = 0; offset < BLOCK * 4; offset += 16) {
      const words = v128.load(offset, RAW);
      const positions = highHalves(words, size);
      out = Deck.append(out, positions, positions, i32x4.lt_u(i32x4.mul(words, size), biased));
    }
    return out;
  }

  private static appendFromOneWord(out: usize): usize {
    generate(Deck.GENERATOR, RAW, BLOCK);
    const size = i32x4.splat(setup.size);
    const biased = i32x4.splat(Deck.biased);
    for (let offset = 0; offset < BLOCK * 4; offset += 16) {
      const words = v128.load(offset, RAW);
      const rest = i32x4.mul(words, size);
      const first = highHalves(words, size);
      const second = highHalves(rest, size);
      const isBiased = i32x4.lt_u(i32x4.mul(rest, size), biased);
      out = Deck.append(out, first, second, v128.or(isBiased, i32x4.eq(first, second)));
    }
    return out;
  }

  private static appendFromTwoWords(out: usize): usize {
    generate(Deck.GENERATOR, RAW, BLOCK * 2);
    const size = i32x4.splat(setup.size);
    const biased = i32x4.splat(Deck.biased);
    for (let offset = 0; offset < BLOCK * 8; offset += 32) {
      const firstWords = v128.load(offset, RAW);
      const secondWords = v128.load(offset, RAW + 16);
      const first = highHalves(firstWords, size);
      const second = highHalves(secondWords, size);
      const isBiased = i32x4.lt_u(i32x4.min_u(i32x4.mul(firstWords, size), i32x4.mul(secondWords, size)), biased);
      out = Deck.append(out, first, second, v128.or(isBiased, i32x4.eq(first, second)));
    }
    return out;
  }

  /** Stores four moves and closes the gaps of the rejected ones, which are rare. */
  @inline private static append(out: usize, first: v128, second: v128, rejected: v128): usize {
    v128.store(out, first);
    v128.store(out, second, SECOND);
    const gaps = i32x4.bitmask(rejected);
    let end = out + 16;
    if (gaps !== 0) {
      end = out;
      for (let lane = 0; lane < 4; lane++) {
        store<i32>(end, load<i32>(out + (lane << 2)));
        store<i32>(end, load<i32>(out + (lane << 2), SECOND), SECOND);
        end += (~(gaps >>> lane) & 1) << 2;
      }
    }
    return end;
  }
}
