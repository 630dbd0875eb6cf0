import { least, most, swapInts } from "../../core/integers.portable.ts";
import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Moves } from "./moves.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";

enum Kind {
  Relocate,
  RelocateBlock,
  Swap,
  SwapBlocks,
  /** Reverses a segment, or swaps the tails of two groups. */
  Reconnect,
  /** Takes an item to another group with its cluster. */
  RelocateCluster,
  /** Adds or drops a reload, or shifts it by one. */
  Reload,
  Count,
}

/** A change has room for the segments of so many. */
const MOST_IN_CLUSTER = 16;

/** The moves where order matters. Each brings an item beside a partner, which is usually near it. */
export class Rearrangements extends Moves {
  /** The item's group and position, and the same of its partner. */
  private from: i32 = 0;
  private at: i32 = 0;
  private to: i32 = 0;
  private beside: i32 = 0;
  /** The spans of moves without a near partner go up to 2 to this power. */
  private spanBits: i32 = 1;
  private readonly positions: Ints;

  constructor(layout: Layout, change: Change, random: Random, neighbours: Neighbours, memory: Workspace) {
    super(layout, change, random, neighbours);
    this.positions = memory.ints(MOST_IN_CLUSTER);
    this.kinds = layout.hasReloads ? Kind.Count : Kind.Reload;
    while (1 << this.spanBits < layout.items) this.spanBits++;
  }

  propose(kind: i32): boolean {
    const bits = this.random.word();
    const item = this.drawItem(bits);
    if (!this.drawPartner(item, bits)) return false;
    const isAfter = (bits & 256) === 0;
    const isReversed = (bits & 512) === 0;
    this.change.begin(this.from, this.to);
    if (this.layout.hasReloads && this.flipReloads(kind, item, bits >>> 27)) return this.keepOrder();
    if (kind === Kind.Reconnect)
      return this.from === this.to ? this.reverse(isAfter) : this.swapTails(isAfter, isReversed);
    if (kind === Kind.RelocateCluster && this.from !== this.to && this.nextInCluster[item] !== item)
      return this.relocateCluster(item);
    if (kind === Kind.Swap) return this.exchange(1, 1, isAfter, false);
    if (kind === Kind.RelocateBlock) return this.exchange(1 + this.blockLength(bits >> 10), 0, isAfter, isReversed);
    if (kind === Kind.SwapBlocks)
      return this.exchange(
        this.blockLength(bits >> 10),
        this.blockLength(bits >> 18),
        isAfter,
        isReversed && (bits & (1 << 26)) === 0,
      );
    return this.exchange(1, 0, isAfter, false);
  }

  /** A reload goes with the item after it, so a move may leave it behind, or add one. Returns whether that is all. */
  private flipReloads(kind: i32, item: i32, bits: i32): boolean {
    const isAll = kind === Kind.Reload;
    if (isAll) this.change.begin(this.from, this.from);
    if (!isAll && (bits & 7) > 2 * this.layout.reloadsBefore[item]) return false;
    this.change.firstFlip = item;
    if ((bits & 8) === 0 && this.at + 1 < this.layout.sizes[this.from])
      this.change.secondFlip = this.layout.at(this.from, this.at + 1);
    return isAll;
  }

  private keepOrder(): boolean {
    this.change.add(this.from, 0, this.layout.sizes[this.from], false);
    return this.change.endSide(0) && this.from !== this.layout.pool;
  }

  /** Mostly 1 or 2, and now and then up to 32. */
  private blockLength(bits: i32): i32 {
    const drawn = bits >> 3;
    if ((bits & 3) !== 0) return 1 + (drawn & 1);
    return 1 + (drawn & ((bits & 4) === 0 ? 3 : 31));
  }

  /** Where most items are unused, those in use are drawn half of the time. */
  private drawItem(bits: i32): i32 {
    const layout = this.layout;
    const item = this.random.below(layout.items);
    if (layout.groupOf[item] !== layout.pool || (bits & 128) === 0) return item;
    const group = this.random.below(layout.pool);
    return layout.sizes[group] > 0 ? this.memberOf(group) : item;
  }

  private drawPartner(item: i32, bits: i32): boolean {
    const layout = this.layout;
    const from = layout.groupOf[item];
    const choice = bits & 31;
    this.from = from;
    this.at = layout.positionOf[item];
    if (choice >= 4 && this.nearCount > 0) {
      const partner = this.nearTo(item);
      this.to = layout.groupOf[partner];
      this.beside = layout.positionOf[partner];
      if (from !== layout.pool || this.to !== from) return true;
    }
    const hasOthers = layout.pool > 1 || layout.most[layout.pool] > 0;
    if (from !== layout.pool && choice > 0 && (!hasOthers || (choice & 1) === 1)) {
      // The span is uniform in the logarithm.
      const span = 1 + this.random.below(2 << this.random.below(this.spanBits));
      this.to = from;
      this.beside = (bits & 32) === 0 ? this.at + span : this.at - span;
      return this.beside >= 0 && this.beside < layout.sizes[from];
    }
    // Any group, so that empty ones are opened. Its ends are beside the origin, which is in no list of near items.
    this.to = this.random.below(from !== layout.pool && layout.most[layout.pool] > 0 ? layout.pool + 1 : layout.pool);
    const size = layout.sizes[this.to];
    if (choice > 0) this.beside = this.random.below(size);
    else this.beside = (bits & 256) === 0 ? size - 1 : 0;
    return true;
  }

  /** Puts a block that has the item at one end beside the partner, in exchange for the block that stands there. */
  private exchange(length: i32, otherLength: i32, isAfter: boolean, isReversed: boolean): boolean {
    const change = this.change;
    const from = this.from;
    const to = this.to;
    const fromSize = this.layout.sizes[from];
    const toSize = this.layout.sizes[to];
    const beginsAtItem = isAfter !== isReversed;
    const low = beginsAtItem ? this.at : most(0, this.at + 1 - length);
    const high = beginsAtItem ? least(fromSize, this.at + length) : this.at + 1;
    let cut = most(0, least(toSize, isAfter ? this.beside + 1 : this.beside));
    // Nothing stands beside a partner that is alone, so it is exchanged itself.
    if (toSize === 1 && otherLength > 0) cut = isAfter ? 0 : 1;
    const otherLow = isAfter ? cut : most(0, cut - otherLength);
    const otherHigh = isAfter ? least(toSize, cut + otherLength) : cut;
    if (from !== to) {
      if (!this.layout.fits(from, fromSize - (high - low) + (otherHigh - otherLow))) return false;
      change.add(from, 0, low, false);
      change.add(to, otherLow, otherHigh, false);
      change.add(from, high, fromSize, false);
      if (!change.endSide(0)) return false;
      change.add(to, 0, otherLow, false);
      change.add(from, low, high, isReversed);
      change.add(to, otherHigh, toSize, false);
      return change.endSide(1);
    }
    if (high <= otherLow && high < otherHigh) {
      change.add(from, 0, low, false);
      change.add(from, otherLow, otherHigh, false);
      change.add(from, high, otherLow, false);
      change.add(from, low, high, isReversed);
      change.add(from, otherHigh, fromSize, false);
    } else if (otherHigh <= low && otherLow < low) {
      change.add(from, 0, otherLow, false);
      change.add(from, low, high, isReversed);
      change.add(from, otherHigh, low, false);
      change.add(from, otherLow, otherHigh, false);
      change.add(from, high, fromSize, false);
    } else return false;
    return change.endSide(0);
  }

  /** Makes the two neighbours, by a segment that begins after the earlier one or ends before the later one. */
  private reverse(isAfter: boolean): boolean {
    const shift = isAfter ? 1 : 0;
    const low = least(this.at, this.beside) + shift;
    const high = most(this.at, this.beside) + shift;
    if (high - low < 2) return false;
    this.change.add(this.from, 0, low, false);
    this.change.add(this.from, low, high, true);
    this.change.add(this.from, high, this.layout.sizes[this.from], false);
    return this.change.endSide(0);
  }

  private swapTails(isAfter: boolean, isReversed: boolean): boolean {
    const change = this.change;
    const from = this.from;
    const to = this.to;
    const fromSize = this.layout.sizes[from];
    const toSize = this.layout.sizes[to];
    if (from === this.layout.pool || to === this.layout.pool) return false;
    const cut = isAfter === isReversed ? this.at + 1 : this.at;
    const otherCut = most(0, least(toSize, isAfter ? this.beside + 1 : this.beside));
    change.add(from, 0, cut, false);
    if (isReversed) change.add(to, 0, otherCut, true);
    else change.add(to, otherCut, toSize, false);
    if (!change.endSide(0)) return false;
    if (isReversed) {
      change.add(from, cut, fromSize, true);
      change.add(to, otherCut, toSize, false);
    } else {
      change.add(to, 0, otherCut, false);
      change.add(from, cut, fromSize, false);
    }
    return change.endSide(1);
  }

  /** The items of the cluster keep their order. The first goes beside the partner, and each other one right after the last or anywhere later. */
  private relocateCluster(item: i32): boolean {
    const layout = this.layout;
    const change = this.change;
    const positions = this.positions;
    const toSize = layout.sizes[this.to];
    let count = 0;
    let member = item;
    do {
      if (layout.groupOf[member] === this.from) {
        positions[count] = layout.positionOf[member];
        for (let k = count++; k > 0 && positions[k] < positions[k - 1]; k--) swapInts(positions, k, k - 1);
      }
      member = this.nextInCluster[member];
    } while (member !== item && count < MOST_IN_CLUSTER);
    for (let k = 0; k <= count; k++)
      change.add(
        this.from,
        k > 0 ? positions[k - 1] + 1 : 0,
        k < count ? positions[k] : layout.sizes[this.from],
        false,
      );
    if (!change.endSide(0)) return false;
    let done = 0;
    for (let k = 0, cut = most(0, least(toSize, this.beside + this.random.below(2))); k < count; k++) {
      change.add(this.to, done, cut, false);
      change.add(this.from, positions[k], positions[k] + 1, false);
      done = cut;
      if (this.random.below(4) > 0) cut += this.random.below(toSize - cut + 1);
    }
    change.add(this.to, done, toSize, false);
    return change.endSide(1);
  }
}
