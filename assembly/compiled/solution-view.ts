import { MoveCode } from "../../src/core/codes.portable";
import { positionAt } from "../../src/spaces/move-ends.portable";
import { floatAt, intAt, itemAt, reserveZeroed, setInt } from "../memory";
import { setup } from "../state";

/** The solution that the order stands for under pins or at fixed weight, as in src/problems/custom/solution-view.ts. */
@final
export class SolutionView {
  readonly solution: usize = reserveZeroed(setup.wholeSize << 2);
  private readonly freePositions: usize = reserveZeroed(setup.wholeSize << 2);
  private readonly freeItems: usize = reserveZeroed(setup.wholeSize << 2);

  /** `pins` holds a position and an item for each. `ones` is −1 unless the weight is fixed. */
  constructor(
    pins: usize,
    private readonly ones: i32,
  ) {
    for (let pin = 0; pin < setup.wholeSize - setup.size; pin++) {
      const position = <i32>floatAt(pins, 2 * pin);
      const item = <i32>floatAt(pins, 2 * pin + 1);
      setInt(this.solution, position, item);
      setInt(this.freePositions, position, 1);
      setInt(this.freeItems, item, 1);
    }
    listUnmarked(this.freePositions);
    listUnmarked(this.freeItems);
  }

  @inline positionOf(place: i32): i32 {
    return this.ones < 0 ? intAt(this.freePositions, place) : itemAt(place);
  }

  @inline refresh(low: i32, high: i32): void {
    for (let place = low; place <= high; place++) {
      const entry = this.ones < 0 ? intAt(this.freeItems, itemAt(place)) : i32(place < this.ones);
      setInt(this.solution, this.positionOf(place), entry);
    }
  }

  /** Call when a move of the run has been made on the order. */
  follow(first: i32, second: i32): void {
    const low = min(positionAt(first), positionAt(second));
    const high = max(positionAt(first), positionAt(second));
    this.refresh(low, setup.move === MoveCode.Exchange ? low : high);
    this.refresh(high, high);
  }
}

/** Turns an array of marks into the indices that have none. */
function listUnmarked(marks: usize): void {
  for (let index = 0, count = 0; index < setup.wholeSize; index++)
    if (intAt(marks, index) === 0) setInt(marks, count++, index);
}
