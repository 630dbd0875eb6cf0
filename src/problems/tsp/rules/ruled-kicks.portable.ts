import { least } from "../../../core/integers.portable.ts";
import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { SiteQueue } from "../local-search/site-queue.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";
import { Tour } from "../local-search/tour.portable.ts";

const MOST_SWAPS = 3;
const MOST_TRIES = 20;
/** A segment has up to 2 to the power of this many items. */
const MOST_DOUBLINGS = 6;

/** Changes to a ruled tour that reverse nothing. An item is given by its first site in the tour's direction. */
export class RuledKicks {
  private earlier: i32 = 0;
  private later: i32 = 0;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly rules: Rules,
    private readonly queue: SiteQueue,
    private readonly workspace: Workspace,
  ) {}

  /** A few swaps of adjacent segments, near each other. They keep the rules. */
  swapSome(): void {
    let start = this.anyItem();
    for (let swaps = 1 + this.workspace.below(MOST_SWAPS), tries = 0; swaps > 0 && tries < MOST_TRIES; tries++) {
      const next = this.swapFrom(start);
      if (next >= 0) swaps--;
      start = next >= 0 ? next : this.anyItem();
    }
  }

  /** Lets a round trip begin elsewhere. That may break a rule. */
  rotate(): void {
    this.queue.pushAround(this.tour.cycle, this.tour.origin, this.tour.origin);
    this.tour.moveOrigin(this.anyItem());
  }

  /** Exchanges two items, which keeps the counts between pins. That may break a rule. */
  exchange(): void {
    const cycle = this.tour.cycle;
    if (!this.pickTwo()) return;
    const afterFirst = this.after(this.earlier);
    const beforeSecond = cycle.beside(this.later, -1);
    this.swap(this.earlier, beforeSecond, this.endOf(this.later));
    if (afterFirst !== this.later) this.swap(this.earlier, cycle.beside(afterFirst, -1), beforeSecond);
  }

  /** Takes an item elsewhere, and lets one slip past each pin on the way. That may break a rule. */
  slip(): void {
    const tour = this.tour;
    const cycle = tour.cycle;
    if (!this.pickTwo()) return;
    const forwards = this.workspace.below(2) === 0;
    this.swap(this.earlier, forwards ? this.endOf(this.earlier) : cycle.beside(this.later, -1), this.endOf(this.later));
    for (let pin = 0; pin < least(this.rules.pinCount, MOST_TRIES); pin++) {
      const item = this.rules.pinned(pin);
      const site = this.startOf(this.sites.siteOf[item * this.sites.width]);
      if (tour.positionOf(site) === this.rules.pinOf[item] * this.sites.width) continue;
      const previous = cycle.beside(site, -1);
      const other = forwards ? this.after(site) : this.startOf(previous);
      if (other === tour.origin || this.sites.isPinned(other)) return;
      if (forwards) this.swap(site, this.endOf(site), this.endOf(other));
      else this.swap(other, previous, this.endOf(site));
    }
  }

  /** Returns whether it drew two different items, and not the origin. */
  private pickTwo(): boolean {
    const origin = this.tour.origin;
    const one = this.anyItem();
    const other = this.anyItem();
    const isAhead = this.tour.cycle.stepsBetween(origin, one) < this.tour.cycle.stepsBetween(origin, other);
    this.earlier = isAhead ? one : other;
    this.later = isAhead ? other : one;
    return one !== other && this.earlier !== origin;
  }

  /**
   * Grows a segment from `first`, and a second one after it for as long as none of its items must follow one of the
   * first (Gambardella and Dorigo). Returns an item near the swap, or −1 if there was none to make.
   */
  private swapFrom(first: i32): i32 {
    const tour = this.tour;
    const from = tour.positionOf(first);
    if (!this.mayMove(first, from)) return -1;
    let middle = this.after(first);
    let at = from + this.sites.width;
    // An item that must follow the first segment joins it.
    for (
      let left = this.segmentLength() - 1;
      this.mayMove(middle, at) && (left > 0 || this.follows(middle, from, at));
      left--
    ) {
      middle = this.after(middle);
      at += this.sites.width;
    }
    const cut = at;
    let beyond = middle;
    for (
      let left = this.segmentLength();
      left > 0 && this.mayMove(beyond, at) && !this.follows(beyond, from, cut);
      left--
    ) {
      beyond = this.after(beyond);
      at += this.sites.width;
    }
    if (at === cut) return -1;
    this.swap(first, tour.cycle.beside(middle, -1), tour.cycle.beside(beyond, -1));
    return this.workspace.below(2) === 0 ? middle : first;
  }

  swap(first: i32, endOfFirst: i32, last: i32): void {
    const cycle = this.tour.cycle;
    this.queue.pushAround(cycle, first, last);
    this.queue.push(endOfFirst);
    const second = cycle.beside(endOfFirst, 1);
    this.queue.push(second);
    // The two halves of a round trip change places when it begins at the second.
    if (cycle.beside(last, 1) !== first) this.tour.swap(first, endOfFirst, last);
    if (first === this.tour.origin) this.tour.moveOrigin(second);
  }

  private segmentLength(): i32 {
    return 1 + this.workspace.below(least(this.rules.count, 2 << this.workspace.below(MOST_DOUBLINGS)));
  }

  private mayMove(site: i32, position: i32): boolean {
    return position < this.sites.movable && this.rules.pinOf[this.sites.itemOf(site)] < 0;
  }

  /** Whether an item must come after one that stands from `from` up to `to`. */
  private follows(site: i32, from: i32, to: i32): boolean {
    const sites = this.sites;
    const predecessors = this.rules.predecessors;
    const item = sites.itemOf(site);
    for (let k = predecessors.first[item]; k < predecessors.first[item + 1]; k++) {
      const position = this.tour.positionOf(sites.siteOf[predecessors.items[k] * sites.width]);
      if (position >= from && position < to) return true;
    }
    return false;
  }

  private anyItem(): i32 {
    return this.startOf(this.sites.siteOf[this.workspace.below(this.sites.movable)]);
  }

  private startOf(site: i32): i32 {
    const previous = this.tour.cycle.beside(site, -1);
    return this.sites.isStroke(site, previous) ? previous : site;
  }

  private endOf(site: i32): i32 {
    return this.sites.width === 2 ? this.tour.cycle.beside(site, 1) : site;
  }

  private after(site: i32): i32 {
    return this.tour.cycle.beside(this.endOf(site), 1);
  }
}
