import { Partners, Rules } from "../../../spaces/rules/rules.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";
import { Tour } from "../local-search/tour.portable.ts";

/** A search gives up after so many evaluations for each site, and passes that by less than two more. */
export const EVALUATIONS_PER_SITE = 10;

/**
 * Finds the best swap of two adjacent segments that keeps the rules, beside one site (Gambardella and Dorigo's
 * SOP-3-exchange). The near segment grows a site at a time and marks the items that must not pass it, and the far one
 * grows until it meets a mark, so a candidate is checked in O(1). It needs no neighbour lists, which many rules empty.
 */
export class SwapSearch {
  evaluations: i32 = 0;
  work: number = 0;
  /** The swap found, in the direction of the tour: its first site, the last of its first segment, and its last. */
  first: i32 = 0;
  middle: i32 = 0;
  last: i32 = 0;
  /** The movable sites by position, from 1, between the sites before and after them. */
  private readonly line: Ints;
  private readonly legAfter: Floats;
  /** The legs from each site, and to it, a row for each. */
  private readonly outward: Floats;
  private readonly inward: Floats;
  private readonly marks: Ints;
  private readonly isPinned: Ints;
  private bestGain: number = 0;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly rules: Rules,
    workspace: Workspace,
  ) {
    this.line = workspace.ints(sites.movable + 2);
    this.legAfter = workspace.floats(sites.movable + 1);
    this.outward = workspace.floats(sites.stops * sites.stops);
    this.inward = workspace.floats(sites.stops * sites.stops);
    this.marks = workspace.ints(sites.stops);
    this.isPinned = workspace.ints(sites.stops);
  }

  /** Call once the sites have their numbers. O(n²). */
  prepare(): void {
    const sites = this.sites;
    for (let pin = 0; pin < this.rules.pinCount; pin++) this.isPinned[sites.siteOf[this.rules.pinned(pin)]] = 1;
    for (let from = 0; from < sites.stops; from++) {
      for (let to = 0; to < sites.stops; to++) {
        this.outward[from * sites.stops + to] = sites.distance(from, to);
        this.inward[to * sites.stops + from] = this.outward[from * sites.stops + to];
      }
    }
  }

  /** Call when the tour has changed. */
  readTour(): void {
    const cycle = this.tour.cycle;
    const count = this.sites.count;
    let site = this.tour.origin;
    for (let at = this.tour.offset; at > 0 && at < count; at++) site = cycle.beside(site, 1);
    this.line[0] = cycle.beside(site, -1);
    for (let at = 1; at <= this.sites.movable + 1; at++, site = cycle.beside(site, 1)) {
      this.line[at] = site;
      this.legAfter[at - 1] = this.outward[this.line[at - 1] * count + site];
    }
    this.work += count >> 2;
  }

  /** Returns whether it found a gain. */
  search(site: i32): boolean {
    const movable = this.sites.movable;
    const at = this.tour.positionOf(site) + 1;
    this.evaluations = 0;
    this.bestGain = 0;
    if (at < movable) this.searchFrom(at, 1, this.rules.successors);
    if (at === this.sites.count) this.searchFrom(0, 1, this.rules.successors);
    if (at <= movable + 1 && this.bestGain === 0) this.searchFrom(at, -1, this.rules.predecessors);
    return this.bestGain > 0;
  }

  /** The near segment lies beside the place `anchor`, in the direction `step`. */
  private searchFrom(anchor: i32, step: i32, barred: Partners): void {
    const line = this.line;
    const marks = this.marks;
    const siteOf = this.sites.siteOf;
    const stops = this.sites.stops;
    const legs = step > 0 ? this.outward : this.inward;
    const fromAnchor = legs.subarray(line[anchor] * stops);
    const cut = fromAnchor[line[anchor + step]];
    const end = step > 0 ? this.sites.movable + 1 : 0;
    const limit = EVALUATIONS_PER_SITE * stops;
    marks.fill(0, 0, stops);
    let near = anchor + step;
    for (
      ;
      near !== end && near + step !== end && this.isPinned[line[near]] === 0 && this.evaluations < limit;
      near += step
    ) {
      const item = this.sites.members[line[near]];
      for (let k = barred.first[item]; k < barred.first[item + 1]; k++) marks[siteOf[barred.items[k]]] = 1;
      // As in a chain, the first new leg must be shorter than the one that it replaces.
      this.evaluations++;
      const opened = cut - fromAnchor[line[near + step]];
      if (opened > 0) this.growFar(anchor, near, step, opened + legs[line[near] * stops + line[near + step]]);
    }
    this.work += stops >> 3;
  }

  private growFar(anchor: i32, near: i32, step: i32, gain: number): void {
    const line = this.line;
    const marks = this.marks;
    const isPinned = this.isPinned;
    const stops = this.sites.stops;
    let end = step > 0 ? this.sites.movable + 1 : 0;
    // To swap the two halves of a round trip changes no leg.
    if (line[end - step] === line[anchor]) end -= step;
    const nearFirst = line[anchor + step];
    const nearLast = line[near];
    const toNear = (step > 0 ? this.inward : this.outward).subarray(nearFirst * stops);
    const fromNear = (step > 0 ? this.outward : this.inward).subarray(nearLast * stops);
    const legAfter = this.legAfter;
    const behind = step > 0 ? 0 : -1;
    let far = near + step;
    for (; far !== end && (marks[line[far]] | isPinned[line[far]]) === 0; far += step) {
      const closed = gain + legAfter[far + behind] - toNear[line[far]] - fromNear[line[far + step]];
      if (closed <= this.bestGain) continue;
      this.bestGain = closed;
      this.first = step > 0 ? nearFirst : line[far];
      this.middle = step > 0 ? nearLast : line[near + step];
      this.last = step > 0 ? line[far] : nearFirst;
    }
    this.evaluations += (far - near) * step - 1;
  }
}
