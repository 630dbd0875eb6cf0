import { distanceOf, MetricCode, toUnits } from "../distances/metrics.portable.ts";
import { TourData } from "../layout.portable.ts";

/** How a leg is measured, as seen from the site that it starts at. Only an asymmetric matrix tells them apart. */
export enum View {
  BothWays,
  Outward,
  Inward,
}

/**
 * The places that a tour visits. For a matrix they are the stops. Points are renumbered so that near ones lie near
 * in memory, and coinciding ones become one site, since they would fill each other's lists of neighbours.
 * Under rules, and as ends of strokes, they stay apart.
 */
export class Sites {
  count: i32;
  /** −1 for a closed tour. */
  free: i32;
  readonly stops: i32;
  readonly symmetric: boolean;
  readonly tabulated: boolean;
  /** The stops of an item: 2 for a stroke, whose ends are joined by a leg that stays, and counts for nothing. */
  readonly width: i32;
  readonly oneWay: boolean;
  readonly isRuled: boolean;
  /** The length of a forbidden leg; Infinity if there is none. */
  readonly forbidden: number;
  /** The matrix, or x, y and z of each site. */
  rows: Floats;
  /** The stops of a site are `members` from `firstMember[site]` up to that of the next site. */
  readonly members: Ints;
  readonly firstMember: Ints;
  readonly siteOf: Ints;
  private readonly metric: MetricCode;
  private readonly scale: number;

  /** The stops from `movable` on are fixed in a chain. */
  constructor(
    readonly movable: i32,
    data: Floats,
    workspace: Workspace,
  ) {
    const stops = data[TourData.Stops] as i32;
    const metric = data[TourData.Metric] as i32;
    this.count = stops;
    this.stops = stops;
    this.free = data[TourData.FreeStop] as i32;
    this.symmetric = data[TourData.Symmetric] !== 0;
    this.metric = metric;
    this.tabulated = metric === MetricCode.Matrix;
    this.width = data[TourData.Width] as i32;
    this.oneWay = data[TourData.OneWay] !== 0;
    this.isRuled = data[TourData.Rules] !== 0;
    this.forbidden = data[TourData.Forbidden];
    this.scale = data[TourData.Scale];
    this.rows = data.subarray(TourData.Rows);
    this.members = workspace.ints(stops);
    this.firstMember = workspace.ints(stops + 1);
    this.siteOf = workspace.ints(stops);
    for (let stop = 0; stop < stops; stop++) {
      this.members[stop] = stop;
      this.siteOf[stop] = stop;
      this.firstMember[stop + 1] = stop + 1;
    }
  }

  distance(from: i32, to: i32): number {
    const rows = this.rows;
    if (this.tabulated) return rows[from * this.stops + to];
    if (from === this.free || to === this.free) return 0;
    const a = 3 * from;
    const b = 3 * to;
    return toUnits(
      distanceOf(this.metric, rows[a] - rows[b], rows[a + 1] - rows[b + 1], rows[a + 2] - rows[b + 2]),
      this.scale,
    );
  }

  seenAs(view: View, site: i32, other: i32): number {
    if (this.symmetric || view === View.Outward) return this.distance(site, other);
    return this.distance(other, site) + (view === View.Inward ? 0 : this.distance(site, other));
  }

  /** What a tour's length has beside its legs from site to site. TSPLIB's GEO puts coinciding stops 1 apart. */
  innerLength(): number {
    let length: number = this.tabulated ? 0 : distanceOf(this.metric, 0, 0, 0) * (this.stops - this.count);
    for (let stop = 0; stop < this.movable && this.width === 2; stop += 2)
      length -= this.distance(this.siteOf[stop], this.siteOf[stop + 1]);
    return length;
  }

  get merges(): boolean {
    return this.width === 1 && !this.isRuled;
  }

  /** How many legs of a tour are not fixed. */
  get looseLegs(): i32 {
    const inChain = this.stops > this.movable ? this.stops - this.movable - 1 : 0;
    return this.count - inChain - (this.width === 2 ? this.movable >> 1 : 0);
  }

  /** Whether a leg of the tour is a stroke or belongs to the chain of fixed stops, and so must stay. */
  isFixed(site: i32, other: i32): boolean {
    if (this.isStroke(site, other)) return true;
    return this.stops - this.movable > 1 && this.isPinned(site) && this.isPinned(other);
  }

  isStroke(site: i32, other: i32): boolean {
    return this.width === 2 && (this.members[site] ^ 1) === this.members[other];
  }

  /** Which end of a one-way stroke a site is, 0 or 1; or −1. No leg joins two of a kind. */
  kindOf(site: i32): i32 {
    return this.oneWay && !this.isPinned(site) ? this.members[site] & 1 : -1;
  }

  /** Only where sites are not merged. A fixed stop gets a number past those of the items. */
  itemOf(site: i32): i32 {
    return this.members[site] >> (this.width - 1);
  }

  isPinned(site: i32): boolean {
    return this.members[this.firstMember[site]] >= this.movable;
  }
}
