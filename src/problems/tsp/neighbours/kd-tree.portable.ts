import { swapInts } from "../../../core/integers.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";

const LEAF_SIZE = 10;

/**
 * A k-d tree that halves each box across its longest side, which keeps equal points together. Building it
 * renumbers the sites in the order of the leaves, and merges those that coincide. Node 0 is the root.
 */
export class KdTree {
  /** For each node: the least x, y and z of its points, then the greatest. */
  readonly boxes: Floats;
  /** The first of a node's two children, which is odd; 0 for a leaf. */
  readonly child: Ints;
  readonly parent: Ints;
  /** A leaf's sites. Until a node is built, its segment of `members`. */
  readonly from: Ints;
  readonly to: Ints;
  /** How many sites lie under a node. The finder counts them down. */
  readonly weight: Ints;
  readonly leafOf: Ints;
  private readonly points: Floats;
  private nodes: i32 = 0;
  private next: i32 = 0;

  constructor(
    private readonly sites: Sites,
    workspace: Workspace,
  ) {
    const mostNodes = 2 * sites.stops;
    this.boxes = workspace.floats(6 * mostNodes);
    this.child = workspace.ints(mostNodes);
    this.parent = workspace.ints(mostNodes);
    this.from = workspace.ints(mostNodes);
    this.to = workspace.ints(mostNodes);
    this.weight = workspace.ints(mostNodes);
    this.leafOf = workspace.ints(sites.stops);
    this.points = workspace.floats(3 * sites.stops);
  }

  get isBuilt(): boolean {
    return this.next < 0;
  }

  /** Builds one node, depth first. Returns how many points that took. */
  buildNode(): i32 {
    if (this.nodes === 0) this.plantRoot();
    const node = this.next;
    const from = this.from[node];
    const to = this.to[node];
    const axis = this.measureBox(node);
    const low = this.boxes[6 * node + axis];
    const high = this.boxes[6 * node + 3 + axis];
    if (to - from <= LEAF_SIZE || (low === high && this.sites.merges)) {
      this.makeLeaf(node);
      this.climbFrom(node);
    } else {
      const middle = low + (high - low) / 2;
      const cut = low === high ? (from + to) >> 1 : this.partition(from, to, axis, middle < high ? middle : low);
      this.next = this.nodes;
      this.child[node] = this.nodes;
      this.addNode(node, from, cut);
      this.addNode(node, cut, to);
    }
    return to - from;
  }

  /** The free stop has no place, so it stays out of the tree and becomes the last site. */
  private plantRoot(): void {
    const sites = this.sites;
    for (let k = 0; k < 3 * sites.stops; k++) this.points[k] = sites.rows[k];
    if (sites.free >= 0) this.swapPoints(sites.free, sites.stops - 1);
    sites.rows = this.points;
    sites.count = 0;
    this.addNode(-1, 0, sites.free >= 0 ? sites.stops - 1 : sites.stops);
  }

  private addNode(parent: i32, from: i32, to: i32): void {
    const node = this.nodes++;
    this.parent[node] = parent;
    this.from[node] = from;
    this.to[node] = to;
  }

  /** Returns the box's longest axis. */
  private measureBox(node: i32): i32 {
    const points = this.points;
    const end = 3 * this.to[node];
    let longest = 0;
    let longestSide: number = -1;
    for (let axis = 0; axis < 3; axis++) {
      let low: number = Infinity;
      let high: number = -Infinity;
      for (let at = 3 * this.from[node] + axis; at < end; at += 3) {
        if (points[at] < low) low = points[at];
        if (points[at] > high) high = points[at];
      }
      this.boxes[6 * node + axis] = low;
      this.boxes[6 * node + 3 + axis] = high;
      if (high - low <= longestSide) continue;
      longest = axis;
      longestSide = high - low;
    }
    return longest;
  }

  private partition(from: i32, to: i32, axis: i32, middle: number): i32 {
    const points = this.points;
    while (from < to) {
      while (from < to && points[3 * from + axis] <= middle) from++;
      while (from < to && points[3 * to - 3 + axis] > middle) to--;
      if (from < to) this.swapPoints(from++, --to);
    }
    return from;
  }

  /** Leaves come in order, so a site's point moves down over points that are done with. */
  private makeLeaf(node: i32): void {
    const sites = this.sites;
    const end = this.to[node];
    let first = this.from[node];
    this.from[node] = sites.count;
    while (first < end) {
      let next = first + 1;
      for (let other = next; other < end; other++) if (this.coincide(first, other)) this.swapPoints(other, next++);
      this.leafOf[sites.count] = node;
      this.addSite(first, next);
      first = next;
    }
    this.to[node] = sites.count;
    this.weight[node] = sites.count - this.from[node];
  }

  private addSite(from: i32, to: i32): void {
    const sites = this.sites;
    const site = sites.count++;
    for (let axis = 0; axis < 3; axis++) this.points[3 * site + axis] = this.points[3 * from + axis];
    for (let at = from; at < to; at++) sites.siteOf[sites.members[at]] = site;
    sites.firstMember[site + 1] = to;
  }

  /** Finds the next node to build, and sums the weights of those that are complete. */
  private climbFrom(node: i32): void {
    for (; node > 0 && (node & 1) === 0; node = this.parent[node]) {
      this.weight[this.parent[node]] = this.weight[node - 1] + this.weight[node];
    }
    this.next = node > 0 ? node + 1 : -1;
    const sites = this.sites;
    if (node > 0 || sites.free < 0) return;
    sites.free = sites.count;
    this.addSite(sites.stops - 1, sites.stops);
  }

  /** A fixed stop stays a site of its own. */
  private coincide(first: i32, second: i32): boolean {
    const sites = this.sites;
    for (let axis = 0; axis < 3; axis++)
      if (this.points[3 * first + axis] !== this.points[3 * second + axis]) return false;
    return sites.merges && sites.members[first] < sites.movable && sites.members[second] < sites.movable;
  }

  private swapPoints(first: i32, second: i32): void {
    const points = this.points;
    swapInts(this.sites.members, first, second);
    for (let axis = 0; axis < 3; axis++) {
      const value = points[3 * first + axis];
      points[3 * first + axis] = points[3 * second + axis];
      points[3 * second + axis] = value;
    }
  }
}
