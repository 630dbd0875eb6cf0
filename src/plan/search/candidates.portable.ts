import { least } from "../../core/integers.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Transaction } from "./transaction.portable.ts";

/** The groups of so many near items are tried, where there are many groups. */
const NEAR_ITEMS = 20;

/** The groups that an insertion tries: those in use, and of the empty ones the first of each kind. */
export class Candidates {
  readonly groups: Ints;
  count: i32 = 0;
  /** By group: the first that is just like it. */
  readonly kindOf: Ints;
  /** No group is opened beyond so many. */
  mostUsed: i32;
  /** One that may not be tried, or −1. */
  barred: i32 = -1;
  /** The groups in use, and after them the empty ones. */
  readonly roster: Ints;
  rosterCount: i32 = 0;
  private readonly marks: Ints;
  /** Whether any group has a least size, or room for less than all. */
  private hasSizes: boolean = false;

  constructor(
    private readonly layout: Layout,
    private readonly neighbours: Neighbours,
    private readonly transaction: Transaction,
    input: Input,
  ) {
    this.kindOf = input.ints(layout.pool);
    this.groups = input.memory.ints(layout.pool + 1);
    this.roster = input.memory.ints(layout.pool);
    this.marks = input.memory.ints(layout.pool + 1);
    this.mostUsed = layout.pool;
    for (let group = 0; group < layout.pool; group++)
      if (layout.least[group] > 0 || layout.most[group] < layout.items) this.hasSizes = true;
  }

  updateRoster(): void {
    const layout = this.layout;
    if (!this.transaction.hasUseChanged) return;
    this.transaction.hasUseChanged = false;
    this.rosterCount = this.transaction.usedGroups;
    for (let group = 0, used = 0; group < layout.pool; group++) {
      if (layout.sizes[group] > 0) this.roster[used++] = group;
      else if (this.marks[this.kindOf[group]] === 0) {
        this.marks[this.kindOf[group]] = 1;
        this.roster[this.rosterCount++] = group;
      }
    }
    for (let k = this.transaction.usedGroups; k < this.rosterCount; k++) this.marks[this.kindOf[this.roster[k]]] = 0;
  }

  /** For `size` items, of which with all others `available` may yet be inserted. `near` is one of them, or −1 for all groups. */
  list(size: i32, available: i32, near: i32): void {
    const layout = this.layout;
    const transaction = this.transaction;
    const groups = this.groups;
    const used = transaction.usedGroups;
    this.updateRoster();
    const roster = this.roster;
    let count = near < 0 ? 0 : this.listNear(near);
    const end = used < this.mostUsed ? this.rosterCount : used;
    for (let k = near < 0 ? 0 : used; k < end; k++) groups[count++] = roster[k];
    // What is left must still fill the groups that are short.
    const surplus = size - (available - transaction.vacancies);
    this.count = this.hasSizes || this.barred >= 0 ? this.keepWithRoom(count, size, surplus) : count;
    layout.work += 4 + count;
  }

  only(group: i32, size: i32): void {
    this.groups[0] = group;
    this.count = this.layout.sizes[group] + size <= this.layout.most[group] ? 1 : 0;
  }

  private keepWithRoom(count: i32, size: i32, surplus: i32): i32 {
    const layout = this.layout;
    const groups = this.groups;
    let kept = 0;
    for (let k = 0; k < count; k++) {
      const group = groups[k];
      const isShort = surplus <= 0 || layout.least[group] - layout.sizes[group] >= least(size, surplus);
      if (layout.sizes[group] + size <= layout.most[group] && isShort && group !== this.barred) groups[kept++] = group;
    }
    return kept;
  }

  /** Without branches on what it finds, which no processor could predict. */
  private listNear(item: i32): i32 {
    const groupOf = this.layout.groupOf;
    const sizes = this.layout.sizes;
    const touched = this.transaction.touched;
    const groups = this.groups;
    const marks = this.marks;
    const near = this.neighbours.near;
    const nearCount = least(NEAR_ITEMS, this.neighbours.count);
    let count = 0;
    marks[this.layout.pool] = 1;
    for (let at = item * this.neighbours.count, end = at + nearCount; at < end; at++) {
      const group = groupOf[near[at]];
      groups[count] = group;
      count += 1 - marks[group];
      marks[group] = 1;
    }
    for (let k = this.transaction.touchedCount - 1; k >= 0; k--) {
      groups[count] = touched[k];
      count += (1 - marks[touched[k]]) & (sizes[touched[k]] > 0 ? 1 : 0);
    }
    for (let k = 0; k < count; k++) marks[groups[k]] = 0;
    this.layout.work += nearCount >> 1;
    return count;
  }
}
