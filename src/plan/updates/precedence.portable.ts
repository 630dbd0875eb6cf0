import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Insertion } from "../search/insertion.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Pricing, Update } from "../search/update.portable.ts";

/** Counts each pair that is in the wrong order or spans a reload, and half for each item whose partner is in another group. O(size). */
export class Precedence extends Update {
  /** For each item, where its partners begin; then the partners, and whether each must come later. */
  private readonly rows: Ints;
  private readonly partners: Ints;
  private readonly isLater: Ints;
  private readonly list: Ints;
  /** By item: its place in `list`, if it is there. */
  private readonly places: Ints;
  /** By place: the last one up to it that begins a trip. */
  private readonly tripStarts: Ints;
  private countsAbsent: boolean = true;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const rows = input.ints(layout.items + 1);
    this.rows = rows;
    this.partners = input.ints(rows[layout.items]);
    this.isLater = input.ints(rows[layout.items]);
    this.list = input.memory.ints(layout.items);
    this.places = input.memory.ints(layout.items);
    this.tripStarts = input.memory.ints(layout.items);
    this.valuesPool = true;
    this.pricing = input.int() === 1 ? Pricing.OrderOnly : Pricing.ByPlace;
    this.mayFall = this.pricing === Pricing.ByPlace;
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    return this.valueOfList(change.groupOn(side), change.write(side, this.list, 0));
  }

  /** While a cluster is inserted, its other items are yet to come. */
  override lossAt(insertion: Insertion, limit: number): number {
    if (this.pricing === Pricing.ByPlace) return this.lossOfAny(insertion, limit);
    this.countsAbsent = false;
    const faults = this.lossOfAny(insertion, limit) + this.values[insertion.group];
    this.countsAbsent = true;
    return faults;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    for (let at = 0; at < layout.sizes[group]; at++) this.list[at] = layout.at(group, at);
    return this.valueOfList(group, layout.sizes[group]);
  }

  private valueOfList(group: i32, size: i32): number {
    const list = this.list;
    for (let at = 0, tripStart = 0; at < size; at++) {
      if (this.layout.reloadsBefore[list[at]] === 1) tripStart = at;
      this.places[list[at]] = at;
      this.tripStarts[at] = tripStart;
    }
    let halves = 0;
    for (let at = 0; at < size; at++) {
      this.layout.work += this.rows[list[at] + 1] - this.rows[list[at]];
      for (let k = this.rows[list[at]]; k < this.rows[list[at] + 1]; k++) {
        const place = this.places[this.partners[k]];
        if (place >= size || list[place] !== this.partners[k]) halves += this.countsAbsent ? 1 : 0;
        else if (group !== this.layout.pool && this.isLater[k] === 1 && (place < at || this.tripStarts[place] > at))
          halves += 2;
      }
    }
    return (halves as number) / 2;
  }
}
