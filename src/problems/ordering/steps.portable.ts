import { sortByFallingKey } from "../../core/integers.portable.ts";
import { OrderSteps } from "../local-search/order-steps.portable.ts";
import { Tape } from "../local-search/tape.portable.ts";

/** A kick makes 2 exchanges and fewer than this many more. */
const KICKS = 6;
/** As a share of an item's mean stake: the sum of the sizes of its advantages. */
const TEMPERATURE: number = 0.05;
const FIRST_ROUND: number = 50;

/** Linear ordering: start by row sum less column sum, move each item to its best place, kick by a few exchanges. */
export class OrderingSteps extends OrderSteps {
  /** What is gained when the item of a row moves from behind the item of a column to before it. */
  private readonly advantages: Floats;
  private readonly balances: Floats;
  private readyRows: i32 = 0;
  private stakes: number = 0;
  /** The next position to look at, and how many in a row have not moved. */
  private cursor: i32 = 0;
  private settled: i32 = 0;

  constructor(
    size: i32,
    private readonly matrix: Floats,
    workspace: Workspace,
  ) {
    super(size, workspace.ints(size), workspace);
    this.advantages = workspace.floats(size * size);
    this.balances = workspace.floats(size);
    this.greatestCost = size;
    this.firstRound = FIRST_ROUND;
  }

  prepare(): boolean {
    const size = this.size;
    const item = this.readyRows++;
    for (let other = 0; other < size; other++) {
      const advantage = this.matrix[item * size + other] - this.matrix[other * size + item];
      this.advantages[item * size + other] = advantage;
      this.balances[item] = this.balances[item] + advantage;
      this.stakes += Math.abs(advantage);
    }
    this.work += size;
    return this.readyRows === size;
  }

  build(): boolean {
    sortByFallingKey(this.order, this.balances, this.size);
    this.startFromOrder();
    return true;
  }

  /** One running sum in each direction evaluates all places of an item. */
  descend(): boolean {
    const order = this.order;
    const size = this.size;
    const from = this.cursor;
    const row = order[from] * size;
    const advantages = this.advantages;
    let bestGain: number = 0;
    let bestPlace = from;
    let gain: number = 0;
    for (let place = from - 1; place >= 0; place--) {
      gain += advantages[row + order[place]];
      if (gain <= bestGain) continue;
      bestGain = gain;
      bestPlace = place;
    }
    gain = 0;
    for (let place = from + 1; place < size; place++) {
      gain -= advantages[row + order[place]];
      if (gain <= bestGain) continue;
      bestGain = gain;
      bestPlace = place;
    }
    this.evaluations += size - 1;
    this.cursor = from + 1 < size ? from + 1 : 0;
    if (bestPlace === from) return ++this.settled >= size;
    this.jump(from, bestPlace);
    this.offer(this.score + bestGain);
    this.settled = 0;
    return false;
  }

  kick(): void {
    this.kickByExchanges(2 + this.workspace.below(KICKS));
  }

  temperature(): number {
    return (TEMPERATURE * this.stakes) / this.size;
  }

  override persist(tape: Tape): void {
    super.persist(tape);
    this.cursor = tape.int(this.cursor);
    this.settled = tape.int(this.settled);
  }

  protected begin(): number {
    const order = this.order;
    const size = this.size;
    let sum: number = 0;
    for (let at = 0; at < size; at++) {
      const row = order[at] * size;
      for (let later = at + 1; later < size; later++) sum += this.matrix[row + order[later]];
    }
    this.settled = 0;
    this.work += (size * size) >> 1;
    return sum;
  }
}
