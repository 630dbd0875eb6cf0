import { RuleData } from "./layout.portable.ts";

interface Placing {
  positionOf(item: i32): i32;
}

/** For each item, the items that some pair joins it to on one side. */
export class Partners {
  /** Those of an item stand in `items` from `first[item]` up to `first[item + 1]`. */
  readonly first: Ints;
  readonly items: Ints;

  /** `side` is where the item itself stands in a pair: 0 lists its successors, and 1 its predecessors. */
  constructor(data: Floats, side: i32, workspace: Memory) {
    const count = data[RuleData.Items] as i32;
    const pairs = data[RuleData.PairCount] as i32;
    const first = workspace.ints(count + 1);
    this.first = first;
    this.items = workspace.ints(pairs);
    for (let pair = 0; pair < pairs; pair++) {
      const item = data[RuleData.Pairs + 2 * pair + side] as i32;
      first[item] = first[item] + 1;
    }
    for (let item = 1; item <= count; item++) first[item] = first[item] + first[item - 1];
    for (let pair = 0; pair < pairs; pair++) {
      const item = data[RuleData.Pairs + 2 * pair + side] as i32;
      first[item] = first[item] - 1;
      this.items[first[item]] = data[RuleData.Pairs + 2 * pair + 1 - side] as i32;
    }
  }
}

/** Which items must come before which, and which are pinned. */
export class Rules {
  readonly count: i32;
  readonly pairCount: i32;
  readonly pinCount: i32;
  readonly runCount: i32;
  readonly successors: Partners;
  readonly predecessors: Partners;
  /** Each item's pinned position, and each position's pinned item; or −1. */
  readonly pinOf: Ints;
  readonly itemAt: Ints;

  constructor(
    private readonly data: Floats,
    workspace: Memory,
  ) {
    const count = data[RuleData.Items] as i32;
    this.count = count;
    this.pairCount = data[RuleData.PairCount] as i32;
    this.pinCount = data[RuleData.PinCount] as i32;
    this.runCount = data[RuleData.RunCount] as i32;
    this.successors = new Partners(data, 0, workspace);
    this.predecessors = new Partners(data, 1, workspace);
    this.pinOf = workspace.ints(count);
    this.itemAt = workspace.ints(count);
    this.pinOf.fill(-1, 0, count);
    this.itemAt.fill(-1, 0, count);
    for (let pin = 0; pin < this.pinCount; pin++) {
      const position = this.earlier(this.pairCount + pin);
      this.pinOf[this.pinned(pin)] = position;
      this.itemAt[position] = this.pinned(pin);
    }
  }

  /** Whether an item at this position comes after its predecessors, and before its successors. */
  keepsPairsOf<Order extends Placing>(item: i32, position: i32, order: Order): boolean {
    const successors = this.successors;
    const predecessors = this.predecessors;
    for (let k = successors.first[item]; k < successors.first[item + 1]; k++)
      if (order.positionOf(successors.items[k]) < position) return false;
    for (let k = predecessors.first[item]; k < predecessors.first[item + 1]; k++)
      if (order.positionOf(predecessors.items[k]) > position) return false;
    return true;
  }

  earlier(pair: i32): i32 {
    return this.data[RuleData.Pairs + 2 * pair] as i32;
  }

  later(pair: i32): i32 {
    return this.data[RuleData.Pairs + 2 * pair + 1] as i32;
  }

  pinned(pin: i32): i32 {
    return this.later(this.pairCount + pin);
  }
}
