import { least, sortByFallingKey, swapInts } from "../../../core/integers.portable.ts";
import { SiteQueue } from "./site-queue.portable.ts";
import { Sites } from "./sites.portable.ts";
import { Tour } from "./tour.portable.ts";

const MOST_CUTS = 16;
const MOST_MOVES = 12;

/**
 * The kick for stops that lie in towns. It cuts some of the longest legs, shuffles the paths between them by a double
 * bridge, and puts those in a good order again. No neighbour list reaches from one town to the next but one.
 */
export class LongLegs {
  /** The two ends of each leg that is cut, in the order of the tour. */
  private readonly ends: Ints;
  private cuts: i32 = 0;
  /** Where each end stood when they were picked, and the distances between them by those places. */
  private readonly slots: Ints;
  private readonly distances: Floats;
  /** The first sites of all long legs. */
  private readonly found: Ints;
  private readonly ranking: Ints;
  private readonly keys: Floats;

  constructor(
    private readonly sites: Sites,
    private readonly tour: Tour,
    private readonly queue: SiteQueue,
    private readonly workspace: Workspace,
  ) {
    this.ends = workspace.ints(2 * MOST_CUTS);
    this.slots = workspace.ints(2 * MOST_CUTS);
    this.distances = workspace.floats(4 * MOST_CUTS * MOST_CUTS);
    this.found = workspace.ints(sites.stops);
    this.ranking = workspace.ints(sites.stops);
    this.keys = workspace.floats(sites.stops);
  }

  /** Returns whether the tour has enough legs longer than `bound`. O(n). */
  kick(bound: number): boolean {
    const count = this.findLongLegs(bound);
    if (count < 3) return false;
    this.pickCuts(count);
    this.tabulate();
    if (this.cuts > 3) this.bridge();
    for (let left = 1 + this.workspace.below(MOST_MOVES); left > 0 && this.improve();) left--;
    this.tour.orient();
    for (let k = 0; k < 2 * this.cuts; k++) this.queue.push(this.ends[k]);
    return true;
  }

  /** The ends of an open path count as long legs, since any town may come first. */
  private findLongLegs(bound: number): i32 {
    const sites = this.sites;
    let count = 0;
    for (let site = 0; site < sites.count; site++) {
      const next = this.tour.cycle.beside(site, 1);
      const isLong = site === sites.free || next === sites.free || sites.distance(site, next) > bound;
      if (isLong && !sites.isFixed(site, next)) this.found[count++] = site;
    }
    return count;
  }

  /** Takes the legs that look longest from a random one of them. */
  private pickCuts(count: i32): void {
    const sites = this.sites;
    const cycle = this.tour.cycle;
    const found = this.found;
    const focus = found[this.workspace.below(count)];
    for (let k = 0; k < count; k++) {
      const leg = sites.distance(found[k], cycle.beside(found[k], 1));
      this.keys[k] = leg > 0 ? leg / (leg + Math.abs(sites.distance(focus, found[k]))) : 1;
    }
    sortByFallingKey(this.ranking, this.keys, count);
    this.cuts = least(count, MOST_CUTS);
    for (let k = 0; k < this.cuts; k++) this.ranking[k] = found[this.ranking[k]];
    for (let k = 0; k < this.cuts; k++) this.keys[k] = -cycle.stepsBetween(focus, this.ranking[k]);
    sortByFallingKey(found, this.keys, this.cuts);
    for (let k = 0; k < this.cuts; k++) {
      this.ends[2 * k] = this.ranking[found[k]];
      this.ends[2 * k + 1] = cycle.beside(this.ends[2 * k], 1);
    }
  }

  private tabulate(): void {
    for (let from = 0; from < 2 * this.cuts; from++) {
      this.slots[from] = from;
      for (let to = 0; to < 2 * this.cuts; to++)
        this.distances[2 * MOST_CUTS * from + to] = this.sites.distance(this.ends[from], this.ends[to]);
    }
  }

  /** Picks four cuts, each set as likely as any other, and turns the paths A B C between them into C B A. */
  private bridge(): void {
    const picks = this.found;
    for (let cut = 0, picked = 0; picked < 4; cut++)
      if (this.workspace.below(this.cuts - cut) < 4 - picked) picks[picked++] = cut;
    for (let k = 0; k < 3; k++) this.reverse(picks[k], picks[k + 1]);
    this.reverse(picks[0], picks[3]);
  }

  /** Makes the best reversal or swap of paths between the cuts, if any gains. */
  private improve(): boolean {
    const mayReverse = this.sites.symmetric && !this.sites.oneWay;
    let best: number = 0;
    let first = 0;
    let middle = 0;
    let last = 0;
    for (let i = 0; i < this.cuts; i++) {
      for (let j = i + 1; j < this.cuts; j++) {
        const cut = this.leg(2 * i, 2 * i + 1) + this.leg(2 * j, 2 * j + 1);
        const swapping = cut - this.leg(2 * i, 2 * j + 1);
        for (let k = mayReverse ? j : j + 1; k < this.cuts; k++) {
          const gain =
            k === j
              ? cut - this.leg(2 * i, 2 * j) - this.leg(2 * i + 1, 2 * j + 1)
              : swapping + this.leg(2 * k, 2 * k + 1) - this.leg(2 * k, 2 * i + 1) - this.leg(2 * j, 2 * k + 1);
          if (gain <= best) continue;
          best = gain;
          first = i;
          middle = j;
          last = k;
        }
      }
    }
    if (best === 0) return false;
    this.reverse(first, middle);
    if (middle === last) return true;
    this.reverse(middle, last);
    this.reverse(first, last);
    return true;
  }

  private leg(from: i32, to: i32): number {
    return this.distances[2 * MOST_CUTS * this.slots[from] + this.slots[to]];
  }

  /** Reverses all between two cuts. */
  private reverse(firstCut: i32, lastCut: i32): void {
    this.tour.reverse(this.ends[2 * firstCut + 1], this.ends[2 * lastCut]);
    for (let low = 2 * firstCut + 1, high = 2 * lastCut; low < high; low++, high--) {
      swapInts(this.ends, low, high);
      swapInts(this.slots, low, high);
    }
  }
}
