import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Moves } from "./moves.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";

enum Kind {
  Move,
  Swap,
  /** A swap into the group of a near item. */
  Join,
  /** A swap with up to two more items. */
  Trade,
  Count,
}

/** Further items are drawn so often to make the sizes fit. */
const MOST_DRAWS = 8;

/** The moves where order does not matter: they carry items between two groups. A cluster goes as one, nearly always. */
export class Transfers extends Moves {
  private splitsClusters: boolean = false;

  constructor(layout: Layout, change: Change, random: Random, neighbours: Neighbours) {
    super(layout, change, random, neighbours);
    this.kinds = Kind.Count;
  }

  propose(kind: i32): boolean {
    const layout = this.layout;
    const change = this.change;
    const bits = this.random.word();
    const item = this.random.below(layout.items);
    const from = layout.groupOf[item];
    const to = this.otherGroup(item, kind);
    if (to === from) return false;
    change.begin(from, to);
    this.splitsClusters = (bits & 15) === 0;
    this.take(item);
    if (kind !== Kind.Move) this.takeAny(to);
    if (kind === Kind.Trade) this.takeAny(to);
    if (kind === Kind.Trade && (bits & 16) === 0) this.takeAny(from);
    for (let draws = 0; draws < MOST_DRAWS; draws++) {
      const growth = change.growthOf(1);
      const fromSize = layout.sizes[from] - growth;
      const toSize = layout.sizes[to] + growth;
      if (fromSize < layout.least[from] || toSize > layout.most[to]) this.takeAny(to);
      else if (fromSize > layout.most[from] || toSize < layout.least[to]) this.takeAny(from);
      else return true;
    }
    return false;
  }

  private otherGroup(item: i32, kind: i32): i32 {
    const layout = this.layout;
    const from = layout.groupOf[item];
    if (kind === Kind.Join && this.nearCount > 0) {
      const group = layout.groupOf[this.nearTo(item)];
      if (group !== from) return group;
    }
    const groups = layout.most[layout.pool] > 0 ? layout.pool + 1 : layout.pool;
    if (groups === 1) return from;
    const other = this.random.below(groups - 1);
    return other < from ? other : other + 1;
  }

  private takeAny(group: i32): void {
    if (this.layout.sizes[group] > 0) this.take(this.memberOf(group));
  }

  private take(first: i32): void {
    const change = this.change;
    const group = this.layout.groupOf[first];
    let item = first;
    do {
      if (this.layout.groupOf[item] === group && !change.carries(item)) {
        // Those that leave stand first.
        change.carried[change.carriedCount++] = group === change.from ? change.carried[change.leaving] : item;
        if (group === change.from) change.carried[change.leaving++] = item;
      }
      this.layout.work += 1 + (change.carriedCount >> 2);
      item = this.nextInCluster[item];
    } while (item !== first && !this.splitsClusters);
  }
}
