import { Sites, View } from "../local-search/sites.portable.ts";
import { Finder } from "./finder.portable.ts";

export const NEAR = 8;

/** For each site and view, the few sites that a move may join it to. A list is made when it is first asked for. */
export class Neighbours {
  /** Each list rises in distance, and ends with Infinity. */
  readonly sitesInList: Ints;
  readonly distances: Floats;
  private readonly width: i32;
  private readonly made: Ints;

  constructor(
    private readonly sites: Sites,
    private readonly finder: Finder,
    workspace: Workspace,
  ) {
    const lists = (sites.symmetric ? 1 : 3) * sites.stops;
    const width = NEAR + (sites.free >= 0 ? 2 : 1);
    this.width = width;
    this.sitesInList = workspace.ints(lists * width);
    this.distances = workspace.floats(lists * width);
    this.made = workspace.ints(lists);
  }

  /** Where the list begins. */
  listOf(site: i32, view: View): i32 {
    const list = this.sites.symmetric ? site : view * this.sites.stops + site;
    if (this.made[list] === 0) this.make(list, site, view);
    return list * this.width;
  }

  private make(list: i32, site: i32, view: View): void {
    const sites = this.sites;
    const found = this.sitesInList.subarray(list * this.width);
    const distances = this.distances.subarray(list * this.width);
    let count = 0;
    if (site !== sites.free) {
      count = this.finder.neighbours(site, view, found, NEAR);
      // Any stop may become an end of the path.
      if (sites.free >= 0) found[count++] = sites.free;
    }
    for (let k = 0; k < count; k++) {
      const other = found[k];
      const distance = sites.seenAs(view, site, other);
      let at = k;
      for (; at > 0 && distances[at - 1] > distance; at--) {
        distances[at] = distances[at - 1];
        found[at] = found[at - 1];
      }
      distances[at] = distance;
      found[at] = other;
    }
    distances.fill(Infinity, count, this.width);
    this.made[list] = 1;
  }
}
