import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** The legs of each group. Sums along it in both directions make each segment of a move O(1). */
export class Legs extends Update {
  private readonly matrix: Floats;
  /** By item: the legs from its group's first item to it, and from it back to that. */
  private readonly forward: Floats;
  private readonly backward: Floats;
  /** Whether a group without an origin returns to its first item. */
  private readonly loops: boolean;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    this.matrix = input.floats(layout.nodes * layout.nodes);
    this.loops = input.int() === 1;
    this.forward = input.memory.floats(layout.items);
    this.backward = input.memory.floats(layout.items);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const layout = this.layout;
    const group = change.groupOn(side);
    const begin = change.bounds[side];
    const end = change.bounds[side + 1];
    if (group === layout.pool || begin === end) return 0;
    const members = layout.members;
    let length: number = 0;
    let previous = -1;
    for (let k = begin; k < end; k++) {
      const step = change.steps[k];
      const first = members[change.starts[k]];
      const last = members[change.starts[k] + step * (change.lengths[k] - 1)];
      if (k > begin) length += this.matrix[previous * layout.nodes + first];
      length += step === 1 ? this.forward[last] - this.forward[first] : this.backward[first] - this.backward[last];
      previous = last;
    }
    return length + this.endLegs(group, members[change.starts[begin]], previous);
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    const size = layout.sizes[group];
    if (size === 0) return 0;
    let previous = layout.at(group, 0);
    let forward: number = 0;
    let backward: number = 0;
    for (let at = 0; at < size; at++) {
      const item = layout.at(group, at);
      forward += this.matrix[previous * layout.nodes + item];
      backward += this.matrix[item * layout.nodes + previous];
      this.forward[item] = forward;
      this.backward[item] = backward;
      previous = item;
    }
    return group === layout.pool ? 0 : forward + this.endLegs(group, layout.at(group, 0), previous);
  }

  private endLegs(group: i32, first: i32, last: i32): number {
    const layout = this.layout;
    const origin = layout.origins[group];
    if (origin < 0) return this.loops ? this.matrix[last * layout.nodes + first] : 0;
    return this.matrix[origin * layout.nodes + first] + this.matrix[last * layout.nodes + origin];
  }
}
