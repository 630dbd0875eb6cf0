import { least, most } from "../../../core/integers.portable.ts";
import { log } from "../../../core/math.portable.ts";
import { Sites, View } from "../local-search/sites.portable.ts";
import { NEAR, Neighbours } from "../neighbours/neighbours.portable.ts";
import { PinnedLine } from "./pinned-line.portable.ts";

/** A move within a run shifts all sites on its way, so longer ones are not tried. */
const FARTHEST = 1000;
const LONGEST_CARRIED = 3;
/** Exchanged segments have up to 2 to the power of this many sites. */
const MOST_DOUBLINGS = 6;
/** A loss of so many times the temperature is as good as never accepted. */
const HOPELESS: number = 12;
const LEEWAY: number = 2;

/** Random moves that leave each run between two pins as many stops as it has, accepted as in annealing. */
export class PinnedMoves {
  temperature: number = 0;

  constructor(
    private readonly sites: Sites,
    private readonly line: PinnedLine,
    private readonly neighbours: Neighbours,
    private readonly random: Workspace,
  ) {}

  /** Tries to bring a site to one side of another. */
  tryOne(): void {
    const line = this.line;
    const site = this.random.below(this.sites.stops);
    const behind = this.random.below(2);
    const place = line.placeOf[this.siteNear(site, behind)];
    const gap = this.gapBeside(site, behind);
    const occupied = gap + 1 - behind;
    if (line.isHeld(place) || place === occupied) return;
    // As in a chain, the first new leg must not be much longer than the one that it replaces.
    const joined = behind === 0 ? line.leg(gap, place) : line.leg(place, gap + 1);
    if (joined - line.leg(gap, gap + 1) >= LEEWAY * this.temperature) return;
    const isPlain = this.random.below(3) === 0;
    if (line.runStart[gap] !== line.runStart[place]) {
      if (line.isHeld(occupied)) return;
      if (isPlain) this.exchange(occupied, 1 - 2 * behind, place);
      else this.trade(place, gap);
    } else if (!isPlain || !this.sites.symmetric) this.carry(place, gap);
    else if (place > gap) this.reverse(gap + 1, place - behind);
    else this.reverse(place + 1 - behind, gap);
  }

  private reverse(low: i32, high: i32): void {
    const line = this.line;
    if (high <= low || high - low > FARTHEST) return;
    const loss = line.leg(low - 1, high) + line.leg(low, high + 1) - this.legsRound(low, high);
    if (!this.accepts(loss)) return;
    line.reverse(low, high);
    line.settle(loss);
  }

  /** Takes a few sites elsewhere in their run. */
  private carry(place: i32, gap: i32): void {
    const line = this.line;
    const step = 1 - 2 * this.random.below(2);
    const end = place + step * least(this.roomFrom(place, step), this.random.below(LONGEST_CARRIED));
    const low = least(place, end);
    const high = most(place, end);
    if (!this.mayCarry(low, high, gap)) return;
    const loss = this.lossOfCarrying(low, high, gap);
    if (!this.accepts(loss)) return;
    if (!this.fitsReversed(gap, low, high, gap + 1)) line.reverse(low, high);
    line.carry(low, high, gap);
    line.settle(loss);
  }

  /** Two segments of one length, in different runs, change places. */
  private exchange(place: i32, step: i32, otherPlace: i32): void {
    const line = this.line;
    const otherStep = 1 - 2 * this.random.below(2);
    const room = least(this.roomFrom(place, step), this.roomFrom(otherPlace, otherStep));
    const span = this.random.below(least(room + 1, 2 << this.random.below(MOST_DOUBLINGS)));
    const low = least(place, place + step * span);
    const other = least(otherPlace, otherPlace + otherStep * span);
    const high = low + span;
    const otherHigh = other + span;
    const joined = this.fit(low - 1, other, otherHigh, high + 1) + this.fit(other - 1, low, high, otherHigh + 1);
    const loss = joined - this.legsRound(low, high) - this.legsRound(other, otherHigh);
    if (!this.accepts(loss)) return;
    if (!this.fitsReversed(other - 1, low, high, otherHigh + 1)) line.reverse(low, high);
    if (!this.fitsReversed(low - 1, other, otherHigh, high + 1)) line.reverse(other, otherHigh);
    line.mirror(low, otherHigh, span + 1);
    line.settle(loss);
  }

  /** A site goes into a gap of another run, and any site of that run goes beside a neighbour in the first. */
  private trade(place: i32, gap: i32): void {
    const line = this.line;
    const other = line.runStart[gap] + this.random.below(line.runEnd[gap] - line.runStart[gap] + 1);
    const behind = this.random.below(2);
    const otherGap = this.gapBeside(this.siteNear(line.siteAt[other], 1 - behind), behind);
    if (line.runStart[otherGap] !== line.runStart[place]) return;
    if (!this.mayCarry(other, other, gap) || !this.mayCarry(place, place, otherGap)) return;
    const loss = this.lossOfCarrying(place, place, gap) + this.lossOfCarrying(other, other, otherGap);
    if (!this.accepts(loss)) return;
    line.mirror(place, other, 1);
    line.carry(other, other, gap);
    line.carry(place, place, otherGap);
    line.settle(loss);
  }

  private accepts(loss: number): boolean {
    if (loss <= 0) return true;
    return loss < HOPELESS * this.temperature && loss < -this.temperature * log(this.random.fraction());
  }

  /** One that might come after the site, or `behind` it; now and then any. */
  private siteNear(site: i32, behind: i32): i32 {
    const neighbours = this.neighbours;
    const list = neighbours.listOf(site, behind === 0 ? View.Outward : View.Inward);
    const rank = this.random.below(NEAR + 1);
    const isListed = rank < NEAR && neighbours.distances[list + rank] < Infinity;
    return isListed ? neighbours.sitesInList[list + rank] : this.random.below(this.sites.stops);
  }

  private gapBeside(site: i32, behind: i32): i32 {
    const gap = this.line.placeOf[site] - behind;
    return gap < 0 ? this.sites.stops - 1 : gap;
  }

  /** How many places of its run lie beyond a place. */
  private roomFrom(place: i32, step: i32): i32 {
    return step > 0 ? this.line.runEnd[place] - place : place - this.line.runStart[place];
  }

  private mayCarry(low: i32, high: i32, gap: i32): boolean {
    return gap > high ? gap - high <= FARTHEST : gap < low - 1 && low - gap <= FARTHEST;
  }

  private lossOfCarrying(low: i32, high: i32, gap: i32): number {
    const joined = this.line.leg(low - 1, high + 1) + this.fit(gap, low, high, gap + 1);
    return joined - this.legsRound(low, high) - this.line.leg(gap, gap + 1);
  }

  private legsRound(low: i32, high: i32): number {
    return this.line.leg(low - 1, low) + this.line.leg(high, high + 1);
  }

  /** The two legs that would join a segment to the sites at two places, the better way round. */
  private fit(before: i32, low: i32, high: i32, after: i32): number {
    const line = this.line;
    const forwards = line.leg(before, low) + line.leg(high, after);
    if (low === high || !this.sites.symmetric) return forwards;
    return Math.min(forwards, line.leg(before, high) + line.leg(low, after));
  }

  private fitsReversed(before: i32, low: i32, high: i32, after: i32): boolean {
    return this.fit(before, low, high, after) < this.line.leg(before, low) + this.line.leg(high, after);
  }
}
