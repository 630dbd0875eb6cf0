import { MoveCode } from "../../src/core/codes.portable";
import { isMixture } from "../../src/spaces/move-ends.portable";
import { biasedWordsFor, mixedEnd, SamplingMethod, samplingMethodFor } from "../../src/spaces/move-sampling.portable";
import { RegionSampler, RegionSampling } from "../../src/spaces/regions.portable";
import { generate, GENERATOR_BYTES } from "../random/generator";
import { fillWithWords } from "../random/words";
import { settings, setup } from "../state";
import { Floats, Ints } from "../workspace";
import { copyList, firstOf, MOVE_BUFFER, secondOf, setMove } from "./list";
import { EachPair, EachWord, Flips, MaskOneWord, MaskTwoWords, MultiplyOneWord, MultiplyTwoWords } from "./samplers";

const BLOCK_BYTES: usize = 1024 * 4;
/** The most that the generator samples between two looks for a rejection. */
const LAST_STEP_BYTES: usize = 32;

const REGION_WORDS = 128;
const WORDS = memory.data(4 * REGION_WORDS, 16);

/** Adds a few moves at an address, and returns their end. */
function sampleIn(regions: RegionSampler, out: usize): usize {
  fillWithWords(MoveBuffer.GENERATOR, WORDS, REGION_WORDS);
  for (let at = 0; at < REGION_WORDS; at += RegionSampling.WordsPerMove) {
    regions.sample(changetype<Ints>(WORDS), at);
    setMove(out, 0, regions.first, regions.second);
    out += i32(regions.first !== regions.second) << 2;
  }
  return out;
}

/** The stream of uniform moves, made a block ahead, four at a time. SamplingMethod says how. */
export class MoveBuffer {
  static readonly GENERATOR: usize = memory.data(GENERATOR_BYTES, 16);
  static cursor: usize = 0;
  static end: usize = 0;
  private static method: SamplingMethod = SamplingMethod.Flips;
  private static biased: i32 = 0;
  private static range: i32 = 0;
  private static regions: RegionSampler | null = null;

  static prepare(): void {
    const scale: f64 = isMixture(setup.move) ? 2 : 1;
    MoveBuffer.regions =
      settings.regions > 0 ? new RegionSampler(changetype<Floats>(setup.regions), <i32>settings.regions, scale) : null;
    MoveBuffer.range = setup.size << i32(isMixture(setup.move));
    MoveBuffer.method = samplingMethodFor(MoveBuffer.range, setup.move === MoveCode.Flip);
    MoveBuffer.biased = <i32>biasedWordsFor(MoveBuffer.method, MoveBuffer.range);
  }

  @inline static get unused(): i32 {
    return <i32>((MoveBuffer.end - MoveBuffer.cursor) >>> 2);
  }

  /** The next `length` moves as a list, still in the move buffer. Good until the next call. */
  @inline static peek(length: i32): usize {
    if (MoveBuffer.cursor + (length << 2) > MoveBuffer.end) MoveBuffer.refill(length);
    return MoveBuffer.cursor;
  }

  @inline static skip(length: i32): void {
    MoveBuffer.cursor += length << 2;
  }

  /** The next move, as a list of one. */
  @inline static next(): usize {
    const move = MoveBuffer.peek(1);
    MoveBuffer.skip(1);
    return move;
  }

  private static refill(length: i32): void {
    const left = MoveBuffer.end - MoveBuffer.cursor;
    copyList(MOVE_BUFFER, MoveBuffer.cursor, <i32>(left >>> 2));
    let end = MOVE_BUFFER + left;
    const wanted = MOVE_BUFFER + max(left + BLOCK_BYTES, (<usize>length) << 2);
    do {
      const start = end;
      const regions = MoveBuffer.regions;
      end = regions ? sampleIn(regions, start) : MoveBuffer.sampleUntilRejection(start, wanted);
      const isMixed = isMixture(setup.move);
      if (isMixed) MoveBuffer.mix(start, end);
      end = MoveBuffer.closeGaps(isMixed ? start : max(start, end - LAST_STEP_BYTES), end);
    } while (end < wanted);
    MoveBuffer.cursor = MOVE_BUFFER;
    MoveBuffer.end = end;
  }

  private static sampleUntilRejection(out: usize, end: usize): usize {
    switch (MoveBuffer.method) {
      case SamplingMethod.MaskOneWord:
        return MoveBuffer.sampleWith<EachWord<MaskOneWord>>(out, end, MoveBuffer.range - 1);
      case SamplingMethod.MaskTwoWords:
        return MoveBuffer.sampleWith<EachPair<MaskTwoWords>>(out, end, MoveBuffer.range - 1);
      case SamplingMethod.MultiplyOneWord:
        return MoveBuffer.sampleWith<EachWord<MultiplyOneWord>>(out, end, MoveBuffer.biased - 1);
      case SamplingMethod.MultiplyTwoWords:
        return MoveBuffer.sampleWith<EachPair<MultiplyTwoWords>>(out, end, MoveBuffer.biased - 1);
      default:
        return MoveBuffer.sampleWith<EachWord<Flips>>(out, end, MoveBuffer.biased);
    }
  }

  @inline private static sampleWith<Sink>(out: usize, end: usize, limit: i32): usize {
    return generate<Sink>(MoveBuffer.GENERATOR, out, end, i32x4.splat(MoveBuffer.range), i32x4.splat(limit));
  }

  private static mix(start: usize, end: usize): void {
    for (let at = start; at < end; at += 4) {
      const first = mixedEnd(firstOf(at, 0), firstOf(at, 0));
      const second = mixedEnd(secondOf(at, 0), firstOf(at, 0));
      setMove(at, 0, first === second ? -1 : first, second);
    }
  }

  /** Drops the marked moves of a segment, and returns its new end. */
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
