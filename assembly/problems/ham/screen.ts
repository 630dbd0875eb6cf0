import { itemAt, setItem } from "../../memory";
import { Exchange } from "../../moves/exchange";
import { firstOf, secondOf } from "../../moves/list";
import { MoveBuffer } from "../../moves/move-buffer";
import { Binomial, thresholdsPassed } from "../../random/binomial";
import { Words } from "../../random/words";
import { bitsBelow, BLOCK, HamBlock } from "./blocks";

/**
 * Runs the iterations of RLS and the EA on LabelledHam that cannot improve, and stops before one that might.
 * If an offspring's moves share no label and none puts an item in its place, it is worse when it touches a placed
 * label, and is dropped; otherwise it is equal, and is applied. That is just what the ordinary iteration would do.
 */
export class HamScreen {
  /** The moves that the last call of offspringLists used. */
  static movesUsed: i32 = 0;

  /** RLS. Returns the number of iterations run. */
  static singleMoves(limit: i32, misplaced: i32): i32 {
    let done = 0;
    while (done < limit) {
      const block = MoveBuffer.peek(BLOCK);
      const length = min(BLOCK, limit - done);
      const passed = HamScreen.applyUntilGood(
        block,
        length,
        HamBlock.candidates(block, misplaced) & bitsBelow(length),
        0,
      );
      const count = min(passed, length);
      MoveBuffer.skip(count);
      done += count;
      if (passed < BLOCK) break;
    }
    return done;
  }

  /** The EA, for offspring of up to four moves. Returns the number of iterations run. */
  static offspringLists(limit: i32, misplaced: i32, lengths: Binomial): i32 {
    const thresholds = v128.load(lengths.thresholds);
    const lowest = lengths.lowest;
    let done = 0;
    HamScreen.movesUsed = 0;
    for (let blocked = false; !blocked && done < limit;) {
      Words.ensure(BLOCK);
      const words = Words.cursor;
      const lastWord = words + (min(BLOCK, limit - done) << 2);
      let word = words;
      let end = 0;
      let starts: u64 = 0;
      do {
        const passed = thresholdsPassed(word, thresholds);
        if (passed === 4) break;
        starts |= (<u64>1) << end;
        end += lowest + passed;
        word += 4;
        if (word === lastWord) break;
      } while (end < BLOCK - 4);
      const used = HamScreen.runBlock(MoveBuffer.peek(BLOCK), end, starts, misplaced);
      blocked = used < end || (end < BLOCK - 4 && word < lastWord);
      // Gives back the words of the offspring that were not settled.
      while (end > used) {
        word -= 4;
        end -= lowest + thresholdsPassed(word, thresholds);
      }
      Words.cursor = word;
      MoveBuffer.skip(used);
      HamScreen.movesUsed += used;
      done += (<i32>(word - words)) >>> 2;
    }
    return done;
  }

  /** Runs the offspring that begin at the bits of `starts`. Returns how many moves those it settled hold. */
  @inline private static runBlock(block: usize, end: i32, starts: u64, misplaced: i32): i32 {
    const continues = ~starts & bitsBelow(end);
    let candidates = HamBlock.candidates(block, misplaced) & bitsBelow(end);
    // Among misplaced labels alone, moves may meet: applied in order, each is neutral until one places an item.
    if (candidates !== bitsBelow(end) || HamBlock.mayRepeatRecentMove(block)) {
      const tangled = HamBlock.meetsRecentMove(block) & continues;
      if (tangled !== 0) end = HamScreen.startOfOffspring(starts, <i32>ctz(tangled));
      candidates &= bitsBelow(end);
    }
    if (candidates !== 0) {
      let dropped = ~candidates;
      for (let reach = 0; reach < 3; reach++) dropped |= ((dropped << 1) & continues) | ((dropped & continues) >>> 1);
      const good = HamScreen.applyUntilGood(block, end, candidates, dropped);
      if (good < BLOCK) {
        end = HamScreen.startOfOffspring(starts, good);
        if (((dropped >>> good) & 1) === 0) {
          for (let k = good - 1; k >= end; k--) Exchange.apply(firstOf(block, k), secondOf(block, k));
        }
      }
    }
    return end;
  }

  @inline private static startOfOffspring(starts: u64, move: i32): i32 {
    return 63 - <i32>clz(starts & bitsBelow(move + 1));
  }

  /** Applies the candidates that are not dropped. Returns the first that would place an item, or BLOCK. */
  @inline private static applyUntilGood(block: usize, length: i32, candidates: u64, dropped: u64): i32 {
    return candidates === bitsBelow(length)
      ? HamScreen.applyAll(block, length)
      : HamScreen.applySome(block, candidates, dropped);
  }

  /** Early in a run every move is a candidate, and this loop is a third shorter. */
  @inline private static applyAll(block: usize, length: i32): i32 {
    const end = block + (length << 2);
    let at = block;
    for (; at < end; at += 4) {
      const first = firstOf(at, 0);
      const second = secondOf(at, 0);
      const firstItem = itemAt(first);
      const secondItem = itemAt(second);
      if (firstItem === second) break;
      if (secondItem === first) break;
      setItem(first, secondItem);
      setItem(second, firstItem);
    }
    return at < end ? (<i32>(at - block)) >>> 2 : BLOCK;
  }

  @inline private static applySome(block: usize, candidates: u64, dropped: u64): i32 {
    for (; candidates !== 0; candidates &= candidates - 1) {
      const index = ctz(candidates);
      const first = firstOf(block, <i32>index);
      const second = secondOf(block, <i32>index);
      const firstItem = itemAt(first);
      const secondItem = itemAt(second);
      if (firstItem === second) break;
      if (secondItem === first) break;
      const change = (firstItem ^ secondItem) & (((<i32>(dropped >>> index)) & 1) - 1);
      setItem(first, firstItem ^ change);
      setItem(second, secondItem ^ change);
    }
    return <i32>ctz(candidates);
  }
}
