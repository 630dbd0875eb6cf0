import { least, most } from "../../core/integers.portable.ts";
import { greater, lesser } from "../numbers.portable.ts";
import { Legs } from "../updates/legs.portable.ts";
import { Candidates } from "./candidates.portable.ts";
import { Change } from "./change.portable.ts";
import { Insertion } from "./insertion.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Random } from "./random.portable.ts";
import { Pricing, Role, Update } from "./update.portable.ts";

/** One place in so many is passed over, though it is the best so far (Christiaens and Vanden Berghe 2020). */
const BLINK = 100;
/** Without legs to screen them, at most so many positions of a group are priced. */
const MOST_PRICED = 48;
/** A change has room for the segments of so many. */
const MOST_IN_CHANGE = 60;

/** Finds the cheapest place for an insertion. Legs screen the positions, and the other terms price those that are left. */
export class Scan {
  /** Its items are set by the caller. After a search that succeeds, it is the best place. */
  readonly insertion: Insertion;
  loss: number = 0;
  /** Whether a late insertion is out of the question, so that only the positions that suit its window are looked at. */
  isPunctual: boolean = false;
  blinks: boolean = true;
  /** An empty group of this kind is priced at this share, or it would never be opened. */
  favouredKind: i32 = -1;
  discount: number = 1;

  private readonly byGroup: Update[] = [];
  private readonly byPlace: Update[] = [];
  /** How many of those price every insertion. The others keep the order within clusters. */
  private alwaysAsked: i32 = 0;
  private asked: i32 = 0;
  /** Whether the terms that price places can make up for a longer detour. */
  private mayFall: boolean = false;
  private readonly losses: Floats;
  /** By position: the detour of a pair's second item. */
  private readonly laterDetours: Floats;
  /** Of the group that is being scanned: its own loss, the weight of its legs, its discount, and the loss that is worth pricing. */
  private groupLoss: number = 0;
  private legWeight: number = 0;
  private share: number = 1;
  private reach: number = 0;
  private bestGroup: i32 = -1;
  private bestPosition: i32 = 0;
  private bestLaterPosition: i32 = 0;
  private bestReloads: i32 = 0;

  constructor(
    private readonly layout: Layout,
    private readonly objective: Objective,
    private readonly candidates: Candidates,
    private readonly random: Random,
    change: Change,
    memory: Workspace,
  ) {
    this.insertion = new Insertion(layout, change, memory);
    this.losses = memory.floats(layout.pool);
    this.laterDetours = memory.floats(layout.items + 1);
    const updates = objective.updates;
    for (let k = 0; k < updates.length; k++) if (updates[k].pricing === Pricing.ByGroup) this.byGroup.push(updates[k]);
    // Rules refuse a place soonest.
    for (let pass = 0; pass < 2; pass++) {
      for (let k = 0; k < updates.length; k++) {
        const update = updates[k];
        if (
          update.pricing !== Pricing.ByPlace ||
          update === objective.legs ||
          (update.role === Role.Rule) !== (pass === 0)
        )
          continue;
        this.byPlace.push(update);
        if (update.mayFall && update.role !== Role.Rule) this.mayFall = true;
      }
    }
    this.alwaysAsked = this.byPlace.length;
    for (let k = 0; k < updates.length; k++)
      if (updates[k].pricing === Pricing.OrderOnly) this.byPlace.push(updates[k]);
  }

  /**
   * Returns whether a candidate has a place for less than `bound`. The groups are priced for all of the insertion's
   * items, and the places for the first `placed`: in an ordered group one item, or a pair in its order.
   */
  find(bound: number, placed: i32, checksOrder: boolean): boolean {
    const layout = this.layout;
    const candidates = this.candidates;
    const insertion = this.insertion;
    const legs = this.objective.legs;
    this.priceGroups();
    if (legs) this.dropGroupsFrom(this.favouredKind < 0 ? bound : greater(bound, bound / this.discount));
    insertion.count = placed;
    this.asked = checksOrder ? this.byPlace.length : this.alwaysAsked;
    this.loss = bound;
    this.bestGroup = -1;
    // Of equals the first wins, so they take turns at being first.
    const first = legs || !this.blinks ? 0 : this.random.below(candidates.count);
    for (let left = candidates.count, k = first; left > 0; left--, k = k + 1 < candidates.count ? k + 1 : 0) {
      const group = candidates.groups[k];
      this.groupLoss = this.losses[k];
      this.share = layout.sizes[group] === 0 && candidates.kindOf[group] === this.favouredKind ? this.discount : 1;
      this.reach = this.mayFall ? greater(bound, this.loss) / this.share : this.loss / this.share;
      if (this.groupLoss >= this.reach && (legs || !this.mayFall)) continue;
      this.legWeight = legs ? legs.weight * legs.rates[group] : 0;
      if (!legs || !layout.isOrdered) this.scanPlain(group);
      else if (layout.hasReloads) this.scanTrips(legs, group);
      else if (placed === 2) this.scanPair(legs, group);
      else this.scanLegs(legs, group);
    }
    if (this.bestGroup < 0) return false;
    insertion.aim(this.bestGroup, this.bestPosition, this.bestLaterPosition);
    insertion.reloadsBefore = this.bestReloads & 1;
    insertion.reloadsAfter = this.bestReloads >> 1;
    return true;
  }

  private priceGroups(): void {
    const candidates = this.candidates;
    const insertion = this.insertion;
    const losses = this.losses;
    losses.fill(0, 0, candidates.count);
    this.layout.work += (this.byGroup.length * candidates.count) >> 1;
    for (let term = 0; term < this.byGroup.length; term++) {
      const update = this.byGroup[term];
      if (insertion.count === 1 || insertion.count > MOST_IN_CHANGE) {
        update.addLosses(insertion.items[0], candidates.groups, candidates.count, losses);
        continue;
      }
      for (let k = 0; k < candidates.count; k++) {
        const size = this.layout.sizes[candidates.groups[k]];
        insertion.aim(candidates.groups[k], size, size);
        losses[k] = losses[k] + update.weight * update.lossOfAny(insertion, Infinity);
      }
    }
  }

  /** Most groups are full. This leaves them out without a branch. */
  private dropGroupsFrom(bound: number): void {
    const groups = this.candidates.groups;
    const losses = this.losses;
    let kept = 0;
    for (let k = 0, count = this.candidates.count; k < count; k++) {
      const loss = losses[k];
      groups[kept] = groups[k];
      losses[kept] = loss;
      kept += loss < bound ? 1 : 0;
    }
    this.candidates.count = kept;
  }

  private scanPlain(group: i32): void {
    const layout = this.layout;
    const item = this.insertion.items[0];
    const high = layout.isOrdered ? this.lastPosition(item, group) : layout.sizes[group];
    let low = layout.isOrdered ? this.firstPosition(item, group) : high;
    if (high - low >= MOST_PRICED) low += this.random.below(high - low - MOST_PRICED + 2);
    for (let position = least(high, low + MOST_PRICED - 1); position >= low; position--) {
      for (let reloads = 0; reloads < (layout.hasReloads ? 4 : 1); reloads++)
        if (this.mayReload(group, position, reloads)) this.price(group, position, position, reloads, 0);
      if (!this.mayFall && this.groupLoss >= this.reach) return;
    }
  }

  private scanLegs(legs: Legs, group: i32): void {
    const item = this.insertion.items[0];
    const high = this.lastPosition(item, group);
    let position = this.firstPosition(item, group);
    this.layout.work += 4 + (most(0, high - position) >> 1);
    for (; position <= high; position++) {
      position = legs.nextBelow(item, group, position, high, this.longestDetour());
      if (position < 0) return;
      this.price(group, position, position, 0, legs.detour);
    }
  }

  /** With a reload before the item, after it, both or neither. */
  private scanTrips(legs: Legs, group: i32): void {
    const layout = this.layout;
    const item = this.insertion.items[0];
    const high = this.lastPosition(item, group);
    for (let position = this.firstPosition(item, group); position <= high; position++) {
      const isAtReload =
        position < layout.sizes[group] && position > 0 && layout.reloadsBefore[layout.at(group, position)] === 1;
      for (let reloads = isAtReload ? 1 : 0; reloads < 4; reloads++) {
        if (!this.mayReload(group, position, reloads)) continue;
        const detour = legs.detourOf(item, item, group, position, reloads & 1, reloads >> 1);
        layout.work += 3;
        if (detour < this.longestDetour()) this.price(group, position, position, reloads, detour);
        else if (reloads === 0) break;
      }
    }
  }

  private scanPair(legs: Legs, group: i32): void {
    const layout = this.layout;
    const insertion = this.insertion;
    const laterDetours = this.laterDetours;
    const first = insertion.items[0];
    const second = insertion.items[1];
    const high = this.lastPosition(first, group);
    const laterHigh = this.lastPosition(second, group);
    const laterLow = this.firstPosition(second, group);
    let isListed = false;
    layout.work += 8;
    for (let position = this.firstPosition(first, group); position <= least(high, laterHigh); position++) {
      position = legs.nextBelow(first, group, position, least(high, laterHigh), this.longestDetour());
      if (position < 0) return;
      const detour = legs.detour;
      if (this.isLate(first, group, position)) continue;
      if (position >= laterLow) {
        const both =
          legs.detourOf(first, second, group, position, 0, 0) + legs.leg(layout.vehicles[group], first, second);
        if (both < this.longestDetour()) this.price(group, position, position, 0, both);
      }
      for (let later = most(position + 1, laterLow); later <= laterHigh; later++) {
        if (!isListed)
          laterDetours[later] = this.isLate(second, group, later)
            ? Infinity
            : legs.detourOf(second, second, group, later, 0, 0);
        layout.work += isListed ? 1 : 3;
        if (detour + laterDetours[later] < this.longestDetour())
          this.price(group, position, later, 0, detour + laterDetours[later]);
      }
      isListed = true;
    }
  }

  private isLate(item: i32, group: i32, position: i32): boolean {
    if (!this.isPunctual) return false;
    const insertion = this.insertion;
    const own = insertion.items[0];
    insertion.items[0] = item;
    insertion.aim(group, position, position);
    const isLate = this.objective.clock.latenessOf(insertion) > 1e-3;
    insertion.items[0] = own;
    this.layout.work += 4;
    return isLate;
  }

  private longestDetour(): number {
    return (this.reach - this.groupLoss) / this.legWeight;
  }

  /** `reloads` has 1 for one before the item, and 2 for one after it. */
  private mayReload(group: i32, position: i32, reloads: i32): boolean {
    return ((reloads & 1) === 0 || position > 0) && (reloads < 2 || position < this.layout.sizes[group]);
  }

  private price(group: i32, position: i32, laterPosition: i32, reloads: i32, detour: number): void {
    const insertion = this.insertion;
    const screened = this.groupLoss + this.legWeight * detour;
    let loss = screened;
    if (this.asked > 0) {
      insertion.aim(group, position, laterPosition);
      insertion.reloadsBefore = reloads & 1;
      insertion.reloadsAfter = reloads >> 1;
    }
    for (let k = 0; k < this.asked; k++) {
      const update = this.byPlace[k];
      const limit = (this.reach - loss) / update.weight;
      const isSingle = insertion.count === 1 || update.pricing === Pricing.OrderOnly;
      loss += update.weight * (isSingle ? update.lossAt(insertion, limit) : update.lossOfAny(insertion, limit));
      this.layout.work += 5;
      if (loss >= this.reach && (update.role === Role.Rule ? loss > screened : !this.mayFall)) return;
    }
    if (this.mayFall && this.legWeight > 0) this.reach = lesser(this.reach, greater(screened, loss));
    this.layout.work += 4;
    if (loss * this.share >= this.loss || (this.blinks && this.random.below(BLINK) === 0)) return;
    this.loss = loss * this.share;
    if (!this.mayFall) this.reach = loss;
    this.bestGroup = group;
    this.bestPosition = position;
    this.bestLaterPosition = laterPosition;
    this.bestReloads = reloads;
  }

  /** Times rise along a group that is in time, so both ends of the positions that suit a window are found by halving. */
  private firstPosition(item: i32, group: i32): i32 {
    const layout = this.layout;
    const clock = this.objective.clock;
    let low = layout.locked[group];
    for (let high = this.isPunctual ? layout.sizes[group] : 0; low < high;) {
      const middle = (low + high) >> 1;
      if (clock.latestArrivals[layout.at(group, middle)] + 1e-3 < clock.earliest[item]) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  private lastPosition(item: i32, group: i32): i32 {
    const layout = this.layout;
    const clock = this.objective.clock;
    let high = layout.sizes[group];
    for (let low = this.isPunctual ? 0 : high; low < high;) {
      const middle = (low + high) >> 1;
      if (clock.finishes[layout.at(group, middle)] - 1e-3 > clock.latest[item]) high = middle;
      else low = middle + 1;
    }
    return high;
  }
}
