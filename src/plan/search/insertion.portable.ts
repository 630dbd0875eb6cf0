import { copyInts } from "../../core/integers.portable.ts";
import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";

/** A proposal to put unused items into a group: one, a pair, or a cluster at its end. */
export class Insertion {
  readonly items: Ints;
  count: i32 = 0;
  group: i32 = 0;
  /** Among the present members: where the first item goes, and where the others do. */
  position: i32 = 0;
  laterPosition: i32 = 0;
  /** Whether the group then reloads just before the first item, and just after it. */
  reloadsBefore: i32 = 0;
  reloadsAfter: i32 = 0;
  /** Whether the member at the position leaves for the pool. */
  displaces: boolean = false;
  private isWritten: boolean = false;

  constructor(
    private readonly layout: Layout,
    private readonly change: Change,
    memory: Workspace,
  ) {
    this.items = memory.ints(layout.items);
  }

  /** The members before and after the position, or −1. */
  previous(): i32 {
    return this.position > 0 ? this.layout.at(this.group, this.position - 1) : -1;
  }

  next(): i32 {
    return this.position < this.layout.sizes[this.group] ? this.layout.at(this.group, this.position) : -1;
  }

  aim(group: i32, position: i32, laterPosition: i32): void {
    this.group = group;
    this.position = position;
    this.laterPosition = laterPosition;
    this.reloadsBefore = 0;
    this.reloadsAfter =
      this.layout.hasReloads && position > 0 && this.next() >= 0 ? this.layout.reloadsBefore[this.next()] : 0;
    this.displaces = false;
    this.isWritten = false;
  }

  /** For terms that have no quicker way to price it. The pool's side has no segments. */
  asChange(): Change {
    const change = this.change;
    if (this.isWritten) return change;
    this.isWritten = true;
    const layout = this.layout;
    const group = this.group;
    change.begin(layout.pool, group);
    copyInts(change.carried, this.items, this.count);
    change.leaving = this.count;
    change.carriedCount = this.count;
    if (this.displaces) change.carried[change.carriedCount++] = this.next();
    if (!layout.isOrdered) return change;
    change.endSide(0);
    change.add(group, 0, this.position, false);
    for (let k = 0; k < this.count; k++) {
      const at = layout.positionOf[this.items[k]];
      change.add(layout.pool, at, at + 1, false);
      if (k === 0) change.add(group, this.position, this.laterPosition, false);
    }
    change.add(group, this.laterPosition + (this.displaces ? 1 : 0), layout.sizes[group], false);
    change.endSide(1);
    if (layout.reloadsBefore[this.items[0]] !== this.reloadsBefore) change.firstFlip = this.items[0];
    if (!this.displaces && this.next() >= 0 && layout.reloadsBefore[this.next()] !== this.reloadsAfter)
      change.secondFlip = this.next();
    return change;
  }
}
