import { itemAt, ORDER, setItem } from "../memory";

/** Takes the item at `from` to `to`, shifting those between. Undone by the jump back. O(distance). */
export class Jump {
  static apply(from: i32, to: i32): void {
    const item = itemAt(from);
    let gap = from;
    if (from < to) {
      for (; gap + 4 <= to; gap += 4) v128.store(gap << 2, v128.load(gap << 2, ORDER + 4), ORDER);
      for (; gap < to; gap++) setItem(gap, itemAt(gap + 1));
    } else {
      for (; gap - 4 >= to; gap -= 4) v128.store((gap - 4) << 2, v128.load((gap - 4) << 2, ORDER), ORDER + 4);
      for (; gap > to; gap--) setItem(gap, itemAt(gap - 1));
    }
    setItem(to, item);
  }

  /** Where the items that the move leaves at four positions stood before it. A true comparison is −1. */
  @inline static origins(positions: v128, from: v128, to: v128): v128 {
    const beforeInsertion = i32x4.add(positions, i32x4.gt_s(positions, to));
    const beforeRemoval = i32x4.sub(beforeInsertion, i32x4.ge_s(beforeInsertion, from));
    return v128.bitselect(from, beforeRemoval, i32x4.eq(positions, to));
  }
}
