import { itemAt, setItem } from "../memory";

/** Flips one bit. Its own inverse. O(1). */
export class Flip {
  @inline static apply(position: i32): void {
    setItem(position, itemAt(position) ^ 1);
  }
}
