import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/**
 * The squared deviations of each group's totals, by class, from its due. A group gets one portion of each class, or
 * one for each member. The groups' values take the portions as if all items were used. Where some are not, a
 * correction moves them to those of the items in use. That is no sum, so a move's last side has its change.
 */
export class Imbalance extends Update {
  private readonly classes: i32;
  private readonly classOf: Ints;
  private readonly amounts: Floats;
  private readonly isBySize: boolean;
  private readonly hasUnused: boolean;
  /** By class. */
  private readonly perPortion: Floats;
  /** By group and class; and by side and class, after the change that is being evaluated. The pool's are 0. */
  private readonly deviations: Floats;
  private readonly proposed: Floats;
  /** By group, and by side. */
  private readonly portions: Floats;
  private readonly proposedPortions: Floats;
  /** Over the groups, by class: the deviations, and those times the portions. */
  private readonly sums: Floats;
  private readonly moments: Floats;
  private allPortions: number = 0;
  private squaredPortions: number = 0;
  private correction: number = 0;

  constructor(layout: Layout, input: Input) {
    super(layout, input.memory);
    const memory = input.memory;
    const classes = input.int();
    this.classes = classes;
    this.classOf = input.ints(layout.items);
    this.amounts = input.floats(layout.items);
    this.isBySize = input.int() === 1;
    this.hasUnused = layout.most[layout.pool] > 0;
    this.perPortion = memory.floats(classes);
    this.deviations = memory.floats((layout.pool + 1) * classes);
    this.proposed = memory.floats(2 * classes);
    this.portions = memory.floats(layout.pool + 1);
    this.proposedPortions = memory.floats(2);
    this.sums = memory.floats(classes);
    this.moments = memory.floats(classes);
    this.readsCarried = true;
    const perPortion = this.perPortion;
    for (let item = 0; item < layout.items; item++)
      perPortion[this.classOf[item]] = perPortion[this.classOf[item]] + this.amounts[item];
    const portions = this.isBySize && layout.items > 0 ? layout.items : layout.pool;
    for (let kind = 0; kind < classes; kind++) perPortion[kind] = perPortion[kind] / (portions as number);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    if (change.from === change.to) return this.values[change.from];
    this.layout.work += this.hasUnused ? 2 * this.classes : this.classes >> 1;
    const value = this.propose(change, side);
    return this.hasUnused && side === 1 ? value + this.correctionAfter(change) - this.correction : value;
  }

  override load(): void {
    super.load();
    this.addUp();
  }

  override renew(group: i32): void {
    super.renew(group);
    if (this.hasUnused) this.addUp();
  }

  override addUp(): void {
    super.addUp();
    if (!this.hasUnused) return;
    const classes = this.classes;
    this.layout.work += this.layout.pool * classes;
    this.sums.fill(0, 0, classes);
    this.moments.fill(0, 0, classes);
    this.allPortions = 0;
    this.squaredPortions = 0;
    for (let group = 0; group < this.layout.pool; group++) {
      const portions = this.portions[group];
      this.allPortions += portions;
      this.squaredPortions += portions * portions;
      for (let kind = 0; kind < classes; kind++) {
        this.sums[kind] = this.sums[kind] + this.deviations[group * classes + kind];
        this.moments[kind] = this.moments[kind] + portions * this.deviations[group * classes + kind];
      }
    }
    this.correction = 0;
    for (let kind = 0; kind < classes; kind++)
      this.correction += correctionOf(this.sums[kind], this.moments[kind], this.allPortions, this.squaredPortions);
    this.total += this.correction;
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    if (group === layout.pool) return 0;
    const deviations = this.deviations.subarray(group * this.classes);
    const portions = (this.isBySize ? layout.sizes[group] : 1) as number;
    this.portions[group] = portions;
    deviations.fill(0, 0, this.classes);
    for (let at = 0; at < layout.sizes[group]; at++) {
      const item = layout.at(group, at);
      deviations[this.classOf[item]] = deviations[this.classOf[item]] + this.amounts[item];
    }
    let value: number = 0;
    for (let kind = 0; kind < this.classes; kind++) {
      deviations[kind] = deviations[kind] - portions * this.perPortion[kind];
      value += deviations[kind] * deviations[kind];
    }
    return value;
  }

  /** Writes a side's deviations, and returns their squares. */
  private propose(change: Change, side: i32): number {
    const proposed = this.proposed;
    const classes = this.classes;
    const group = change.groupOn(side);
    const row = side * classes;
    if (group === this.layout.pool) {
      proposed.fill(0, row, row + classes);
      this.proposedPortions[side] = 0;
      return 0;
    }
    const growth = (this.isBySize ? change.growthOf(side) : 0) as number;
    this.proposedPortions[side] = this.portions[group] + growth;
    for (let kind = 0; kind < classes; kind++)
      proposed[row + kind] = this.deviations[group * classes + kind] - growth * this.perPortion[kind];
    for (let k = 0; k < change.carriedCount; k++) {
      const item = change.carried[k];
      const at = row + this.classOf[item];
      proposed[at] = proposed[at] + change.signOf(k, side) * this.amounts[item];
    }
    let value: number = 0;
    for (let at = row; at < row + classes; at++) value += proposed[at] * proposed[at];
    return value;
  }

  private correctionAfter(change: Change): number {
    let portions = this.allPortions;
    let squared = this.squaredPortions;
    for (let side = 0; side < 2; side++) {
      const before = this.portions[change.groupOn(side)];
      const after = this.proposedPortions[side];
      portions += after - before;
      squared += after * after - before * before;
    }
    let correction: number = 0;
    for (let kind = 0; kind < this.classes; kind++) {
      let sum = this.sums[kind];
      let moment = this.moments[kind];
      for (let side = 0; side < 2; side++) {
        const group = change.groupOn(side);
        const before = this.deviations[group * this.classes + kind];
        const after = this.proposed[side * this.classes + kind];
        sum += after - before;
        moment += this.proposedPortions[side] * after - this.portions[group] * before;
      }
      correction += correctionOf(sum, moment, portions, squared);
    }
    return correction;
  }
}

/** Σ (deviation − portions · shift)² − Σ deviation², for the shift that makes the deviations add up to 0. */
function correctionOf(sum: number, moment: number, portions: number, squaredPortions: number): number {
  const shift: number = portions > 0 ? sum / portions : 0;
  return shift * (shift * squaredPortions - 2 * moment);
}
