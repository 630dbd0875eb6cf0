import { MoveCode } from "../../src/core/codes.portable";
import { isMixture } from "../../src/spaces/move-ends.portable";
import { biasedWordsFor, DealMethod, dealMethodFor, mixedEnd } from "../../src/spaces/move-sampling.portable";
import { generate, GENERATOR_BYTES } from "../random/generator";
import { setup } from "../state";
import { EachPair, EachWord, Flips, MaskOneWord, MaskTwoWords, MultiplyOneWord, MultiplyTwoWords } from "./dealers";
import { copyList, DECK, firstOf, secondOf, setMove } from "./list";

const BLOCK_BYTES: usize = 1024 * 4;
/** The most that the generator deals between two looks for a rejection. */
const LAST_STEP_BYTES: usize = 32;

/** The stream of uniform moves, made a block ahead, four at a time. DealMethod says how. */
export class Deck {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static cursor: usize = 0;
  static end: usize = 0;
  private static method: DealMethod = DealMethod.Flips;
  private static biased: i32 = 0;
  private static range: i32 = 0;

  static prepare(): void {
    Deck.range = setup.size << i32(isMixture(setup.move));
    Deck.method = dealMethodFor(Deck.range, setup.move === MoveCode.Flip);
    Deck.biased = <i32>biasedWordsFor(Deck.method, Deck.range);
  }

  @inline static get unused(): i32 {
    return <i32>((Deck.end - Deck.cursor) >>> 2);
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
    const wanted = DECK + max(left + BLOCK_BYTES, (<usize>length) << 2);
    do {
      const start = end;
      end = Deck.dealUntilRejection(start, wanted);
      const isMixed = isMixture(setup.move);
      if (isMixed) Deck.mix(start, end);
      end = Deck.closeGaps(isMixed ? start : max(start, end - LAST_STEP_BYTES), end);
    } while (end < wanted);
    Deck.cursor = DECK;
    Deck.end = end;
  }

  private static dealUntilRejection(out: usize, end: usize): usize {
    switch (Deck.method) {
      case DealMethod.MaskOneWord:
        return Deck.dealWith<EachWord<MaskOneWord>>(out, end, Deck.range - 1);
      case DealMethod.MaskTwoWords:
        return Deck.dealWith<EachPair<MaskTwoWords>>(out, end, Deck.range - 1);
      case DealMethod.MultiplyOneWord:
        return Deck.dealWith<EachWord<MultiplyOneWord>>(out, end, Deck.biased - 1);
      case DealMethod.MultiplyTwoWords:
        return Deck.dealWith<EachPair<MultiplyTwoWords>>(out, end, Deck.biased - 1);
      default:
        return Deck.dealWith<EachWord<Flips>>(out, end, Deck.biased);
    }
  }

  @inline private static dealWith<Sink>(out: usize, end: usize, limit: i32): usize {
    return generate<Sink>(Deck.GENERATOR, out, end, i32x4.splat(Deck.range), i32x4.splat(limit));
  }

  private static mix(start: usize, end: usize): void {
    for (let at = start; at < end; at += 4) {
      const first = mixedEnd(firstOf(at, 0), firstOf(at, 0));
      const second = mixedEnd(secondOf(at, 0), firstOf(at, 0));
      setMove(at, 0, first === second ? -1 : first, second);
    }
  }

  /** Drops the marked moves of a stretch, and returns its new end. */
  private static closeGaps(start: usize, end: usize): usize {
    let out = start;
    for (let at = start; at < end; at += 4) {
      const first = firstOf(at, 0);
      setMove(out, 0, first, secondOf(at, 0));
      out += i32(first >= 0) << 2;
    }
    return out;
  }
}
