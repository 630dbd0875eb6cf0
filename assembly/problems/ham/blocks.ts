import { SECOND } from "../../moves/list";

/** Moves of LabelledHam are judged in blocks, with one bit of a 64-bit mask for each. */
export const BLOCK = 64;

export function bitsBelow(count: i32): u64 {
  return count >= BLOCK ? u64.MAX_VALUE : ((<u64>1) << count) - 1;
}

export class HamBlock {
  /** The moves between two misplaced labels. No other move can gain, or keep the score. */
  @inline static candidates(block: usize, misplaced: i32): u64 {
    return ~HamBlock.placed(block, misplaced, true);
  }

  /** Which of 64 labels are placed; or with `eitherEnd`, which of 64 moves have a placed label. */
  @inline static placed(at: usize, misplaced: i32, eitherEnd: bool): u64 {
    const last = i32x4.splat(misplaced - 1);
    const low = HamBlock.sixteen(at, last, eitherEnd) | (HamBlock.sixteen(at + 64, last, eitherEnd) << 16);
    const high = HamBlock.sixteen(at + 128, last, eitherEnd) | (HamBlock.sixteen(at + 192, last, eitherEnd) << 16);
    return (<u64>low) | ((<u64>high) << 32);
  }

  @inline private static sixteen(at: usize, last: v128, eitherEnd: bool): u32 {
    let a = v128.load(at);
    let b = v128.load(at, 16);
    let c = v128.load(at, 32);
    let d = v128.load(at, 48);
    if (eitherEnd) {
      a = i32x4.max_s(a, v128.load(at, SECOND));
      b = i32x4.max_s(b, v128.load(at, SECOND + 16));
      c = i32x4.max_s(c, v128.load(at, SECOND + 32));
      d = i32x4.max_s(d, v128.load(at, SECOND + 48));
    }
    const low = i16x8.narrow_i32x4_s(i32x4.gt_s(a, last), i32x4.gt_s(b, last));
    const high = i16x8.narrow_i32x4_s(i32x4.gt_s(c, last), i32x4.gt_s(d, last));
    return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
  }
}
