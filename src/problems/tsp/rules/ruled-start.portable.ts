import { copyInts, least, sortByFallingKey } from "../../../core/integers.portable.ts";
import { Repair } from "../../../spaces/rules/repair.portable.ts";
import { Rules } from "../../../spaces/rules/rules.portable.ts";
import { Sites } from "../local-search/sites.portable.ts";

const MOST_ROTATIONS = 32;

/**
 * Makes a start that keeps the rules out of a tour that knows of none. It goes round that tour lap after lap, and takes
 * each item as soon as it may. It tries both directions, and several places to begin a round trip at.
 */
export class RuledStart {
  /** The stops of the free tour, and then those of the shortest start. */
  readonly stops: Ints;
  readonly best: Ints;
  private bestLength: number = Infinity;
  private tried: i32 = 0;
  private readonly rotations: i32;
  private readonly repair: Repair;
  private readonly places: Ints;
  private readonly keys: Floats;
  private readonly items: Ints;
  private readonly candidate: Ints;

  constructor(
    private readonly sites: Sites,
    private readonly rules: Rules,
    workspace: Workspace,
  ) {
    const affordable = 1 + (Math.floor(20000 / (sites.stops as number)) as i32);
    this.rotations =
      sites.movable < sites.stops || rules.pinCount > 0 ? 1 : least(least(rules.count, MOST_ROTATIONS), affordable);
    this.repair = new Repair(rules, workspace);
    this.stops = workspace.ints(sites.movable);
    this.best = workspace.ints(sites.movable);
    this.candidate = workspace.ints(sites.movable);
    this.places = workspace.ints(rules.count);
    this.keys = workspace.floats(rules.count);
    this.items = workspace.ints(rules.count);
  }

  /** Tries one way round. Returns whether that was the last. */
  advance(): boolean {
    const backwards = (this.tried & 1) === 1;
    this.findPlaces(backwards);
    this.sortByLaps(this.shiftFor(this.tried >> 1));
    this.repair.apply(this.items);
    this.writeCandidate(backwards);
    const length = this.lengthOfCandidate();
    if (length < this.bestLength) {
      this.bestLength = length;
      copyInts(this.best, this.candidate, this.sites.movable);
    }
    return ++this.tried === 2 * this.rotations;
  }

  private findPlaces(backwards: boolean): void {
    const count = this.rules.count;
    const width = this.sites.width;
    for (let at = 0; at < count; at++)
      this.places[this.stops[at * width] >> (width - 1)] = backwards ? count - 1 - at : at;
  }

  /** How far to turn the tour. A round trip with a pin is turned so that this is met. */
  private shiftFor(rotation: i32): i32 {
    const rules = this.rules;
    if (rules.pinCount === 0)
      return Math.floor(((rotation * rules.count) as number) / (this.rotations as number)) as i32;
    if (this.sites.movable < this.sites.stops) return 0;
    return rules.pinOf[rules.pinned(0)] - this.places[rules.pinned(0)] + rules.count;
  }

  /** Predecessors have lower numbers, so their keys are known in time. A key is minus the steps to the item. */
  private sortByLaps(shift: i32): void {
    const count = this.rules.count;
    const predecessors = this.rules.predecessors;
    const keys = this.keys;
    for (let item = 0; item < count; item++) {
      let latest: number = -1;
      for (let k = predecessors.first[item]; k < predecessors.first[item + 1]; k++)
        latest = Math.max(latest, -keys[predecessors.items[k]]);
      const place: number = (this.places[item] + shift) % count;
      keys[item] = -place - (count as number) * Math.ceil((latest - place) / (count as number));
    }
    sortByFallingKey(this.items, keys, count);
  }

  private writeCandidate(backwards: boolean): void {
    const width = this.sites.width;
    const count = this.rules.count;
    for (let at = 0; at < count; at++) {
      const place = this.places[this.items[at]];
      const first = this.stops[width * (backwards ? count - 1 - place : place)];
      this.candidate[width * at] = width === 2 && backwards && !this.sites.oneWay ? first ^ 1 : first;
      if (width === 2) this.candidate[2 * at + 1] = this.candidate[2 * at] ^ 1;
    }
  }

  private lengthOfCandidate(): number {
    const sites = this.sites;
    let length: number = 0;
    let previous = sites.siteOf[sites.movable < sites.stops ? sites.stops - 1 : this.candidate[sites.movable - 1]];
    for (let at = 0; at < sites.stops; at++) {
      const site = sites.siteOf[at < sites.movable ? this.candidate[at] : at];
      length += sites.distance(previous, site);
      previous = site;
    }
    return length;
  }
}
