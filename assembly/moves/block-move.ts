import { setup } from "../state";
import { Reverse } from "./reverse";

/** Takes `setup.segment` items from one end of a span to its other end. Undone by the move back. O(distance). */
export class BlockMove {
  static apply(from: i32, to: i32): void {
    const low = min(from, to);
    const high = max(from, to);
    const length = min(setup.blockLength, high - low);
    const cut = from < to ? low + length : high + 1 - length;
    Reverse.apply(low, cut - 1);
    Reverse.apply(cut, high);
    Reverse.apply(low, high);
  }
}
