import { distanceOf, MetricCode, toUnits } from "../../distance.ts";
import { TourData } from "../../layouts.ts";

/** How a leg is measured, as seen from the site that it starts at. Only an asymmetric matrix tells them apart. */
export enum View {
  BothWays,
  Outward,
  Inward,
}

/**
 * The places that a tour visits. For a matrix they are the stops. Points are renumbered so that near ones lie near
 * in memory, and coinciding ones become one site, since they would fill each other's lists of neighbours.
 */
export class Sites {
  count: i32;
  /** −1 for a closed tour. */
  free: i32;
  readonly stops: i32;
  readonly symmetric: boolean;
  readonly tabulated: boolean;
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

  /** The length of all legs within sites: TSPLIB's GEO puts coinciding stops 1 apart. */
  innerLength(): number {
    return this.tabulated ? 0 : distanceOf(this.metric, 0, 0, 0) * (this.stops - this.count);
  }

  /** Whether a leg of the tour belongs to the chain of fixed stops, and so must stay. */
  isFixed(site: i32, other: i32): boolean {
    return this.stops - this.movable > 1 && this.isPinned(site) && this.isPinned(other);
  }

  private isPinned(site: i32): boolean {
    return this.members[this.firstMember[site]] >= this.movable;
  }
}
