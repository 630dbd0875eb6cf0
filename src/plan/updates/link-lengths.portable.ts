import { copyInts } from "../../core/integers.portable.ts";
import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** The weighted distances between the positions of linked items in the one group. A move costs as much as it shifts. */
export class LinkLengths extends Update {
  /** For each item, where its links begin; then their other ends, whether the item is their first end, and their weights. */
  private readonly rows: Ints;
  private readonly partners: Ints;
  private readonly isFirst: Ints;
  private readonly weights: Floats;
  /** The positions that `distances` covers, or 0 for |p − q|. */
  private readonly width: i32;
  private readonly distances: Floats;
  /** By item: its position, or −1 in the pool; and the same after the change that is being evaluated. */
  private readonly before: Ints;
  private readonly after: Ints;
  private readonly moved: Ints;
  private movedCount: i32 = 0;
  private evaluated: number = 0;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const rows = input.ints(layout.items + 1);
    this.rows = rows;
    this.partners = input.ints(rows[layout.items]);
    this.isFirst = input.ints(rows[layout.items]);
    this.weights = input.floats(rows[layout.items]);
    const width = input.int();
    this.width = width;
    this.distances = input.floats(width * width);
    this.before = input.memory.ints(layout.items);
    this.after = input.memory.ints(layout.items);
    this.moved = input.memory.ints(2 * layout.items);
    this.readsCarried = true;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    if (change.groupOn(side) !== 0) return 0;
    this.listMoved(change, side);
    const before = this.before;
    const after = this.after;
    const isPlain = this.width === 0 && this.layout.most[1] === 0;
    let sum: number = 0;
    for (let k = 0; k < this.movedCount; k++) {
      // One item after another takes its new position, so a link between two of them comes out right.
      const item = this.moved[2 * k];
      const from = before[item];
      const to = this.moved[2 * k + 1];
      for (let link = this.rows[item], end = this.rows[item + 1]; link < end; link++) {
        const other = after[this.partners[link]];
        const longer: number = isPlain
          ? gap(to, other) - gap(from, other)
          : this.length(link, to, other) - this.length(link, from, other);
        sum += this.weights[link] * longer;
      }
      const links = this.rows[item + 1] - this.rows[item];
      this.layout.work += 2 + (isPlain ? links >> 1 : 2 * links);
      after[item] = to;
    }
    for (let k = 0; k < this.movedCount; k++) after[this.moved[2 * k]] = before[this.moved[2 * k]];
    this.evaluated = this.values[0] + sum;
    return this.evaluated;
  }

  override commit(_change: Change): void {
    for (let k = 0; k < this.movedCount; k++) {
      this.before[this.moved[2 * k]] = this.moved[2 * k + 1];
      this.after[this.moved[2 * k]] = this.moved[2 * k + 1];
    }
    this.setValue(0, this.evaluated);
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    if (group !== 0) return 0;
    for (let item = 0; item < layout.items; item++)
      this.before[item] = layout.groupOf[item] === 0 ? layout.positionOf[item] : -1;
    copyInts(this.after, this.before, layout.items);
    let sum: number = 0;
    for (let item = 0; item < layout.items; item++)
      for (let link = this.rows[item]; link < this.rows[item + 1]; link++)
        if (this.isFirst[link] === 1)
          sum += this.weights[link] * this.length(link, this.before[item], this.before[this.partners[link]]);
    return sum;
  }

  /** Each with its new position. */
  private listMoved(change: Change, side: i32): void {
    const moved = this.moved;
    let count = 0;
    for (let k = change.bounds[side], position = 0; k < change.bounds[side + 1]; position += change.lengths[k], k++) {
      if (change.staysPut(k, side, position)) continue;
      for (let index = 0; index < change.lengths[k]; index++, count += 2) {
        moved[count] = this.layout.members[change.starts[k] + index * change.steps[k]];
        moved[count + 1] = position + index;
      }
    }
    for (let k = 0; k < change.carriedCount; k++) {
      if (change.signOf(k, side) > 0) continue;
      moved[count++] = change.carried[k];
      moved[count++] = -1;
    }
    this.movedCount = count >> 1;
  }

  private length(link: i32, own: i32, other: i32): number {
    if (own < 0 || other < 0) return 0;
    if (this.width === 0) return gap(own, other);
    return this.isFirst[link] === 1
      ? this.distances[own * this.width + other]
      : this.distances[other * this.width + own];
  }
}

function gap(first: i32, second: i32): i32 {
  const sign = (first - second) >> 31;
  return ((first - second) ^ sign) - sign;
}
