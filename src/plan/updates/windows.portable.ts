import { excessOf, greater, lesser } from "../numbers.portable.ts";
import { Input } from "../search/input.portable.ts";

/** When each item may start: from its earliest to its latest time, but for the gaps between several windows. */
export class Windows {
  readonly earliest: Floats;
  readonly latest: Floats;
  /** Where each item's gaps begin; then the two ends of each gap, by its first. */
  private readonly rows: Ints;
  private readonly gaps: Floats;

  constructor(items: i32, input: Input) {
    this.earliest = input.floats(items);
    this.latest = input.floats(items);
    const rows = input.ints(items + 1);
    this.rows = rows;
    this.gaps = input.floats(rows[items]);
  }

  /** The first time from `time` on at which it need not wait. */
  soonest(item: i32, time: number): number {
    let start = greater(time, this.earliest[item]);
    for (let k = this.rows[item]; k < this.rows[item + 1]; k += 2)
      if (excessOf(start, this.gaps[k]) > 0) start = greater(start, this.gaps[k + 1]);
    return start;
  }

  /** The last time up to `time` that lies in no gap. */
  outOfGaps(item: i32, time: number): number {
    let start = time;
    for (let k = this.rows[item + 1] - 2; k >= this.rows[item]; k -= 2)
      if (excessOf(this.gaps[k + 1], start) > 0) start = lesser(start, this.gaps[k]);
    return start;
  }

  /** How late a start may become without being further from the windows. */
  closeAfter(item: i32, time: number): number {
    for (let k = this.rows[item]; k < this.rows[item + 1]; k += 2)
      if (time < this.gaps[k + 1]) return greater(time, this.gaps[k]);
    return greater(time, this.latest[item]);
  }

  /** From the nearest window. */
  distance(item: i32, time: number): number {
    const late = excessOf(time, this.latest[item]);
    const early = excessOf(this.soonest(item, time), time);
    const inGap = time - this.outOfGaps(item, time);
    return late + (inGap > 0 ? lesser(early, inGap) : early);
  }
}
