import { copyInts, least, most } from "../../core/integers.portable.ts";
import { FirstWithin } from "./first-within.portable.ts";
import { Rules } from "./rules.portable.ts";

/**
 * Makes an order keep all rules; one that does already stays as it is. It fills the free positions, its slots, from the
 * left, each with the first item of the order whose turn has come. A pinned item gives those before it a deadline; when
 * some deadline has no slack left, only items due by then may go. That is scheduling by earliest deadline, which gets
 * stuck only if no order keeps the rules. O(n log n + pairs), and O(n) more for each pin that gives a deadline.
 */
export class Repair {
  /** The first and the last slot that each item may have. */
  readonly deadlines: Ints;
  private readonly opens: Ints;
  /** The items that may go from each slot on and no sooner, as linked lists. An entry is an item plus 1, or 0 for none. */
  private readonly firstOpening: Ints;
  private readonly nextOpening: Ints;
  /** The free items in the given order, and each one's index there. */
  private readonly line: Ints;
  private readonly indexOf: Ints;
  /** The items before this index have their slots, or have been passed over. */
  private cursor: i32 = 0;
  /** By index, the deadlines of those passed over whose turn has come. */
  private readonly passed: FirstWithin;
  /** The item of each slot. */
  readonly placed: Ints;
  /** The deadline that bound the last slot that was tried. */
  due: i32 = 0;
  private readonly size: i32;
  /** How many free items must come before each; and 1 more if a pinned one must. */
  private readonly waits: Ints;
  private readonly waiting: Ints;
  /** The different deadlines, rising, and how many slots up to each are not spoken for. */
  private readonly dates: Ints;
  private readonly slacks: Ints;
  private readonly slack: Ints;
  private dateCount: i32 = 0;

  constructor(
    private readonly rules: Rules,
    workspace: Memory,
  ) {
    const count = rules.count;
    this.size = count - rules.pinCount;
    this.deadlines = workspace.ints(count);
    this.opens = workspace.ints(count);
    this.line = workspace.ints(count);
    this.firstOpening = workspace.ints(count + 1);
    this.nextOpening = workspace.ints(count);
    this.indexOf = workspace.ints(count);
    this.placed = workspace.ints(count);
    this.passed = new FirstWithin(count, workspace);
    this.waits = workspace.ints(count);
    this.waiting = workspace.ints(count);
    this.dates = workspace.ints(count + 1);
    this.slacks = workspace.ints(count + 1);
    this.slack = workspace.ints(count + 1);
    this.findDeadlines();
    this.listOpenings();
    // Without pins, any item whose turn has come will do.
    if (rules.pinCount > 0) this.findDates();
  }

  /** Repairs an order of all items in place. Returns −1, or the slot that no item can fill. */
  apply(order: Ints): i32 {
    const rules = this.rules;
    for (let at = 0, slot = 0; at < rules.count; at++) if (rules.pinOf[order[at]] < 0) this.line[slot++] = order[at];
    for (let index = 0; index < this.size; index++) this.indexOf[this.line[index]] = index;
    this.cursor = 0;
    copyInts(this.waiting, this.waits, rules.count);
    copyInts(this.slack, this.slacks, this.dateCount);
    for (let slot = 0; slot < this.size; slot++) if (!this.fill(slot)) return slot;
    for (let at = 0, slot = 0; at < rules.count; at++)
      order[at] = rules.itemAt[at] < 0 ? this.placed[slot++] : rules.itemAt[at];
    return -1;
  }

  private fill(slot: i32): boolean {
    if (!this.findDue(slot)) return false;
    for (let entry = this.firstOpening[slot]; entry > 0; entry = this.nextOpening[entry - 1]) this.release(entry - 1);
    const item = this.takeFirstReady();
    if (item < 0) return false;
    this.placed[slot] = item;
    const successors = this.rules.successors;
    for (let k = successors.first[item]; k < successors.first[item + 1]; k++) this.release(successors.items[k]);
    for (let k = 0; k < this.dateCount; k++)
      if (this.dates[k] >= slot && this.dates[k] < this.deadlines[item]) this.slack[k] = this.slack[k] - 1;
    return true;
  }

  private takeFirstReady(): i32 {
    const index = this.passed.take(this.due);
    if (index >= 0) return this.line[index];
    while (this.cursor < this.size) {
      const item = this.line[this.cursor++];
      if (this.waiting[item] > 0) continue;
      if (this.deadlines[item] <= this.due) return item;
      this.passed.put(this.cursor - 1, this.deadlines[item]);
    }
    return -1;
  }

  /** A pinned item waits for nothing, so its count goes below 0. */
  private release(item: i32): void {
    this.waiting[item] = this.waiting[item] - 1;
    if (this.waiting[item] === 0 && this.indexOf[item] < this.cursor)
      this.passed.put(this.indexOf[item], this.deadlines[item]);
  }

  private listOpenings(): void {
    for (let item = 0; item < this.rules.count; item++) {
      if (this.opens[item] === 0 || this.rules.pinOf[item] >= 0) continue;
      this.waits[item] = this.waits[item] + 1;
      this.nextOpening[item] = this.firstOpening[this.opens[item]];
      this.firstOpening[this.opens[item]] = item + 1;
    }
  }

  /** Returns whether every deadline can still be met. */
  private findDue(slot: i32): boolean {
    this.due = this.size;
    let isMet = true;
    for (let k = this.dateCount - 1; k >= 0; k--) {
      if (this.slack[k] < 0) isMet = false;
      if (this.slack[k] < 0 || (this.dates[k] >= slot && this.slack[k] === 0)) this.due = this.dates[k];
    }
    return isMet;
  }

  private findDeadlines(): void {
    const rules = this.rules;
    const slotsBefore = this.line;
    for (let position = 0, slots = 0; position < rules.count; position++) {
      slotsBefore[position] = slots;
      if (rules.itemAt[position] < 0) slots++;
    }
    this.deadlines.fill(this.size - 1, 0, rules.count);
    // From the last pair back, so that each deadline is final before it is handed on.
    for (let pair = rules.pairCount - 1; pair >= 0; pair--) {
      const earlier = rules.earlier(pair);
      const later = rules.later(pair);
      const from = rules.pinOf[earlier];
      const to = rules.pinOf[later];
      if (from >= 0) this.opens[later] = most(this.opens[later], slotsBefore[from]);
      else
        this.deadlines[earlier] = most(
          -1,
          least(this.deadlines[earlier], (to < 0 ? this.deadlines[later] : slotsBefore[to]) - 1),
        );
      if (from < 0 && to < 0) this.waits[later] = this.waits[later] + 1;
    }
  }

  private findDates(): void {
    const rules = this.rules;
    // Entry k counts the items whose deadline is k − 1.
    const counts = this.slack;
    for (let item = 0; item < rules.count; item++)
      if (rules.pinOf[item] < 0) counts[this.deadlines[item] + 1] = counts[this.deadlines[item] + 1] + 1;
    for (let date = -1, dueByThen = 0; date < this.size; date++) {
      if (counts[date + 1] === 0) continue;
      dueByThen += counts[date + 1];
      this.dates[this.dateCount] = date;
      this.slacks[this.dateCount++] = date + 1 - dueByThen;
    }
  }
}
