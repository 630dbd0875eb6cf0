import { most } from "../../core/integers.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Pricing, Update, WORK_PER_TERM } from "./update.portable.ts";

/** Takes items out and puts them back elsewhere; then keeps the result, or rolls it back. Items that are out are in the pool. */
export class Transaction {
  /** The terms that are kept up to date on the way. */
  readonly followed: Update[] = [];
  /** The groups that have changed, without the pool. */
  readonly touched: Ints;
  touchedCount: i32 = 0;
  readonly isTouched: Ints;
  /** By item: 1 if it must be used. */
  readonly isRequired: Ints;
  /** The required items that are out, the places that groups lack to their least sizes, and the groups in use. */
  missing: i32 = 0;
  vacancies: i32 = 0;
  usedGroups: i32 = 0;
  /** Set whenever a group is emptied or opened. */
  hasUseChanged: boolean = true;

  private readonly watchers: Update[] = [];
  /** The former members of the touched groups, end to end, and where those of each end. */
  private readonly formerMembers: Ints;
  private readonly formerEnds: Ints;
  /** The items that have moved, and by item its former group plus 1, or 0. */
  private readonly moved: Ints;
  private movedCount: i32 = 0;
  private readonly formerGroups: Ints;
  private readonly hasGaps: Ints;
  private savedCount: i32 = 0;

  constructor(
    private readonly layout: Layout,
    private readonly objective: Objective,
    input: Input,
  ) {
    const memory = input.memory;
    this.isRequired = input.ints(layout.items);
    this.touched = memory.ints(layout.pool);
    this.isTouched = memory.ints(layout.pool + 1);
    this.formerMembers = memory.ints(layout.items);
    this.formerEnds = memory.ints(layout.pool);
    this.hasGaps = memory.ints(layout.pool);
    this.moved = memory.ints(layout.items);
    this.formerGroups = memory.ints(layout.items);
    for (let k = 0; k < objective.updates.length; k++) {
      const update = objective.updates[k];
      if (update.pricing <= Pricing.ByGroup) this.followed.push(update);
      if (update.notesMoves) this.watchers.push(update);
    }
  }

  /** Call when other moves may have changed the layout. */
  recount(): void {
    const layout = this.layout;
    this.missing = 0;
    this.vacancies = 0;
    this.usedGroups = 0;
    this.hasUseChanged = true;
    for (let at = 0; at < layout.sizes[layout.pool]; at++) this.missing += this.isRequired[layout.at(layout.pool, at)];
    for (let group = 0; group < layout.pool; group++) this.count(group, 1);
  }

  /** How many more items must be used for the sizes to be right. */
  shortfall(): i32 {
    const layout = this.layout;
    return most(this.vacancies, layout.sizes[layout.pool] - layout.most[layout.pool]);
  }

  isComplete(): boolean {
    return this.missing === 0 && this.shortfall() === 0;
  }

  /** The weighted sum of the terms that it follows. */
  value(): number {
    let sum: number = 0;
    for (let k = 0; k < this.followed.length; k++) sum += this.followed[k].weight * this.followed[k].total;
    return sum;
  }

  /** Its group keeps a gap until `closeGaps`. */
  takeOut(item: i32): void {
    const layout = this.layout;
    this.touch(layout.groupOf[item]);
    this.hasGaps[layout.groupOf[item]] = 1;
    this.noteMove(item, layout.pool);
    this.addToPool(item);
  }

  closeGaps(): void {
    for (let k = 0; k < this.touchedCount; k++)
      if (this.hasGaps[this.touched[k]] === 1) this.closeGapsOf(this.touched[k]);
  }

  /** A reload stays where it was, before the next item that is left. */
  private closeGapsOf(group: i32): void {
    this.hasGaps[group] = 0;
    const layout = this.layout;
    const reloadsBefore = layout.reloadsBefore;
    const size = layout.sizes[group];
    let kept = 0;
    for (let at = 0, reloads = 0; at < size; at++) {
      const item = layout.at(group, at);
      if (kept > 0) reloads |= reloadsBefore[item];
      reloadsBefore[item] = 0;
      if (layout.groupOf[item] !== group) continue;
      reloadsBefore[item] = reloads;
      reloads = 0;
      layout.put(item, group, kept++);
    }
    this.resize(group, kept);
    this.renew(group);
  }

  /** The terms learn of it by `follow` or `renew`. */
  put(item: i32, group: i32, position: i32, reloadsBefore: i32, reloadsAfter: i32): void {
    const layout = this.layout;
    const size = layout.sizes[group];
    this.touch(group);
    this.noteMove(item, group);
    this.removeFromPool(item);
    if (position < size) layout.reloadsBefore[layout.at(group, position)] = reloadsAfter;
    for (let at = size; at > position; at--) layout.put(layout.at(group, at - 1), group, at);
    layout.put(item, group, position);
    layout.reloadsBefore[item] = reloadsBefore;
    layout.work += 8 + ((size - position) >> 1);
    this.resize(group, size + 1);
  }

  /** Quicker than `renew` after one insertion, but good for nothing else than the insertion of single items. */
  follow(item: i32, group: i32): void {
    this.objective.forget(group);
    for (let k = 0; k < this.followed.length; k++) this.followed[k].follow(item, group);
    this.layout.work += WORK_PER_TERM * this.followed.length;
  }

  renew(group: i32): void {
    this.objective.forget(group);
    for (let k = 0; k < this.followed.length; k++) this.followed[k].renew(group);
    this.layout.work += this.followed.length * (4 + (this.layout.sizes[group] >> 1));
  }

  keep(): void {
    const objective = this.objective;
    for (let k = 0; k < this.touchedCount; k++) {
      const group = this.touched[k];
      for (let term = 0; term < objective.updates.length; term++) objective.updates[term].renew(group);
      objective.weigh(group);
      this.layout.work += objective.updates.length * (4 + (this.layout.sizes[group] >> 1));
    }
    this.renewPool(false);
    this.end();
  }

  rollBack(): void {
    const layout = this.layout;
    for (let k = 0; k < this.movedCount; k++) {
      const item = this.moved[k];
      const former = this.formerGroups[item] - 1;
      const present = layout.groupOf[item];
      if (former === present) continue;
      this.noteMove(item, former);
      if (present === layout.pool) this.removeFromPool(item);
      if (former === layout.pool) this.addToPool(item);
    }
    for (let k = 0, start = 0; k < this.touchedCount; start = this.formerEnds[k++]) {
      const group = this.touched[k];
      for (let at = start; at < this.formerEnds[k]; at++)
        layout.put(layout.decode(this.formerMembers[at]), group, at - start);
      this.resize(group, this.formerEnds[k] - start);
    }
    for (let k = 0; k < this.touchedCount; k++) this.renew(this.touched[k]);
    this.end();
  }

  /** Other moves also read what terms cache of the pool. */
  renewPool(forMoves: boolean): void {
    const objective = this.objective;
    const pool = this.layout.pool;
    for (let k = 0; k < objective.updates.length; k++) {
      if (!forMoves && !objective.updates[k].valuesPool) continue;
      objective.updates[k].renew(pool);
      this.layout.work += this.layout.sizes[pool] >> 1;
    }
    objective.weigh(pool);
  }

  touch(group: i32): void {
    if (this.isTouched[group] === 1) return;
    const layout = this.layout;
    for (let at = 0; at < layout.sizes[group]; at++)
      this.formerMembers[this.savedCount++] = layout.encode(layout.at(group, at));
    this.isTouched[group] = 1;
    this.formerEnds[this.touchedCount] = this.savedCount;
    this.touched[this.touchedCount++] = group;
    layout.work += 4 + layout.sizes[group];
  }

  hasMoved(item: i32): boolean {
    return this.formerGroups[item] > 0;
  }

  private end(): void {
    for (let k = 0; k < this.touchedCount; k++) this.isTouched[this.touched[k]] = 0;
    for (let k = 0; k < this.movedCount; k++) this.formerGroups[this.moved[k]] = 0;
    this.touchedCount = 0;
    this.movedCount = 0;
    this.savedCount = 0;
  }

  private noteMove(item: i32, to: i32): void {
    const from = this.layout.groupOf[item];
    if (this.formerGroups[item] === 0) {
      this.formerGroups[item] = from + 1;
      this.moved[this.movedCount++] = item;
    }
    for (let k = 0; k < this.watchers.length; k++) this.watchers[k].noteMove(item, from, to);
  }

  private addToPool(item: i32): void {
    const layout = this.layout;
    layout.put(item, layout.pool, layout.sizes[layout.pool]);
    layout.sizes[layout.pool] = layout.sizes[layout.pool] + 1;
    this.missing += this.isRequired[item];
  }

  private removeFromPool(item: i32): void {
    const layout = this.layout;
    const last = layout.sizes[layout.pool] - 1;
    layout.put(layout.at(layout.pool, last), layout.pool, layout.positionOf[item]);
    layout.sizes[layout.pool] = last;
    this.missing -= this.isRequired[item];
  }

  private resize(group: i32, size: i32): void {
    if ((size === 0) !== (this.layout.sizes[group] === 0)) {
      this.hasUseChanged = true;
      this.layout.work += this.layout.pool >> 2;
    }
    this.count(group, -1);
    this.layout.sizes[group] = size;
    this.count(group, 1);
  }

  private count(group: i32, sign: i32): void {
    const size = this.layout.sizes[group];
    this.vacancies += sign * most(0, this.layout.least[group] - size);
    if (size > 0) this.usedGroups += sign;
  }
}
