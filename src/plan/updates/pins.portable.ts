import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** Counts the pinned positions of the one group that another item holds. */
export class MissedPins extends Update {
  private readonly count: i32;
  /** Pairs of a position and its item, by rising position. */
  private readonly pins: Ints;

  constructor(layout: Layout, input: Input, length: i32) {
    super(layout, input.memory);
    this.count = length >> 1;
    this.pins = input.ints(length);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    if (change.groupOn(side) !== 0) return 0;
    let missed = 0;
    for (let pin = 0, k = change.bounds[side], start = 0; pin < this.count; pin++) {
      const position = this.pins[2 * pin];
      for (; k < change.bounds[side + 1] && start + change.lengths[k] <= position; k++) start += change.lengths[k];
      if (
        k === change.bounds[side + 1] ||
        this.layout.members[change.starts[k] + (position - start) * change.steps[k]] !== this.pins[2 * pin + 1]
      )
        missed++;
    }
    return missed;
  }

  protected refresh(group: i32): number {
    let missed = 0;
    for (let pin = 0; group === 0 && pin < this.count; pin++)
      if (
        this.pins[2 * pin] >= this.layout.sizes[0] ||
        this.layout.members[this.pins[2 * pin]] !== this.pins[2 * pin + 1]
      )
        missed++;
    return missed;
  }
}
