import { copyInts } from "../../core/integers.portable.ts";
import { greater } from "../numbers.portable.ts";
import { Candidates } from "./candidates.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";
import { Scan } from "./scan.portable.ts";
import { Transaction } from "./transaction.portable.ts";

/** With fewer groups in use, all of them are tried. */
const LEAST_FOR_NEAR = 32;

/** Puts items that are out where they cost least. A cluster goes as one, or not at all. */
export class Recreate {
  /** The leaders of the clusters that are to be tried. */
  readonly waiting: Ints;
  waitingCount: i32 = 0;
  /** Whether only the groups of near items are tried, for as long as one of them will do. */
  staysNear: boolean = false;
  /** A loss beyond any cost, and below any breach of a rule that is held to. */
  leeway: number = 0;
  private readonly isWaiting: Ints;
  /** By leader: 1 if its cluster is a pair in a fixed order. */
  private readonly isPair: Ints;
  /** Keys by which items may be sorted, the greatest first. An order may stand several times, to be drawn more often. */
  private readonly orderCount: i32;
  private readonly orders: Floats;
  private readonly keys: Floats;
  private readonly members: Ints;
  readonly hasClusters: boolean;

  constructor(
    private readonly layout: Layout,
    private readonly neighbours: Neighbours,
    private readonly transaction: Transaction,
    private readonly candidates: Candidates,
    readonly scan: Scan,
    private readonly random: Random,
    input: Input,
  ) {
    const orderCount = input.int();
    this.orderCount = orderCount;
    this.orders = input.floats(orderCount * layout.items);
    this.isPair = input.ints(layout.items);
    this.hasClusters = input.int() === 1;
    this.waiting = input.memory.ints(layout.items);
    this.isWaiting = input.memory.ints(layout.items);
    this.keys = input.memory.floats(layout.items);
    this.members = input.memory.ints(layout.items);
  }

  enlist(item: i32): void {
    const leader = this.neighbours.leaderOf[item];
    if (this.isWaiting[leader] === 0) this.waiting[this.waitingCount++] = leader;
    this.isWaiting[leader] = 1;
  }

  /** With its cluster, but for items that are locked. Gaps are left to be closed. */
  takeOut(first: i32): void {
    const layout = this.layout;
    let item = first;
    do {
      const group = layout.groupOf[item];
      if (group !== layout.pool && layout.positionOf[item] >= layout.locked[group]) {
        this.transaction.takeOut(item);
        this.enlist(item);
      }
      item = this.neighbours.nextInCluster[item];
    } while (item !== first);
  }

  /** By one of the orders, or by chance. */
  sort(): void {
    const waiting = this.waiting;
    const keys = this.keys;
    const order = this.random.below(this.orderCount + 4);
    for (let k = 0; k < this.waitingCount; k++) {
      const item = waiting[k];
      const key = order < this.orderCount ? this.orders[order * this.layout.items + item] : this.random.fraction();
      let at = k;
      for (; at > 0 && keys[at - 1] > key; at--) {
        keys[at] = keys[at - 1];
        waiting[at] = waiting[at - 1];
      }
      keys[at] = key;
      waiting[at] = item;
    }
    this.layout.work += this.waitingCount * (4 + (this.waitingCount >> 3));
  }

  /** The last of those that wait. */
  next(): i32 {
    const leader = this.waiting[--this.waitingCount];
    this.isWaiting[leader] = 0;
    return leader;
  }

  /** Returns whether what is out of a cluster found a place for less than `bound`. */
  insert(leader: i32, bound: number): boolean {
    const layout = this.layout;
    const scan = this.scan;
    let size = 0;
    let home = -1;
    let item = leader;
    do {
      if (layout.groupOf[item] === layout.pool) this.members[size++] = item;
      else home = layout.groupOf[item];
      item = this.neighbours.nextInCluster[item];
    } while (item !== leader);
    if (size === 0) return true;
    if (size > this.available()) return false;
    const isPair = size === 2 && this.isPair[leader] === 1;
    const placed = isPair || !layout.isOrdered ? size : 1;
    const checksOrder = placed < size || home >= 0 || layout.hasReloads;
    const near = this.staysNear && this.transaction.usedGroups >= LEAST_FOR_NEAR ? leader : -1;
    if (!this.find(size, home, near, placed < size ? greater(bound, 0) + this.leeway : bound, placed, checksOrder))
      if (near < 0 || bound < this.leeway || !this.find(size, home, -1, bound, placed, checksOrder)) return false;
    const group = scan.insertion.group;
    this.putFound();
    for (let k = placed; k < size; k++) {
      scan.insertion.items[0] = this.members[k];
      scan.insertion.count = 1;
      this.candidates.only(group, 1);
      if (!scan.find(greater(bound, 0) + this.leeway, 1, true)) return this.takeBack(k);
      this.putFound();
    }
    return true;
  }

  /** For an item whose cluster fits nowhere as a whole. */
  insertAlone(item: i32): void {
    this.members[0] = item;
    if (this.available() > 0 && this.find(1, -1, -1, Infinity, 1, false)) this.putFound();
  }

  /** How many more items may be used. */
  private available(): i32 {
    return this.layout.sizes[this.layout.pool] - this.layout.least[this.layout.pool];
  }

  private find(size: i32, home: i32, near: i32, bound: number, placed: i32, checksOrder: boolean): boolean {
    if (home >= 0) this.candidates.only(home, size);
    else this.candidates.list(size, this.available(), near);
    copyInts(this.scan.insertion.items, this.members, size);
    this.scan.insertion.count = size;
    return this.scan.find(bound, placed, checksOrder);
  }

  private putFound(): void {
    const insertion = this.scan.insertion;
    const transaction = this.transaction;
    const group = insertion.group;
    transaction.put(insertion.items[0], group, insertion.position, insertion.reloadsBefore, insertion.reloadsAfter);
    for (let k = 1; k < insertion.count; k++)
      transaction.put(insertion.items[k], group, insertion.laterPosition + k, 0, 0);
    if (this.hasClusters) transaction.renew(group);
    else transaction.follow(insertion.items[0], group);
  }

  private takeBack(count: i32): boolean {
    for (let k = 0; k < count; k++) this.transaction.takeOut(this.members[k]);
    this.transaction.closeGaps();
    return false;
  }
}
