import { Neighbours } from "../neighbours/neighbours.portable.ts";
import { SiteQueue } from "./site-queue.portable.ts";
import { Sites, View } from "./sites.portable.ts";
import { JOURNAL_CAPACITY, Tour } from "./tour.portable.ts";

export const MOST_STEPS = JOURNAL_CAPACITY >> 1;

/**
 * The kick for a symmetric tour that has a forbidden leg. One end of the gap takes a random road, which opens a gap
 * elsewhere (Pósa's rotation), until that closes. On a sparse map no short chain gets there.
 */
export class GapWalk {
  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly neighbours: Neighbours,
    private readonly queue: SiteQueue,
    private readonly workspace: Workspace,
  ) {}

  /** Returns whether it found a gap. O(n), and √n for each step. */
  kick(): boolean {
    const sites = this.sites;
    const cycle = this.tour.cycle;
    let direction = 1;
    let anchor = this.findGap();
    if (anchor < 0) return false;
    for (let steps = 0; steps < MOST_STEPS && this.isGap(anchor, cycle.beside(anchor, direction)); steps++) {
      // Either end may be stuck, so they take turns at random.
      if (this.workspace.below(4) === 0) {
        anchor = cycle.beside(anchor, direction);
        direction = -direction;
      }
      const end = cycle.beside(anchor, direction);
      const joined = this.anyRoadFrom(end);
      const loose = cycle.beside(joined, -direction);
      if (joined === end || loose === end || sites.isFixed(joined, loose)) continue;
      const mergesGaps = this.isGap(joined, loose);
      this.tour.reverse(direction > 0 ? end : loose, direction > 0 ? loose : end);
      if (mergesGaps) break;
    }
    this.queue.pushAround(cycle, anchor, anchor);
    this.tour.orient();
    return true;
  }

  private findGap(): i32 {
    let site = this.workspace.below(this.sites.count);
    for (let left = this.sites.count; left > 0; left--) {
      const next = this.tour.cycle.beside(site, 1);
      if (this.isGap(site, next) && !this.sites.isFixed(site, next)) return site;
      site = next;
    }
    return -1;
  }

  private isGap(site: i32, other: i32): boolean {
    return this.sites.distance(site, other) >= this.sites.forbidden;
  }

  /** The site itself if it has none. */
  private anyRoadFrom(site: i32): i32 {
    const first = this.neighbours.listOf(site, View.BothWays);
    let count = 0;
    while (this.neighbours.distances[first + count] < this.sites.forbidden) count++;
    return count === 0 ? site : this.neighbours.sitesInList[first + this.workspace.below(count)];
  }
}
