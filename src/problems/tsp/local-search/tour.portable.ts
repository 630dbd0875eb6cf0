import { Tape } from "../../local-search/tape.portable.ts";
import { Cycle } from "./cycle.portable.ts";
import { Sites } from "./sites.portable.ts";

export const JOURNAL_CAPACITY = 4096;
/** These stand in the journal for turning the whole tour round, and for a new origin. */
const TURN = -1;
const NEW_ORIGIN = -2;

/** A tour with its exact length, and a journal of its reversals by which they can be undone. */
export class Tour {
  readonly cycle: Cycle;
  length: number = 0;
  /** How many reversals the journal holds. */
  changes: i32 = 0;
  /** How much longer the tour would be the other way round. */
  skew: number = 0;
  /** Positions count from this site, which has the position `offset`. It is the last fixed stop, if there is one. */
  origin: i32 = 0;
  offset: i32 = 0;
  private readonly journal: Ints;
  private readonly listed: Ints;
  private readonly seen: Ints;

  constructor(
    private readonly sites: Sites,
    workspace: Workspace,
  ) {
    this.cycle = new Cycle(sites.stops, workspace);
    this.journal = workspace.ints(2 * JOURNAL_CAPACITY);
    this.listed = workspace.ints(sites.stops);
    this.seen = workspace.ints(sites.stops);
  }

  loadSites(order: Ints): void {
    const sites = this.sites;
    this.cycle.load(order, sites.count);
    const hasFixed = sites.movable < sites.stops;
    this.origin = sites.isRuled && !hasFixed ? order[0] : sites.siteOf[hasFixed ? sites.stops - 1 : 0];
    this.offset = hasFixed ? sites.count - 1 : 0;
    this.length = sites.innerLength();
    this.skew = 0;
    for (let k = 0, previous = order[sites.count - 1]; k < sites.count; previous = order[k++]) {
      this.length += sites.distance(previous, order[k]);
      if (!sites.symmetric) this.skew += this.skewOfLeg(previous, order[k]);
    }
    this.orient();
    this.changes = 0;
  }

  /** Takes an order of the movable stops. A site stands where its first stop does. */
  loadStops(order: Ints): void {
    const sites = this.sites;
    this.seen.fill(0, 0, sites.count);
    for (let k = 0, count = 0; k < sites.stops; k++) {
      const site = sites.siteOf[k < sites.movable ? order[k] : k];
      if (this.seen[site] === 0) this.listed[count++] = site;
      this.seen[site] = 1;
    }
    this.loadSites(this.listed);
  }

  /** Writes the movable stops, from the position 0. */
  storeStops(order: Ints): void {
    const sites = this.sites;
    const direction = this.runsBackwards() ? -1 : 1;
    let site = this.origin;
    for (let at = this.offset; at > 0 && at < sites.count; at++) site = this.cycle.beside(site, direction);
    for (let count = 0; count < sites.movable; site = this.cycle.beside(site, direction)) {
      for (let at = sites.firstMember[site]; at < sites.firstMember[site + 1]; at++) order[count++] = sites.members[at];
    }
  }

  /** Reverses the path that leads forwards from `first` to `last`. */
  reverse(first: i32, last: i32): void {
    if (first === last) return;
    const sites = this.sites;
    const before = this.cycle.beside(first, -1);
    const after = this.cycle.beside(last, 1);
    this.length += sites.distance(before, last) + sites.distance(first, after);
    this.length -= sites.distance(before, first) + sites.distance(last, after);
    if (!sites.symmetric) {
      const cut = this.skewOfLeg(before, first) + this.skewOfLeg(last, after);
      const shorter = 2 * this.cycle.stepsBetween(first, last) < sites.count;
      const inside = shorter ? this.skewOfPath(first, last) : this.skew - cut - this.skewOfPath(after, before);
      this.length += inside;
      this.skew += this.skewOfLeg(before, last) + this.skewOfLeg(first, after) - cut - 2 * inside;
    }
    this.reverseSites(first, last);
  }

  /** Swaps the path from `first` to `middle` with the one after it, which ends at `last`. They must not be the whole cycle. */
  swap(first: i32, middle: i32, last: i32): void {
    const sites = this.sites;
    const cycle = this.cycle;
    const before = cycle.beside(first, -1);
    const second = cycle.beside(middle, 1);
    const after = cycle.beside(last, 1);
    this.length += sites.distance(before, second) + sites.distance(last, first) + sites.distance(middle, after);
    this.length -= sites.distance(before, first) + sites.distance(middle, second) + sites.distance(last, after);
    if (!sites.symmetric) {
      this.skew += this.skewOfLeg(before, second) + this.skewOfLeg(last, first) + this.skewOfLeg(middle, after);
      this.skew -= this.skewOfLeg(before, first) + this.skewOfLeg(middle, second) + this.skewOfLeg(last, after);
    }
    this.reverseSites(first, middle);
    this.reverseSites(second, last);
    this.reverseSites(middle, second);
  }

  /** Turns an asymmetric or a ruled tour the way that its fixed stops demand; one that is free, the shorter way. */
  orient(): void {
    const sites = this.sites;
    if (sites.symmetric && !sites.isRuled) return;
    if (sites.stops - sites.movable > 1 || sites.isRuled ? this.runsBackwards() : this.skew < 0) this.turn();
  }

  turn(): void {
    this.cycle.heading = -this.cycle.heading;
    this.length += this.skew;
    this.skew = -this.skew;
    this.note(TURN, TURN);
  }

  moveOrigin(site: i32): void {
    this.note(NEW_ORIGIN, this.origin);
    this.origin = site;
  }

  /** Only for a tour that runs forwards, as a ruled one does. */
  positionOf(site: i32): i32 {
    const position = this.cycle.stepsBetween(this.origin, site) + this.offset;
    return position < this.sites.count ? position : position - this.sites.count;
  }

  /** Goes back to when the journal held `changes` reversals, and the tour had this length and skew. */
  undoTo(changes: i32, length: number, skew: number): void {
    while (this.changes > changes) this.replay(--this.changes, true);
    this.length = length;
    this.skew = skew;
  }

  /** Writes the stops as they stood when the journal was empty. */
  storeStopsBeforeChanges(order: Ints): void {
    for (let change = this.changes - 1; change >= 0; change--) this.replay(change, true);
    this.storeStops(order);
    for (let change = 0; change < this.changes; change++) this.replay(change, false);
  }

  persist(tape: Tape): void {
    const count = this.sites.count;
    for (let k = 0, site = 0; k < count && !tape.reading; k++, site = this.cycle.beside(site, 1)) this.listed[k] = site;
    tape.ints(this.listed, count);
    if (tape.reading) this.cycle.load(this.listed, count);
    this.length = tape.float(this.length);
    this.skew = tape.float(this.skew);
    this.origin = tape.int(this.origin);
    this.offset = tape.int(this.offset);
    this.changes = tape.int(this.changes);
    tape.ints(this.journal, 2 * this.changes);
  }

  private reverseSites(first: i32, last: i32): void {
    if (first === last) return;
    this.cycle.reverse(first, last);
    this.note(first, last);
  }

  private note(first: i32, last: i32): void {
    this.journal[2 * this.changes] = first;
    this.journal[2 * this.changes++ + 1] = last;
  }

  private replay(change: i32, backwards: boolean): void {
    const first = this.journal[2 * change];
    const last = this.journal[2 * change + 1];
    if (first === TURN) this.cycle.heading = -this.cycle.heading;
    else if (first !== NEW_ORIGIN) this.cycle.reverse(backwards ? last : first, backwards ? first : last);
    else {
      this.journal[2 * change + 1] = this.origin;
      this.origin = last;
    }
  }

  /** As the chain of fixed stops tells it, or the stroke that a round trip begins with. */
  private runsBackwards(): boolean {
    const sites = this.sites;
    if (sites.stops - sites.movable < 2)
      return sites.isStroke(this.origin, this.cycle.beside(this.origin, -1)) && sites.count > 2;
    return this.cycle.beside(sites.siteOf[sites.stops - 2], 1) !== sites.siteOf[sites.stops - 1];
  }

  private skewOfLeg(from: i32, to: i32): number {
    return this.sites.distance(to, from) - this.sites.distance(from, to);
  }

  private skewOfPath(first: i32, last: i32): number {
    let skew: number = 0;
    for (let site = first; site !== last;) {
      const next = this.cycle.beside(site, 1);
      skew += this.skewOfLeg(site, next);
      site = next;
    }
    return skew;
  }
}
