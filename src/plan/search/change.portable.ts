import { Layout } from "./layout.portable.ts";

const MOST_SEGMENTS = 64;

/**
 * A proposed move, which rewrites one group or two: its side 0 and its side 1. It lists the items that it carries from
 * one to the other. Where order matters, it also gives each side's new content as segments of the present groups.
 */
export class Change {
  from: i32 = 0;
  to: i32 = 0;
  /** The first `leaving` of these go from side 0 to side 1, and the others the other way. */
  readonly carried: Ints;
  leaving: i32 = 0;
  carriedCount: i32 = 0;
  /** Each segment's first index in `members`, its length, and its direction as 1 or −1. */
  readonly starts: Ints;
  readonly lengths: Ints;
  readonly steps: Ints;
  /** The segments of side s are those from `bounds[s]` up to `bounds[s + 1]`. */
  readonly bounds: Ints;
  /** The items before which a reload is added or dropped, or −1. */
  firstFlip: i32 = -1;
  secondFlip: i32 = -1;
  /** Tells one change from the next. */
  serial: i32 = 0;
  private count: i32 = 0;
  private size: i32 = 0;
  private readonly lists: Ints;

  constructor(
    private readonly layout: Layout,
    memory: Workspace,
  ) {
    this.carried = memory.ints(layout.items);
    this.lists = memory.ints(2 * layout.items);
    this.starts = memory.ints(MOST_SEGMENTS);
    this.lengths = memory.ints(MOST_SEGMENTS);
    this.steps = memory.ints(MOST_SEGMENTS);
    this.bounds = memory.ints(3);
  }

  groupOn(side: i32): i32 {
    return side === 0 ? this.from : this.to;
  }

  /** What a carried item does to a side: 1 if it joins it, and −1 if it leaves. */
  signOf(index: i32, side: i32): number {
    const comesFrom = index < this.leaving ? 0 : 1;
    return comesFrom === side ? -1 : 1;
  }

  /** By how many items a side grows. */
  growthOf(side: i32): i32 {
    const arriving = this.carriedCount - this.leaving;
    return side === 0 ? arriving - this.leaving : this.leaving - arriving;
  }

  begin(from: i32, to: i32): void {
    this.from = from;
    this.to = to;
    this.count = 0;
    this.size = 0;
    this.leaving = 0;
    this.carriedCount = 0;
    this.firstFlip = -1;
    this.secondFlip = -1;
    this.serial = (this.serial + 1) & 0x3fffffff;
  }

  /** Terms see the reloads in the layout, so they are flipped for an evaluation and then back. */
  flipReloads(): void {
    const reloadsBefore = this.layout.reloadsBefore;
    if (this.firstFlip >= 0) reloadsBefore[this.firstFlip] = 1 - reloadsBefore[this.firstFlip];
    if (this.secondFlip >= 0) reloadsBefore[this.secondFlip] = 1 - reloadsBefore[this.secondFlip];
  }

  leavesEmpty(side: i32): boolean {
    if (this.layout.isOrdered) return this.bounds[side] === this.bounds[side + 1];
    return this.layout.sizes[this.groupOn(side)] + this.growthOf(side) === 0;
  }

  /** Appends the positions from `low` up to `high` of a group to the side that is being written. */
  add(group: i32, low: i32, high: i32, isReversed: boolean): void {
    if (low >= high) return;
    const count = this.count++;
    this.starts[count] = group * this.layout.items + (isReversed ? high - 1 : low);
    this.lengths[count] = high - low;
    this.steps[count] = isReversed ? -1 : 1;
    this.size += high - low;
  }

  /** Returns whether the side has a size that is allowed, and keeps its locked items. */
  endSide(side: i32): boolean {
    const size = this.size;
    this.bounds[side + 1] = this.count;
    this.size = 0;
    const group = this.groupOn(side);
    if (!this.layout.fits(group, size)) return false;
    const locked = this.layout.locked[group];
    return locked === 0 || (this.staysPut(this.bounds[side], side, 0) && this.lengths[this.bounds[side]] >= locked);
  }

  /** Derives `carried` from the segments. */
  listCarried(): void {
    const layout = this.layout;
    this.carriedCount = 0;
    for (let side = 1; side >= 0 && this.from !== this.to; side--) {
      this.leaving = this.carriedCount;
      for (let k = this.bounds[side]; k < this.bounds[side + 1]; k++) {
        if (layout.groupOf[layout.members[this.starts[k]]] === this.groupOn(side)) continue;
        for (let left = this.lengths[k], at = this.starts[k]; left > 0; left--, at += this.steps[k])
          this.carried[this.carriedCount++] = layout.members[at];
      }
    }
    layout.work += this.carriedCount;
  }

  /** Writes the members that a side would have into `list`, from `offset` on. Returns how many. */
  write(side: i32, list: Ints, offset: i32): i32 {
    const layout = this.layout;
    let end = offset;
    if (layout.isOrdered) {
      for (let k = this.bounds[side]; k < this.bounds[side + 1]; k++) {
        const step = this.steps[k];
        for (let left = this.lengths[k], at = this.starts[k]; left > 0; left--, at += step)
          list[end++] = layout.members[at];
      }
    } else {
      const group = this.groupOn(side);
      for (let at = 0; at < layout.sizes[group]; at++)
        if (!this.carries(layout.at(group, at))) list[end++] = layout.at(group, at);
      for (let k = 0; k < this.carriedCount; k++) if (this.signOf(k, side) > 0) list[end++] = this.carried[k];
    }
    layout.work += end - offset;
    return end - offset;
  }

  carries(item: i32): boolean {
    for (let k = 0; k < this.carriedCount; k++) if (this.carried[k] === item) return true;
    return false;
  }

  apply(): void {
    const layout = this.layout;
    if (!layout.isOrdered) {
      for (let k = 0; k < this.carriedCount; k++) layout.carry(this.carried[k], k < this.leaving ? this.to : this.from);
      return;
    }
    this.flipReloads();
    if (this.from === this.to) return this.applyWithin();
    const fromSize = this.write(0, this.lists, 0);
    const toSize = this.write(1, this.lists, fromSize);
    for (let at = 0; at < fromSize; at++) layout.put(this.lists[at], this.from, at);
    for (let at = 0; at < toSize; at++) layout.put(this.lists[fromSize + at], this.to, at);
    layout.sizes[this.from] = fromSize;
    layout.sizes[this.to] = toSize;
  }

  /** Whether a segment that begins at this position of a side stands there already. */
  staysPut(segment: i32, side: i32, position: i32): boolean {
    return this.steps[segment] === 1 && this.starts[segment] === this.groupOn(side) * this.layout.items + position;
  }

  /** Touches only the segments that move, which may be a small part of a long group. */
  private applyWithin(): void {
    const layout = this.layout;
    let count = 0;
    for (let k = 0, position = 0; k < this.bounds[1]; position += this.lengths[k], k++) {
      if (this.staysPut(k, 0, position)) continue;
      for (let index = 0; index < this.lengths[k]; index++, count += 2) {
        this.lists[count] = layout.members[this.starts[k] + index * this.steps[k]];
        this.lists[count + 1] = position + index;
      }
    }
    for (let k = 0; k < count; k += 2) layout.put(this.lists[k], this.from, this.lists[k + 1]);
  }
}
