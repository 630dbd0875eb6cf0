import { least } from "../../core/integers.portable.ts";
import { lesser } from "../numbers.portable.ts";
import { Insertion } from "./insertion.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";
import { Transaction } from "./transaction.portable.ts";

/** So many items are looked at for each link. */
const MOST_TRIED = 200;

/** A link of an ejection chain: an item that is out takes the place of another, which is then out. */
export class Chain {
  /** Where the last link was made. */
  lastGroup: i32 = -1;

  constructor(
    private readonly layout: Layout,
    private readonly neighbours: Neighbours,
    private readonly transaction: Transaction,
    private readonly insertion: Insertion,
    private readonly random: Random,
  ) {}

  mayMove(item: i32): boolean {
    const layout = this.layout;
    return (
      this.neighbours.nextInCluster[item] === item && layout.positionOf[item] >= layout.locked[layout.groupOf[item]]
    );
  }

  /**
   * Returns the item that was displaced, or −1 if none can be for less than `bound`. It takes the least sum of the
   * loss, of that item's price times `priceWeight`, and of a noise.
   */
  displace(item: i32, barred: i32, bound: number, prices: Floats, priceWeight: number, noise: number): i32 {
    const layout = this.layout;
    const transaction = this.transaction;
    const nearCount = layout.items > MOST_TRIED ? this.neighbours.count : 0;
    const first = this.random.below(layout.items);
    let best = -1;
    let leastSum = Infinity;
    this.insertion.items[0] = item;
    this.insertion.count = 1;
    for (let k = 0; k < (nearCount > 0 ? nearCount : least(MOST_TRIED, layout.items)); k++) {
      const other =
        nearCount > 0 ? this.neighbours.of(item, k) : first + k - (first + k < layout.items ? 0 : layout.items);
      const group = layout.groupOf[other];
      layout.work += 3;
      if (group === layout.pool || group === barred || transaction.hasMoved(other) || !this.mayMove(other)) continue;
      const handicap = priceWeight * prices[other] + noise * this.random.exponential();
      const loss = this.lossOfDisplacing(other, lesser(bound, leastSum - handicap));
      if (!(loss + handicap < leastSum)) continue;
      leastSum = loss + handicap;
      best = other;
    }
    if (best < 0) return -1;
    const group = layout.groupOf[best];
    const position = layout.positionOf[best];
    this.lastGroup = group;
    const reloadsBefore = position > 0 ? layout.reloadsBefore[best] : 0;
    const reloadsAfter = position + 1 < layout.sizes[group] ? layout.reloadsBefore[layout.at(group, position + 1)] : 0;
    transaction.takeOut(best);
    transaction.closeGaps();
    transaction.put(item, group, position, reloadsBefore, reloadsAfter);
    transaction.renew(group);
    return best;
  }

  /** Infinity, as soon as it is sure to exceed `limit`. */
  private lossOfDisplacing(other: i32, limit: number): number {
    const layout = this.layout;
    const insertion = this.insertion;
    const followed = this.transaction.followed;
    const group = layout.groupOf[other];
    insertion.aim(group, layout.positionOf[other], layout.positionOf[other]);
    insertion.displaces = true;
    insertion.reloadsBefore = layout.reloadsBefore[other];
    // What the terms that are yet to be asked could give back.
    let atStake: number = 0;
    for (let k = 0; k < followed.length; k++)
      if (!followed[k].isSigned) atStake += followed[k].weight * followed[k].values[group];
    let loss: number = 0;
    for (let k = 0; k < followed.length; k++) {
      const update = followed[k];
      if (!update.isSigned && loss - atStake > limit) return Infinity;
      if (!update.isSigned) atStake -= update.weight * update.values[group];
      loss += update.weight * update.lossOfAny(insertion, Infinity);
    }
    return loss > limit ? Infinity : loss;
  }
}
