import { ORDER } from "../memory";
import { Exchange } from "./exchange";

/** Reverses the segment between two positions, both included. Its own inverse. O(length). */
export class Reverse {
  static apply(first: i32, second: i32): void {
    let low = min(first, second);
    let high = max(first, second);
    for (; high - low >= 7; low += 4, high -= 4) {
      const left = v128.load(low << 2, ORDER);
      const right = v128.load((high - 3) << 2, ORDER);
      v128.store(low << 2, v128.shuffle<i32>(right, right, 3, 2, 1, 0), ORDER);
      v128.store((high - 3) << 2, v128.shuffle<i32>(left, left, 3, 2, 1, 0), ORDER);
    }
    for (; low < high; low++, high--) Exchange.apply(low, high);
  }

  /** Where the items that the move leaves at four positions stood before it. */
  @inline static origins(positions: v128, first: v128, second: v128): v128 {
    const below = i32x4.lt_s(positions, i32x4.min_s(first, second));
    const above = i32x4.gt_s(positions, i32x4.max_s(first, second));
    return v128.bitselect(positions, i32x4.sub(i32x4.add(first, second), positions), v128.or(below, above));
  }
}
