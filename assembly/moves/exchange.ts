import { itemAt, setItem } from "../memory";

/** Swaps two positions. Its own inverse. O(1). */
export class Exchange {
  @inline static apply(first: i32, second: i32): void {
    const item = itemAt(first);
    setItem(first, itemAt(second));
    setItem(second, item);
  }

  /** Where the items that the move leaves at four positions stood before it. */
  @inline static origins(positions: v128, first: v128, second: v128): v128 {
    const touched = v128.or(i32x4.eq(positions, first), i32x4.eq(positions, second));
    return v128.xor(positions, v128.and(touched, v128.xor(first, second)));
  }
}
