import { copyInts, swapInts } from "../../core/integers.portable.ts";
import { Steps } from "./steps.portable.ts";
import { Tape } from "./tape.portable.ts";

/**
 * For problems whose steps take O(n) anyway, so that solutions can simply be copied. A descent works on `order`, which
 * may wander or lack some items; the current solution is the best that it has offered.
 */
export abstract class OrderSteps extends Steps {
  protected keptScore: number = 0;
  private readonly current: Ints;
  private readonly kept: Ints;

  constructor(
    protected readonly size: i32,
    protected readonly order: Ints,
    protected readonly workspace: Workspace,
  ) {
    super();
    this.current = workspace.ints(size);
    this.kept = workspace.ints(size);
    this.stateLength = 3 * size + 16;
  }

  /** Scores `order` from scratch, and begins a descent from it. */
  protected abstract begin(): number;

  sketch(): boolean {
    return false;
  }

  load(order: Ints): void {
    copyInts(this.order, order, this.size);
    this.startFromOrder();
  }

  keep(): void {
    copyInts(this.kept, this.current, this.size);
    this.keptScore = this.score;
  }

  revert(): void {
    copyInts(this.current, this.kept, this.size);
    this.score = this.keptScore;
  }

  store(order: Ints): void {
    copyInts(order, this.current, this.size);
  }

  storeKept(order: Ints): void {
    copyInts(order, this.kept, this.size);
  }

  persist(tape: Tape): void {
    tape.ints(this.order, this.size);
    tape.ints(this.current, this.size);
    tape.ints(this.kept, this.size);
    this.score = tape.float(this.score);
    this.keptScore = tape.float(this.keptScore);
  }

  protected startFromOrder(): void {
    this.score = -Infinity;
    this.offer(this.begin());
  }

  /** Makes `order` the current solution, unless it is worse. */
  protected offer(score: number): void {
    if (score < this.score) return;
    this.score = score;
    copyInts(this.current, this.order, this.size);
  }

  protected kickByExchanges(count: i32): void {
    this.store(this.order);
    for (; count > 0; count--) swapInts(this.order, this.workspace.below(this.size), this.workspace.below(this.size));
    this.evaluations++;
    this.startFromOrder();
  }

  /** Takes the item at `from` to `to`. */
  protected jump(from: i32, to: i32): void {
    const item = this.order[from];
    if (from < to) this.order.copyWithin(from, from + 1, to + 1);
    else this.order.copyWithin(to + 1, to, from);
    this.order[to] = item;
  }
}
