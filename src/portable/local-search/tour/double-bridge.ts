import { least, swapInts } from "../integers.ts";
import { SiteQueue } from "./site-queue.ts";
import { Sites } from "./sites.ts";
import { Tour } from "./tour.ts";

const LONGEST_STRETCH = 50;

/** The kick: turns three adjacent stretches A B C into C B A, each still in its own direction. No one link undoes it. */
export class DoubleBridge {
  /** The first and the last site of each stretch. */
  private readonly ends: Ints;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly queue: SiteQueue,
    private readonly workspace: Workspace,
  ) {
    this.ends = workspace.ints(6);
  }

  /** Needs four sites. */
  kick(): void {
    const cycle = this.tour.cycle;
    const ends = this.ends;
    const longest = least(LONGEST_STRETCH, Math.floor(((this.sites.count - 1) as number) / 3) as i32);
    for (let at = 0, site = this.workspace.below(this.sites.count); at < 6; at += 2, site = cycle.beside(site, 1)) {
      ends[at] = site;
      for (let left = this.workspace.below(longest); left > 0; left--) site = cycle.beside(site, 1);
      ends[at + 1] = site;
    }
    this.queue.pushAround(cycle, ends[0], ends[5]);
    this.queue.pushAround(cycle, ends[2], ends[3]);
    for (let at = 0; at < 6; at += 2) if (this.reverseUnlessFixed(ends[at], ends[at + 1])) swapInts(ends, at, at + 1);
    this.reverseUnlessFixed(ends[0], ends[5]);
    this.tour.orient();
  }

  private reverseUnlessFixed(first: i32, last: i32): boolean {
    const cycle = this.tour.cycle;
    if (this.sites.isFixed(first, cycle.beside(first, -1)) || this.sites.isFixed(last, cycle.beside(last, 1)))
      return false;
    this.tour.reverse(first, last);
    return true;
  }
}
