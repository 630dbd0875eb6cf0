import { MoveCode } from "../../src/portable/codes";
import { biasedWordsFor, DealMethod, dealMethodFor, mixedEnd } from "../../src/portable/draws";
import { generate, GENERATOR_BYTES } from "../random/generator";
import { setup } from "../state";
import { EachPair, EachWord, Flips, MaskOneWord, MaskTwoWords, MultiplyOneWord, MultiplyTwoWords } from "./dealers";
import { copyList, DECK, firstOf, SECOND, secondOf, setMove } from "./list";

const BLOCK_BYTES: usize = 1024 * 4;

/** The stream of uniform moves, made a block ahead, four at a time. DealMethod says how. */
export class Deck {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static cursor: usize = 0;
  static end: usize = 0;
  private static method: DealMethod = DealMethod.Flips;
  private static biased: i32 = 0;
  private static range: i32 = 0;

  static prepare(): void {
    Deck.range = setup.size << i32(setup.move === MoveCode.Mixed);
    Deck.method = dealMethodFor(Deck.range, setup.move === MoveCode.Flip);
    Deck.biased = <i32>biasedWordsFor(Deck.method, Deck.range);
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
      const hasGaps = v128.any_true(Deck.dealBlock(end));
      if (setup.move === MoveCode.Mixed) Deck.mix(end);
      end = hasGaps || setup.move === MoveCode.Mixed ? Deck.closeGaps(end) : end + BLOCK_BYTES;
    } while (end < DECK + (length << 2));
    Deck.cursor = DECK;
    Deck.end = end;
  }

  /** Deals without a branch. Returns lanes that are set if any move was rejected, which is rare. */
  private static dealBlock(out: usize): v128 {
    switch (Deck.method) {
      case DealMethod.MaskOneWord:
        return Deck.dealWith<EachWord<MaskOneWord>>(out, Deck.range - 1);
      case DealMethod.MaskTwoWords:
        return Deck.dealWith<EachPair<MaskTwoWords>>(out, Deck.range - 1);
      case DealMethod.MultiplyOneWord:
        return Deck.dealWith<EachWord<MultiplyOneWord>>(out, Deck.biased - 1);
      case DealMethod.MultiplyTwoWords:
        return Deck.dealWith<EachPair<MultiplyTwoWords>>(out, Deck.biased - 1);
      default:
        return Deck.dealWith<EachWord<Flips>>(out, Deck.biased);
    }
  }

  @inline private static dealWith<Sink>(out: usize, limit: i32): v128 {
    return generate<Sink>(Deck.GENERATOR, out, BLOCK_BYTES, i32x4.splat(Deck.range), i32x4.splat(limit));
  }

  private static mix(block: usize): void {
    for (let at = block; at < block + BLOCK_BYTES; at += 4) {
      const first = mixedEnd(firstOf(at, 0), firstOf(at, 0));
      const second = mixedEnd(secondOf(at, 0), firstOf(at, 0));
      setMove(at, 0, first === second ? -1 : first, second);
    }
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
