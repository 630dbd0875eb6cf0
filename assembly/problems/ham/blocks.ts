import { SECOND } from "../../moves/list";

/** Moves of LabelledHam are judged in blocks, with one bit of a 64-bit mask for each. */
export const BLOCK = 64;

export function bitsBelow(count: i32): u64 {
  return count >= BLOCK ? u64.MAX_VALUE : ((<u64>1) << count) - 1;
}

export class HamBlock {
  /** The moves between two misplaced labels. No other move can gain, or keep the score. */
  @inline static candidates(block: usize, misplaced: i32): u64 {
    return ~HamBlock.withPlacedLabel(block, misplaced);
  }

  @inline private static withPlacedLabel(at: usize, misplaced: i32): u64 {
    const last = i32x4.splat(misplaced - 1);
    const low = HamBlock.sixteen(at, last) | (HamBlock.sixteen(at + 64, last) << 16);
    const high = HamBlock.sixteen(at + 128, last) | (HamBlock.sixteen(at + 192, last) << 16);
    return (<u64>low) | ((<u64>high) << 32);
  }

  @inline private static sixteen(at: usize, last: v128): u32 {
    const a = i32x4.max_s(v128.load(at), v128.load(at, SECOND));
    const b = i32x4.max_s(v128.load(at, 16), v128.load(at, SECOND + 16));
    const c = i32x4.max_s(v128.load(at, 32), v128.load(at, SECOND + 32));
    const d = i32x4.max_s(v128.load(at, 48), v128.load(at, SECOND + 48));
    const low = i16x8.narrow_i32x4_s(i32x4.gt_s(a, last), i32x4.gt_s(b, last));
    const high = i16x8.narrow_i32x4_s(i32x4.gt_s(c, last), i32x4.gt_s(d, last));
    return i8x16.bitmask(i8x16.narrow_i16x8_s(low, high));
  }

  /** False only if no move is the same as one of the three before it, either way round. */
  @inline static mayRepeatRecentMove(block: usize): bool {
    let previous = i32x4.splat(0);
    let same = previous;
    for (let at = block; at < block + BLOCK * 4; at += 16) {
      const keys = v128.xor(v128.load(at), v128.load(at, SECOND));
      same = v128.or(same, i32x4.eq(keys, v128.shuffle<i32>(previous, keys, 3, 4, 5, 6)));
      same = v128.or(same, i32x4.eq(keys, v128.shuffle<i32>(previous, keys, 2, 3, 4, 5)));
      same = v128.or(same, i32x4.eq(keys, v128.shuffle<i32>(previous, keys, 1, 2, 3, 4)));
      previous = keys;
    }
    return v128.any_true(same);
  }

  /** The moves that share a label with one of the three before them. Compares 16 bits: false alarms are harmless. */
  @inline static meetsRecentMove(block: usize): u64 {
    const zero = i32x4.splat(0);
    let previous = zero;
    let apart: u64 = 0;
    for (let k = 0; k < BLOCK; k += 4) {
      const first = v128.load(block + (k << 2));
      const second = v128.load(block + (k << 2), SECOND);
      const ends = v128.shuffle<i16>(first, i32x4.shl(second, 16), 0, 9, 2, 11, 4, 13, 6, 15);
      const swapped = v128.shuffle<i16>(ends, ends, 1, 0, 3, 2, 5, 4, 7, 6);
      let met = HamBlock.meets(ends, swapped, v128.shuffle<i32>(previous, ends, 3, 4, 5, 6));
      met = v128.or(met, HamBlock.meets(ends, swapped, v128.shuffle<i32>(previous, ends, 2, 3, 4, 5)));
      met = v128.or(met, HamBlock.meets(ends, swapped, v128.shuffle<i32>(previous, ends, 1, 2, 3, 4)));
      apart |= (<u64>i32x4.bitmask(i32x4.eq(met, zero))) << k;
      previous = ends;
    }
    return ~apart;
  }

  @inline private static meets(ends: v128, swapped: v128, earlier: v128): v128 {
    return v128.or(i16x8.eq(ends, earlier), i16x8.eq(swapped, earlier));
  }
}
