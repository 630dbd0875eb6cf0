import { least, most } from "../../core/integers.portable.ts";
import { greater, lesser } from "../numbers.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";
import { Recreate } from "./recreate.portable.ts";
import { Transaction } from "./transaction.portable.ts";
import { Role } from "./update.portable.ts";

/** Strings of neighbours are at most so long, and have about so many items in all (Christiaens and Vanden Berghe 2020). */
const LONGEST_STRING: number = 10;
const MEAN_REMOVED: number = 10;
/** Of the unused items, those among so many nearest to a ruin are tried again. */
const RETRIED_NEAR = 15;

/** The ways to take items out. Each leaves them waiting to be put back. */
export class Ruins {
  constructor(
    private readonly layout: Layout,
    private readonly neighbours: Neighbours,
    private readonly transaction: Transaction,
    private readonly recreate: Recreate,
    private readonly random: Random,
    private readonly list: Ints,
  ) {}

  /** A string from each of a few groups around an item. */
  strings(seed: i32): void {
    const layout = this.layout;
    const transaction = this.transaction;
    const nearCount = this.neighbours.count;
    const used = layout.items - layout.sizes[layout.pool];
    const longest = lesser(LONGEST_STRING, (used as number) / greater(1, transaction.usedGroups));
    let left = 1 + (Math.floor(this.random.fraction() * lesser(12, (4 * MEAN_REMOVED) / (1 + longest) - 1)) as i32);
    const tries = nearCount > 0 ? nearCount : 2 * left;
    for (let rank = -1; rank < tries && left > 0; rank++) {
      let item = seed;
      if (rank >= 0) item = nearCount > 0 ? this.neighbours.of(seed, rank) : this.random.below(layout.items);
      const group = layout.groupOf[item];
      layout.work++;
      if (group === layout.pool || (transaction.isTouched[group] === 1 && transaction.usedGroups > 1)) continue;
      this.string(item, 1 + (Math.floor(this.random.fraction() * lesser(layout.sizes[group], longest)) as i32));
      left--;
    }
  }

  /** All of a group. */
  group(group: i32): void {
    for (let at = 0; at < this.layout.sizes[group]; at++) this.recreate.takeOut(this.layout.at(group, at));
    this.transaction.closeGaps();
  }

  /** The items in use among the nearest to one. */
  region(seed: i32, count: i32): void {
    this.recreate.takeOut(seed);
    for (let rank = 0; rank < least(count, this.neighbours.count); rank++)
      this.recreate.takeOut(this.neighbours.of(seed, rank));
    this.transaction.closeGaps();
  }

  /** Lets the unused items among the nearest to one wait. Where nothing is near, any few do. */
  enlistAround(seed: i32, count: i32 = RETRIED_NEAR): void {
    const layout = this.layout;
    const unused = layout.sizes[layout.pool];
    if (layout.groupOf[seed] === layout.pool) this.recreate.enlist(seed);
    for (let rank = 0; rank < least(count, this.neighbours.count); rank++) {
      const item = this.neighbours.of(seed, rank);
      if (layout.groupOf[item] === layout.pool) this.recreate.enlist(item);
    }
    for (let left = this.neighbours.count > 0 ? 0 : least(unused, count >> 1); left > 0; left--)
      this.recreate.enlist(layout.at(layout.pool, this.random.below(unused)));
  }

  /** Two groups change their routes. Items then leave each until it keeps the rules. */
  exchange(first: i32, second: i32): void {
    const layout = this.layout;
    const transaction = this.transaction;
    const firstSize = layout.sizes[first];
    const count = firstSize + layout.sizes[second];
    if (layout.locked[first] + layout.locked[second] > 0) return;
    for (let k = 0; k < count; k++)
      this.list[k] = layout.encode(k < firstSize ? layout.at(first, k) : layout.at(second, k - firstSize));
    for (let k = 0; k < count; k++) transaction.takeOut(this.list[k] ^ (this.list[k] >> 31));
    transaction.closeGaps();
    for (let k = 0; k < count; k++) {
      const group = k < firstSize ? second : first;
      transaction.put(this.list[k] ^ (this.list[k] >> 31), group, layout.sizes[group], this.list[k] >>> 31, 0);
    }
    this.relieve(first);
    this.relieve(second);
  }

  /** Takes items out of a group, from one place on, until it keeps the rules that are followed. */
  relieve(group: i32): void {
    const layout = this.layout;
    const locked = layout.locked[group];
    this.transaction.renew(group);
    for (let at = this.random.below(layout.sizes[group]); layout.sizes[group] > locked && this.isBroken(group);) {
      at = most(locked, least(at, layout.sizes[group] - 1));
      this.recreate.takeOut(layout.at(group, at));
      this.transaction.closeGaps();
    }
  }

  private isBroken(group: i32): boolean {
    const followed = this.transaction.followed;
    for (let k = 0; k < followed.length; k++)
      if (followed[k].role === Role.Rule && followed[k].values[group] > 0) return true;
    return this.layout.sizes[group] > this.layout.most[group];
  }

  /** Half of the time, a stretch within the string stays. */
  private string(item: i32, length: i32): void {
    const layout = this.layout;
    const random = this.random;
    const group = layout.groupOf[item];
    const size = layout.sizes[group];
    let spared = 0;
    if (length > 1 && length < size && random.below(2) === 0)
      for (spared = 1; length + spared < size && random.below(10) > 0;) spared++;
    const low = most(0, layout.positionOf[item] - length - spared + 1);
    const first = low + random.below(least(layout.positionOf[item], size - length - spared) - low + 1);
    const cut = first + (spared > 0 ? 1 + random.below(length - 1) : 0);
    for (let at = first; at < first + length + spared; at++)
      if (at < cut || at >= cut + spared) this.recreate.takeOut(layout.at(group, at));
    this.transaction.closeGaps();
  }
}
