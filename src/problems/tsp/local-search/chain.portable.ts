import { copyInts } from "../../../core/integers.portable.ts";
import { Neighbours } from "../neighbours/neighbours.portable.ts";
import { Cycle } from "./cycle.portable.ts";
import { Sites, View } from "./sites.portable.ts";

export const DEEPEST = 25;
/** A search gives up after so many evaluations, and passes that by less than one list of neighbours. */
const PATIENCE = 150;
export const MOST_EVALUATIONS = PATIENCE + 10;
/** How many first links are followed. Deeper down, only the most promising is. */
const WIDEST = 3;

/** A site's place on the changed path, from what `locate` gave. */
export function placeIn(found: i32): i32 {
  return found >> 1;
}

/** −1 if the changed path runs through the site the other way, and 1 otherwise. */
export function headingIn(found: i32): i32 {
  return 1 - 2 * (found & 1);
}

/**
 * Looks for a chain of changes that shortens a tour, in the manner of Lin and Kernighan. Cutting one leg leaves a path
 * from a loose `end` to the `anchor`. Each link joins the end to a neighbour and cuts another leg, which makes a new
 * end; the chain goes on while it has cut more than it has joined.
 *
 * The tour is not touched. A link is one to three reversals of the path, and a site's place on the changed path is
 * found by passing its old place through them.
 */
export class Chain {
  evaluations: i32 = 0;
  /** The best chain found, as the first and the last site of each reversal, in the direction searched. */
  readonly best: Ints;
  bestCount: i32 = 0;
  /** Whether the whole tour must then be turned round. */
  bestTurns: boolean = false;
  /** Work beside the evaluations, since the caller last took it. */
  work: number = 0;
  /** The most links of a chain. A swap counts as three. */
  deepest: i32 = DEEPEST;
  private bestGain: number = 0;
  protected anchor: i32 = 0;
  protected direction: i32 = 0;
  private view: View = View.BothWays;
  protected startRank: i32 = 0;
  /** The reversals so far: their ends as sites, and as places. */
  protected readonly ends: Ints;
  private readonly places: Ints;
  protected count: i32 = 0;
  /** How often each site is among `ends`. Only a leg at such a site can have been cut. */
  private readonly touches: Ints;
  /** The most promising links at each depth: their gain, and their new end with its place. */
  private readonly optionGains: Floats;
  private readonly options: Ints;

  constructor(
    protected readonly sites: Sites,
    protected readonly cycle: Cycle,
    private readonly neighbours: Neighbours,
    workspace: Workspace,
  ) {
    this.best = workspace.ints(6 * DEEPEST);
    this.ends = workspace.ints(6 * DEEPEST);
    this.places = workspace.ints(6 * DEEPEST);
    this.touches = workspace.ints(sites.stops);
    this.optionGains = workspace.floats(WIDEST * DEEPEST);
    this.options = workspace.ints(2 * WIDEST * DEEPEST);
  }

  /**
   * Begins by cutting the leg beside `anchor`. A `directed` search reverses no part of the tour on balance; any other
   * adds both ways of each leg. Returns whether it found a gain.
   */
  search(anchor: i32, direction: i32, directed: boolean): boolean {
    const end = this.cycle.beside(anchor, direction);
    this.evaluations = 0;
    if (this.sites.isFixed(anchor, end)) return false;
    this.anchor = anchor;
    this.direction = direction;
    if (directed) this.view = direction > 0 ? View.Inward : View.Outward;
    else this.view = View.BothWays;
    this.startRank = this.cycle.rank(end);
    this.bestGain = 0;
    const gain = this.legTo(end, anchor);
    if (!directed) this.reverseOn(0, end, gain);
    if (this.bestGain === 0) this.swapOn(0, end, gain);
    return this.bestGain > 0;
  }

  /** Whether the chain so far may be the best. */
  protected mayClose(): boolean {
    return true;
  }

  /** Links that reverse the start of the path: the end joins a site, whose predecessor becomes the end. */
  private reverseOn(depth: i32, end: i32, gain: number): void {
    const distances = this.neighbours.distances;
    const gains = this.optionGains;
    const options = this.options;
    const first = WIDEST * depth;
    const limit = first + (depth === 0 ? WIDEST : 1);
    let filled = first;
    for (let at = this.neighbours.listOf(end, View.BothWays); gain - distances[at] > this.bestGain; at++) {
      const joined = this.neighbours.sitesInList[at];
      const found = this.locate(joined);
      const next = placeIn(found) < 2 || joined === this.anchor ? -1 : this.cuttableBeside(joined, found, -1);
      if (next < 0) continue;
      this.evaluations++;
      const open = gain - distances[at] + this.legTo(joined, next);
      if (filled === limit && open <= gains[limit - 1]) continue;
      let slot = filled < limit ? filled++ : limit - 1;
      for (; slot > first && gains[slot - 1] < open; slot--) {
        gains[slot] = gains[slot - 1];
        options[2 * slot] = options[2 * slot - 2];
        options[2 * slot + 1] = options[2 * slot - 1];
      }
      gains[slot] = open;
      options[2 * slot] = next;
      options[2 * slot + 1] = placeIn(found) - 1;
    }
    for (let slot = first; slot < filled; slot++) {
      this.push(end, options[2 * slot], 0, options[2 * slot + 1]);
      this.closeOrGoOn(depth, options[2 * slot], gains[slot]);
      this.pop();
      if (this.isOver()) return;
    }
  }

  /**
   * Links that swap the first two segments of the path, which moves a segment elsewhere (Or-opt): the end joins a
   * site, that site's successor joins an `inner` one before them, and a site beside that becomes the end.
   */
  private swapOn(depth: i32, end: i32, gain: number): void {
    const neighbours = this.neighbours;
    const distances = neighbours.distances;
    const directed = this.view !== View.BothWays;
    // Every swap is tried as a last link, but only the first leads on.
    let ways = 1;
    for (let at = neighbours.listOf(end, this.view); gain - distances[at] > this.bestGain && !this.isSpent(); at++) {
      const joined = neighbours.sitesInList[at];
      const found = this.locate(joined);
      const loose = joined === this.anchor ? -1 : this.cuttableBeside(joined, found, 1);
      if (loose < 0) continue;
      const halfway = gain - distances[at] + this.legTo(loose, joined);
      for (let k = neighbours.listOf(loose, this.view); halfway - distances[k] > this.bestGain; k++) {
        const inner = neighbours.sitesInList[k];
        const innerFound = this.locate(inner);
        if (placeIn(innerFound) >= placeIn(found)) continue;
        for (let side = 1; side >= (directed || placeIn(innerFound) === 0 ? 1 : -1) && !this.isSpent(); side -= 2) {
          const next = this.cuttableBeside(inner, innerFound, side);
          if (next < 0) continue;
          this.evaluations++;
          const before = this.count;
          const cut = placeIn(innerFound) + (side > 0 ? 1 : 0);
          this.push(end, side > 0 ? inner : next, 0, cut - 1);
          this.push(side > 0 ? next : inner, joined, cut, placeIn(found));
          if (side > 0) this.push(inner, next, 0, placeIn(found));
          this.closeOrGoOn(ways-- > 0 ? depth + 2 : DEEPEST, next, halfway - distances[k] + this.legTo(next, inner));
          while (this.count > before) this.pop();
          if (this.bestGain > 0) return;
        }
      }
    }
  }

  private closeOrGoOn(depth: i32, end: i32, gain: number): void {
    const closed = gain - this.legTo(end, this.anchor);
    if (closed > this.bestGain && this.mayClose()) {
      this.bestGain = closed;
      this.bestCount = this.count;
      copyInts(this.best, this.ends, 2 * this.count);
    }
    if (depth + 1 >= this.deepest || this.isSpent()) return;
    if (this.view === View.BothWays) this.reverseOn(depth + 1, end, gain);
    else this.swapOn(depth + 1, end, gain);
  }

  private isSpent(): boolean {
    return this.evaluations >= PATIENCE;
  }

  private isOver(): boolean {
    return this.bestGain > 0 || this.isSpent();
  }

  /** The length of the leg that reaches `site` from the one before it on the path. */
  private legTo(site: i32, before: i32): number {
    return this.sites.seenAs(this.view, site, before);
  }

  private push(first: i32, last: i32, firstPlace: i32, lastPlace: i32): void {
    const at = 2 * this.count++;
    this.ends[at] = first;
    this.ends[at + 1] = last;
    this.places[at] = firstPlace;
    this.places[at + 1] = lastPlace;
    this.touches[first] = this.touches[first] + 1;
    this.touches[last] = this.touches[last] + 1;
  }

  private pop(): void {
    const first = this.ends[2 * --this.count];
    const last = this.ends[2 * this.count + 1];
    this.touches[first] = this.touches[first] - 1;
    this.touches[last] = this.touches[last] - 1;
  }

  /** Twice a site's place on the changed path, plus 1 if the path runs through it the other way. */
  protected locate(site: i32): i32 {
    const places = this.places;
    let place = (this.cycle.rank(site) - this.startRank) * this.direction * this.cycle.heading;
    place += (place >> 31) & this.cycle.count;
    let turned = 0;
    for (let at = 0, end = 2 * this.count; at < end; at += 2) {
      const fromFirst = place - places[at];
      const toLast = places[at + 1] - place;
      // All ones if the reversal covers the place. A branch here could not be predicted.
      const covered = ~((fromFirst | toLast) >> 31);
      place += covered & (toLast - fromFirst);
      turned ^= covered;
    }
    return 2 * place + (turned & 1);
  }

  /** The site after (1) or before (−1) a located one on the path; or −1 if their leg is fixed, or new to the chain. */
  private cuttableBeside(site: i32, found: i32, side: i32): i32 {
    const other = this.cycle.beside(site, headingIn(found) * side * this.direction);
    if (this.touches[site] + this.touches[other] > 0 && placeIn(this.locate(other)) !== placeIn(found) + side)
      return -1;
    return this.sites.isFixed(site, other) ? -1 : other;
  }
}
