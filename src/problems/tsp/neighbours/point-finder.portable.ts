import { copyInts } from "../../../core/integers.portable.ts";
import { Sites, View } from "../local-search/sites.portable.ts";
import { Finder } from "./finder.portable.ts";
import { KdTree } from "./kd-tree.portable.ts";

/** What a query accepts, besides the quadrants 0 to 3. */
enum Filter {
  Any = 4,
  Open,
}

const MOST_WANTED = 16;
const PER_QUADRANT = 2;

/** Searches a k-d tree by straight-line distance, which orders neighbours well enough in every metric. */
export class PointFinder extends Finder {
  private readonly tree: KdTree;
  private readonly closed: Ints;
  /** For one-way strokes: how many starts and how many ends lie under each node, and how many of those are open. */
  private readonly ofKind: Ints;
  private readonly openOfKind: Ints;
  /** The two axes along which the points spread most. They make the quadrants. */
  private across: i32 = 0;
  private along: i32 = 1;
  // The query under way, and its answers by rising distance.
  private site: i32 = 0;
  private except: i32 = 0;
  private filter: i32 = 0;
  private wanted: i32 = 0;
  /** The kind of end that the site is, and so no answer may be; or −1. */
  private kind: i32 = -1;
  private readonly found: Ints;
  private readonly squares: Floats;
  private readonly nearest: Ints;

  constructor(
    private readonly sites: Sites,
    workspace: Workspace,
  ) {
    super();
    this.tree = new KdTree(sites, workspace);
    this.closed = workspace.ints(sites.stops);
    this.ofKind = workspace.ints(sites.oneWay ? 4 * sites.stops : 0);
    this.openOfKind = workspace.ints(sites.oneWay ? 4 * sites.stops : 0);
    this.found = workspace.ints(MOST_WANTED);
    this.nearest = workspace.ints(MOST_WANTED);
    this.squares = workspace.floats(MOST_WANTED);
  }

  prepare(): boolean {
    this.work += this.tree.buildNode();
    if (!this.tree.isBuilt) return false;
    const box = this.tree.boxes;
    let thinnest = 2;
    for (let axis = 0; axis < 2; axis++)
      if (box[3 + axis] - box[axis] < box[3 + thinnest] - box[thinnest]) thinnest = axis;
    this.across = thinnest === 0 ? 1 : 0;
    this.along = thinnest === 2 ? 1 : 2;
    for (let site = 0; site < this.sites.count && this.sites.oneWay; site++) {
      this.countKind(this.ofKind, site, 1);
      this.countKind(this.openOfKind, site, 1);
    }
    return true;
  }

  /** The nearest few in each quadrant, which is what joins clusters, filled up with the nearest of all. */
  neighbours(site: i32, _view: View, found: Ints, count: i32): i32 {
    const nearest = this.nearest;
    const known = this.query(site, -1, Filter.Any, count);
    copyInts(nearest, this.found, known);
    let length = 0;
    for (let quadrant = 0; quadrant < 4 && known === count; quadrant++) {
      let taken = 0;
      for (let k = 0; k < count && taken < PER_QUADRANT; k++) {
        if (nearest[k] < 0 || this.quadrantOf(nearest[k]) !== quadrant) continue;
        found[length + taken++] = nearest[k];
        nearest[k] = -1;
      }
      if (taken < PER_QUADRANT) {
        taken = this.query(site, -1, quadrant, PER_QUADRANT);
        copyInts(found.subarray(length), this.found, taken);
      }
      length += taken;
    }
    for (let k = 0; k < known && length < count; k++) if (nearest[k] >= 0) found[length++] = nearest[k];
    return length;
  }

  nearestOpen(site: i32, _view: View, except: i32): i32 {
    this.query(site, except, Filter.Open, 1);
    return this.found[0];
  }

  close(site: i32, _view: View): void {
    const tree = this.tree;
    if (site === this.sites.free) return;
    this.closed[site] = 1;
    for (let node = tree.leafOf[site]; node >= 0; node = tree.parent[node]) tree.weight[node] = tree.weight[node] - 1;
    if (this.sites.oneWay) this.countKind(this.openOfKind, site, -1);
  }

  /** The origin counts as both kinds. */
  private countKind(counts: Ints, site: i32, change: i32): void {
    for (let kind = 0; kind < 2 && site !== this.sites.free; kind++) {
      if (this.sites.kindOf(site) === 1 - kind) continue;
      for (let node = this.tree.leafOf[site]; node >= 0; node = this.tree.parent[node])
        counts[2 * node + kind] = counts[2 * node + kind] + change;
    }
  }

  /** Starts at the site's own leaf, which gives a tight bound at once. Returns how many it found. */
  private query(site: i32, except: i32, filter: i32, wanted: i32): i32 {
    this.site = site;
    this.except = except;
    this.filter = filter;
    this.wanted = wanted;
    this.kind = this.sites.kindOf(site);
    this.found.fill(-1, 0, wanted);
    this.squares.fill(Infinity, 0, wanted);
    let node = this.tree.leafOf[site];
    this.search(node);
    for (; node > 0; node = this.tree.parent[node]) {
      const sibling = (node & 1) === 1 ? node + 1 : node - 1;
      this.searchIfNear(sibling, this.squareTo(sibling));
    }
    this.work += 20;
    while (wanted > 0 && this.found[wanted - 1] < 0) wanted--;
    return wanted;
  }

  private searchIfNear(node: i32, square: number): void {
    if (square < this.squares[this.wanted - 1] && this.mayHold(node)) this.search(node);
  }

  private search(node: i32): void {
    const tree = this.tree;
    const child = tree.child[node];
    if (child === 0) {
      for (let other = tree.from[node]; other < tree.to[node]; other++) this.offer(other);
      return;
    }
    const first = this.squareTo(child);
    const second = this.squareTo(child + 1);
    this.searchIfNear(first <= second ? child : child + 1, first <= second ? first : second);
    this.searchIfNear(first <= second ? child + 1 : child, first <= second ? second : first);
  }

  private offer(other: i32): void {
    const points = this.sites.rows;
    const squares = this.squares;
    const dx = points[3 * other] - points[3 * this.site];
    const dy = points[3 * other + 1] - points[3 * this.site + 1];
    const dz = points[3 * other + 2] - points[3 * this.site + 2];
    const square = dx * dx + dy * dy + dz * dz;
    let at = this.wanted - 1;
    if (square >= squares[at] || other === this.site || other === this.except) return;
    if (this.sites.isStroke(this.site, other) || (this.kind >= 0 && this.sites.kindOf(other) === this.kind)) return;
    if (this.filter === Filter.Open && this.closed[other] === 1) return;
    if (this.filter < Filter.Any && this.quadrantOf(other) !== this.filter) return;
    for (; at > 0 && squares[at - 1] > square; at--) {
      squares[at] = squares[at - 1];
      this.found[at] = this.found[at - 1];
    }
    squares[at] = square;
    this.found[at] = other;
  }

  /** The square of the distance to a node's box. */
  private squareTo(node: i32): number {
    const boxes = this.tree.boxes;
    let square: number = 0;
    for (let axis = 0; axis < 3; axis++) {
      const at = this.sites.rows[3 * this.site + axis];
      const below = boxes[6 * node + axis] - at;
      const above = at - boxes[6 * node + 3 + axis];
      // x + |x| is twice the positive part of x, with no branch.
      const gap = below + Math.abs(below) + (above + Math.abs(above));
      square += gap * gap;
    }
    return square / 4;
  }

  private mayHold(node: i32): boolean {
    const counts = this.filter === Filter.Open ? this.openOfKind : this.ofKind;
    if (this.kind >= 0 && counts[2 * node + 1 - this.kind] === 0) return false;
    if (this.filter >= Filter.Any) return this.filter === Filter.Any || this.tree.weight[node] > 0;
    const boxes = this.tree.boxes;
    const corner = this.quadrantAt(
      boxes[6 * node + (this.filter === 0 || this.filter === 3 ? 3 : 0) + this.across],
      boxes[6 * node + (this.filter < 2 ? 3 : 0) + this.along],
    );
    return corner === this.filter;
  }

  private quadrantOf(other: i32): i32 {
    return this.quadrantAt(this.sites.rows[3 * other + this.across], this.sites.rows[3 * other + this.along]);
  }

  /** Counter-clockwise, each with one of the half-axes, so that a grid has a neighbour in all four. */
  private quadrantAt(x: number, y: number): i32 {
    const dx = x - this.sites.rows[3 * this.site + this.across];
    const dy = y - this.sites.rows[3 * this.site + this.along];
    if (dx > 0 && dy >= 0) return 0;
    if (dy > 0) return 1;
    return dx < 0 ? 2 : 3;
  }
}
