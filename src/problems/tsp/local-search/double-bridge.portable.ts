import { least } from "../../../core/integers.portable.ts";
import { SiteQueue } from "./site-queue.portable.ts";
import { Sites } from "./sites.portable.ts";
import { Tour } from "./tour.portable.ts";

const LONGEST_SEGMENT = 50;

/** The kick: turns three adjacent segments A B C into C B A, each still in its own direction. No one link undoes it. */
export class DoubleBridge {
  /** The first and the last site of each segment. */
  private readonly ends: Ints;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly queue: SiteQueue,
    private readonly workspace: Workspace,
  ) {
    this.ends = workspace.ints(6);
  }

  /** With only three legs to cut, it swaps two segments. */
  kick(): void {
    const sites = this.sites;
    const cycle = this.tour.cycle;
    const ends = this.ends;
    const segments = least(3, sites.looseLegs - 1);
    if (segments < 2) return;
    const longest = least(LONGEST_SEGMENT, Math.floor(((sites.looseLegs - 1) as number) / (segments as number)) as i32);
    let site = this.pastFixedLegs(this.workspace.below(sites.count), -1);
    for (let at = 0; at < 2 * segments; at += 2, site = cycle.beside(site, 1)) {
      ends[at] = site;
      for (let left = sites.width * this.workspace.below(longest); left > 0; left--) site = cycle.beside(site, 1);
      site = this.pastFixedLegs(site, 1);
      ends[at + 1] = site;
    }
    const last = 2 * segments - 1;
    this.queue.pushAround(cycle, ends[0], ends[last]);
    this.queue.pushAround(cycle, ends[2], ends[3]);
    for (let at = 0; at < last; at += 2) this.tour.reverse(ends[at], ends[at + 1]);
    this.tour.reverse(ends[1], ends[last - 1]);
    this.tour.orient();
  }

  private pastFixedLegs(site: i32, direction: i32): i32 {
    const cycle = this.tour.cycle;
    while (this.sites.isFixed(site, cycle.beside(site, direction))) site = cycle.beside(site, direction);
    return site;
  }
}
