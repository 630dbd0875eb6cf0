import { Finder } from "../neighbours/finder.portable.ts";
import { Sites, View } from "./sites.portable.ts";

const MOST_DEPTH = 1024;

/**
 * The greedy tour: again and again, join the two nearest ends of different paths. It needs no sorting: it follows a
 * chain of ever nearer neighbours, and joins the two at which that turns back. O(n) searches in all.
 */
export class GreedyTour {
  /** Two for each site, as the other site plus 1. Asymmetric tours have the successor first, then the predecessor. */
  private readonly links: Ints;
  /** For the end of a path, its other end. */
  private readonly otherEnd: Ints;
  private readonly chain: Ints;
  private readonly reach: Floats;
  private depth: i32 = 0;
  private cursor: i32 = -1;

  constructor(
    private readonly sites: Sites,
    private readonly finder: Finder,
    workspace: Workspace,
  ) {
    this.links = workspace.ints(2 * sites.stops);
    this.otherEnd = workspace.ints(sites.stops);
    this.chain = workspace.ints(MOST_DEPTH);
    this.reach = workspace.floats(MOST_DEPTH);
  }

  /** Makes at most one search. Returns whether nothing is left to join. */
  advance(): boolean {
    if (this.cursor < 0) this.begin();
    const sites = this.sites;
    if (this.depth === 0) {
      while (this.cursor < sites.count && (this.cursor === sites.free || !this.isOpen(this.cursor, this.viewAt(0))))
        this.cursor++;
      if (this.cursor === sites.count) return true;
      this.push(this.cursor, Infinity);
    }
    const top = this.depth - 1;
    const site = this.chain[top];
    const view = this.viewAt(top);
    const nearest = this.isOpen(site, view) ? this.finder.nearestOpen(site, view, this.otherEnd[site]) : -1;
    const distance = nearest < 0 ? Infinity : sites.seenAs(view, site, nearest);
    if (distance < this.reach[top] && this.depth < MOST_DEPTH) {
      this.push(nearest, distance);
      return false;
    }
    this.depth--;
    if (top === 0) {
      this.cursor++;
      return false;
    }
    // Joins made further up the chain may have used these ends, or put them on one path.
    const below = this.chain[top - 1];
    if (!this.isOpen(site, view) || !this.isOpen(below, this.viewAt(top - 1)) || this.otherEnd[site] === below)
      return false;
    if (view === View.Outward) this.join(site, below);
    else this.join(below, site);
    return false;
  }

  /** Writes the paths one after the other. There is one, and perhaps one of fixed stops. */
  write(order: Ints): void {
    const links = this.links;
    let length = 0;
    for (let start = 0; start < this.sites.count; start++) {
      if (links[2 * start + 1] !== 0 || (this.sites.symmetric && this.otherEnd[start] < start)) continue;
      for (let site = start, previous = -1; site >= 0; previous = order[length++]) {
        order[length] = site;
        const first = links[2 * site] - 1;
        site = first === previous && this.sites.symmetric ? links[2 * site + 1] - 1 : first;
      }
    }
  }

  private begin(): void {
    const sites = this.sites;
    this.cursor = 0;
    for (let site = 0; site < sites.count; site++) this.otherEnd[site] = site;
    for (let stop = sites.movable + 1; stop < sites.stops; stop++)
      this.join(sites.siteOf[stop - 1], sites.siteOf[stop]);
    for (let stop = 0; stop < sites.movable && sites.width === 2; stop += 2)
      this.join(sites.siteOf[stop], sites.siteOf[stop + 1]);
    for (let stop = sites.movable; stop < sites.stops && sites.oneWay; stop++)
      this.finder.close(sites.siteOf[stop], View.BothWays);
  }

  private push(site: i32, distance: number): void {
    this.chain[this.depth] = site;
    this.reach[this.depth++] = distance;
  }

  /** On an asymmetric tour the chain looks for a successor and for a predecessor in turn. */
  private viewAt(depth: i32): View {
    if (this.sites.symmetric) return View.BothWays;
    return (depth & 1) === 0 ? View.Outward : View.Inward;
  }

  private isOpen(site: i32, view: View): boolean {
    // Between one-way strokes the origin might join two starts.
    if (this.sites.oneWay && this.sites.isPinned(site)) return false;
    return this.links[2 * site + (view === View.Outward ? 0 : 1)] === 0;
  }

  private join(from: i32, to: i32): void {
    this.link(from, to, View.Inward);
    this.link(to, from, View.Outward);
    const head = this.otherEnd[from];
    const tail = this.otherEnd[to];
    this.otherEnd[head] = tail;
    this.otherEnd[tail] = head;
  }

  /** `lost` is the view in which others can no longer pick the site. */
  private link(site: i32, other: i32, lost: View): void {
    const symmetric = this.sites.symmetric;
    const second = symmetric ? this.links[2 * site] !== 0 : lost === View.Outward;
    this.links[2 * site + (second ? 1 : 0)] = other + 1;
    if (!symmetric || second) this.finder.close(site, symmetric ? View.BothWays : lost);
  }
}
