import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { Chain, DEEPEST, headingIn, placeIn } from "../local-search/chain.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";
import { Tour } from "../local-search/tour.portable.ts";
import { Neighbours } from "../neighbours/neighbours.portable.ts";

/** A chain that may pass through any tour, but ends only in one that keeps the rules. */
export class RuledChain extends Chain {
  /** Where the origin lies on the changed path, and whether positions rise (1) or fall (−1) along that. */
  private originPlace: i32 = 0;
  private sense: i32 = 1;
  private readonly cutSites: Ints;
  private readonly cutSteps: Ints;

  constructor(
    sites: Sites,
    private readonly tour: Tour,
    neighbours: Neighbours,
    private readonly rules: Rules,
    workspace: Workspace,
  ) {
    super(sites, tour.cycle, neighbours, workspace);
    this.cutSites = workspace.ints(6 * DEEPEST + 1);
    this.cutSteps = workspace.ints(6 * DEEPEST + 1);
  }

  /** Whether the tour keeps the rules as it stands. O(rules). */
  isSound(): boolean {
    this.direction = 1;
    this.findOrigin();
    return this.allHold();
  }

  protected override mayClose(): boolean {
    const turns = this.findOrigin();
    // Most faults show at the cuts, which spares a walk.
    for (let k = 0; k < 2 * this.count; k++) if (!this.holdAt(this.ends[k])) return false;
    if (!this.holdAt(this.anchor) || !this.holdBetweenCuts()) return false;
    this.bestTurns = turns;
    return true;
  }

  /** Returns whether the changed path runs through the origin the other way. */
  private findOrigin(): boolean {
    const found = this.locate(this.tour.origin);
    this.originPlace = placeIn(found);
    this.sense = headingIn(found) * this.direction;
    return headingIn(found) < 0;
  }

  /** Only the sites from the first cut to the last change their positions. It checks those, or all rules if they are fewer. */
  private holdBetweenCuts(): boolean {
    const cuts = this.sortCuts();
    const steps = this.cutSteps;
    const spared = this.sparedSegment(cuts);
    const walk = steps[cuts - 1] - steps[0] - (spared < 0 ? 0 : steps[spared + 1] - steps[spared]);
    // A cut at the origin may be the one behind it.
    if (steps[0] === 0 || walk > this.rules.pairCount + this.rules.pinCount) return this.allHold();
    for (let k = 0; k < cuts - 1; k++) {
      let site = this.cutSites[k];
      for (let at = steps[k]; at < steps[k + 1] && k !== spared; at++, site = this.cycle.beside(site, 1))
        if (!this.holdAt(site)) return false;
    }
    return true;
  }

  /** Lists the sites at the cuts by their steps from the origin, before the change. Returns how many. */
  private sortCuts(): i32 {
    const steps = this.cutSteps;
    for (let k = 0; k <= 2 * this.count; k++) {
      const site = k < 2 * this.count ? this.ends[k] : this.anchor;
      const own = this.cycle.stepsBetween(this.tour.origin, site);
      let at = k;
      for (; at > 0 && steps[at - 1] > own; at--) {
        steps[at] = steps[at - 1];
        this.cutSites[at] = this.cutSites[at - 1];
      }
      steps[at] = own;
      this.cutSites[at] = site;
    }
    return 2 * this.count + 1;
  }

  /**
   * The cut at which the longest segment begins, if that needs no check; or −1. While it keeps its direction, any pair that
   * is broken has an item outside it.
   */
  private sparedSegment(cuts: i32): i32 {
    const steps = this.cutSteps;
    let longest = 0;
    for (let k = 1; k < cuts - 1; k++) if (steps[k + 1] - steps[k] > steps[longest + 1] - steps[longest]) longest = k;
    const heading = headingIn(this.locate(this.cycle.beside(this.cutSites[longest], 1)));
    return this.rules.pinCount === 0 && heading * this.direction === this.sense ? longest : -1;
  }

  private allHold(): boolean {
    const rules = this.rules;
    for (let pin = 0; pin < rules.pinCount; pin++)
      if (this.positionOf(rules.pinned(pin)) !== rules.pinOf[rules.pinned(pin)]) return false;
    for (let pair = 0; pair < rules.pairCount; pair++)
      if (this.positionOf(rules.earlier(pair)) > this.positionOf(rules.later(pair))) return false;
    return true;
  }

  /** The rules of one site's item. */
  private holdAt(site: i32): boolean {
    const rules = this.rules;
    const item = this.sites.itemOf(site);
    if (item >= rules.count) return true;
    const position = this.positionOf(item);
    if (rules.pinOf[item] >= 0 && rules.pinOf[item] !== position) return false;
    return rules.keepsPairsOf<RuledChain>(item, position, this);
  }

  /** An item's position among the items, once the chain is made. */
  positionOf(item: i32): i32 {
    const sites = this.sites;
    let position =
      (placeIn(this.locate(sites.siteOf[item * sites.width])) - this.originPlace) * this.sense + this.tour.offset;
    if (position < 0) position += sites.count;
    if (position >= sites.count) position -= sites.count;
    this.work += 0.25;
    return position >> (sites.width - 1);
  }
}
