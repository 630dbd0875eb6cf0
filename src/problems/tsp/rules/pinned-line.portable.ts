import { swapInts } from "../../../core/integers.portable.ts";
import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { Tape } from "../../local-search/tape.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";
import { Tour } from "../local-search/tour.portable.ts";

const MOST_MIRRORS = 8;

/**
 * A copy of a tour as a plain row, from its origin round to its origin. Pinned and fixed stops hold their places, and
 * cut the others into runs. The gap k lies between the places k and k + 1.
 */
export class PinnedLine {
  length: number = 0;
  /** Sites moved, since the caller last took the count. */
  work: i32 = 0;
  readonly siteAt: Ints;
  readonly placeOf: Ints;
  /** The first and the last place of the run that each gap belongs to. */
  readonly runStart: Ints;
  readonly runEnd: Ints;
  /** The arguments of each call of `mirror` since the last `settle`. */
  private readonly mirrors: Ints;
  private mirrorCount: i32 = 0;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly rules: Rules,
    workspace: Workspace,
  ) {
    this.siteAt = workspace.ints(sites.stops + 1);
    this.placeOf = workspace.ints(sites.stops);
    this.runStart = workspace.ints(sites.stops + 1);
    this.runEnd = workspace.ints(sites.stops + 1);
    this.mirrors = workspace.ints(3 * MOST_MIRRORS);
  }

  readTour(): void {
    const tour = this.tour;
    for (let place = 0, site = tour.origin; place <= this.sites.stops; place++, site = tour.cycle.beside(site, 1))
      this.siteAt[place] = site;
    this.length = tour.length;
    this.index();
  }

  storeStops(order: Ints): void {
    for (let stop = 0; stop < this.sites.movable; stop++) order[this.positionOf(stop)] = stop;
  }

  persist(tape: Tape): void {
    tape.ints(this.siteAt, this.sites.stops + 1);
    this.length = tape.float(this.length);
    this.index();
  }

  isHeld(place: i32): boolean {
    return this.runStart[place] > place;
  }

  /** From the site at one place to that at another. */
  leg(from: i32, to: i32): number {
    return this.sites.distance(this.siteAt[from], this.siteAt[to]);
  }

  /** Exchanges `count` sites from `low` upwards with as many from `high` downwards. */
  mirror(low: i32, high: i32, count: i32): void {
    const at = 3 * this.mirrorCount++;
    this.mirrors[at] = low;
    this.mirrors[at + 1] = high;
    this.mirrors[at + 2] = count;
    this.replay(at);
  }

  reverse(low: i32, high: i32): void {
    this.mirror(low, high, (high - low + 1) >> 1);
  }

  /** Moves a segment into a gap of its run, where it arrives reversed. */
  carry(low: i32, high: i32, gap: i32): void {
    this.reverse(gap > high ? high + 1 : gap + 1, gap > high ? gap : low - 1);
    this.reverse(gap > high ? low : gap + 1, gap > high ? gap : high);
  }

  /** Ends a change, and takes it back if it breaks a pair. */
  settle(loss: number): void {
    if (this.rules.pairCount === 0 || this.keepsPairs()) this.length += loss;
    else for (let k = this.mirrorCount - 1; k >= 0; k--) this.replay(3 * k);
    this.mirrorCount = 0;
  }

  private index(): void {
    const sites = this.sites;
    for (let place = 0, start = 0; place <= sites.stops; place++) {
      const site = this.siteAt[place];
      if (sites.isPinned(site) || this.rules.pinOf[sites.itemOf(site)] >= 0) {
        if (place > 0) this.runEnd.fill(place - 1, start - 1, place);
        start = place + 1;
      }
      this.runStart[place] = start;
      if (place < sites.stops) this.placeOf[site] = place;
    }
  }

  private replay(at: i32): void {
    const siteAt = this.siteAt;
    const count = this.mirrors[at + 2];
    for (let k = 0, low = this.mirrors[at], high = this.mirrors[at + 1]; k < count; k++, low++, high--) {
      swapInts(siteAt, low, high);
      this.placeOf[siteAt[low]] = low;
      this.placeOf[siteAt[high]] = high;
    }
    this.work += count;
  }

  private keepsPairs(): boolean {
    const mirrors = this.mirrors;
    for (let at = 0; at < 3 * this.mirrorCount; at += 3) {
      for (let k = 0; k < mirrors[at + 2]; k++)
        if (!this.keepsPairsAt(mirrors[at] + k) || !this.keepsPairsAt(mirrors[at + 1] - k)) return false;
    }
    return true;
  }

  private keepsPairsAt(place: i32): boolean {
    const item = this.sites.itemOf(this.siteAt[place]);
    return this.rules.keepsPairsOf<PinnedLine>(item, this.positionOf(item), this);
  }

  positionOf(item: i32): i32 {
    const position = this.placeOf[this.sites.siteOf[item]] + this.tour.offset;
    return position < this.sites.stops ? position : position - this.sites.stops;
  }
}
