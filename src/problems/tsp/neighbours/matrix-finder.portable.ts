import { Sites, View } from "../local-search/sites.portable.ts";
import { Finder } from "./finder.portable.ts";

/** How many of a site's neighbours are picked for lying in different directions. */
const SPREAD = 4;

/** Scans a row or a column of the matrix for each answer. */
export class MatrixFinder extends Finder {
  /** A bit for each view. */
  private readonly closed: Ints;
  /** The distances from one site. Infinity marks those that cannot be picked. */
  private readonly gaps: Floats;
  private readonly unshadowed: Floats;

  constructor(
    private readonly sites: Sites,
    workspace: Workspace,
  ) {
    super();
    this.closed = workspace.ints(sites.stops);
    this.gaps = workspace.floats(sites.stops);
    this.unshadowed = workspace.floats(sites.stops);
  }

  prepare(): boolean {
    return true;
  }

  /** A matrix has no quadrants. Instead each pick shadows the sites that are nearer to it, so clusters get joined. */
  neighbours(site: i32, view: View, found: Ints, count: i32): i32 {
    const sites = this.sites;
    const gaps = this.gaps;
    const unshadowed = this.unshadowed;
    for (let other = 0; other < sites.count; other++) {
      gaps[other] = other === site || other === sites.free ? Infinity : sites.seenAs(view, site, other);
      unshadowed[other] = gaps[other] === 0 ? Infinity : gaps[other];
    }
    let picked = 0;
    for (; picked < count; picked++) {
      let pick = picked < SPREAD ? this.leastAfter(site, unshadowed) : -1;
      if (pick < 0) pick = this.leastAfter(site, gaps);
      if (pick < 0) break;
      found[picked] = pick;
      gaps[pick] = Infinity;
      unshadowed[pick] = Infinity;
      for (let other = 0; picked < SPREAD - 1 && other < sites.count; other++) {
        if (unshadowed[other] < Infinity && sites.seenAs(view, pick, other) < gaps[other]) unshadowed[other] = Infinity;
      }
    }
    this.work += sites.count;
    return picked;
  }

  nearestOpen(site: i32, view: View, except: i32): i32 {
    const sites = this.sites;
    for (let other = 0; other < sites.count; other++) {
      const open =
        ((this.closed[other] >> view) & 1) === 0 && other !== site && other !== except && other !== sites.free;
      this.gaps[other] = open ? sites.seenAs(view, site, other) : Infinity;
    }
    this.work += sites.count >> 2;
    return this.leastAfter(site, this.gaps);
  }

  close(site: i32, view: View): void {
    this.closed[site] = this.closed[site] | (1 << view);
  }

  /** Ties go to the first after the site, so that equal rows do not all pick the same few. */
  private leastAfter(site: i32, gaps: Floats): i32 {
    const count = this.sites.count;
    let least: number = Infinity;
    let nearest = -1;
    for (let step = site + 1; step < site + count; step++) {
      const other = step < count ? step : step - count;
      if (gaps[other] >= least) continue;
      least = gaps[other];
      nearest = other;
    }
    return nearest;
  }
}
