import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** A number for each item at each position of the one group. A move costs as much as it shifts. */
export class ByPosition extends Update {
  private readonly table: Floats;
  /** By item: the value of the group up to and with it. */
  private readonly upTo: Floats;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.table = input.floats(layout.items * layout.most[0]);
    this.upTo = input.memory.floats(layout.items);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const layout = this.layout;
    if (change.groupOn(side) === layout.pool) return 0;
    const width = layout.most[0];
    let value: number = 0;
    for (let k = change.bounds[side], position = 0; k < change.bounds[side + 1]; position += change.lengths[k], k++) {
      const length = change.lengths[k];
      if (change.staysPut(k, side, position)) {
        value +=
          this.upTo[layout.members[position + length - 1]] -
          (position > 0 ? this.upTo[layout.members[position - 1]] : 0);
        continue;
      }
      for (let index = 0; index < length; index++)
        value += this.table[layout.members[change.starts[k] + index * change.steps[k]] * width + position + index];
      layout.work += length;
    }
    return value;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    let value: number = 0;
    for (let at = 0; group === 0 && at < layout.sizes[0]; at++) {
      value += this.table[layout.members[at] * layout.most[0] + at];
      this.upTo[layout.members[at]] = value;
    }
    return value;
  }
}
