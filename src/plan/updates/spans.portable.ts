import { Change } from "../search/change.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Clock } from "./clock.portable.ts";
import { greater, Timed } from "./timed.portable.ts";

/** The square of the time that each group takes. It evens the groups out, where the longest alone shows no way. */
export class SquaredSpans extends Timed {
  constructor(layout: Layout, memory: Workspace, clock: Clock) {
    super(layout, memory, clock);
    this.dues.fill(Infinity, 0, layout.items);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const span = this.spanAfter(change, side);
    return span * span;
  }

  protected refresh(group: i32): number {
    const span = this.spanOf(group);
    return span * span;
  }

  protected spanAfter(change: Change, side: i32): number {
    const group = change.groupOn(side);
    if (group === this.layout.pool) return 0;
    this.walk(change, side, change.bounds[side + 1], Infinity);
    return this.endOfWalk(group) - this.clock.start;
  }

  protected spanOf(group: i32): number {
    if (group === this.layout.pool) return 0;
    this.walkGroup(group);
    return this.endOfWalk(group) - this.clock.start;
  }
}

/** The longest time that a group takes. That is no sum, so the groups' values stay 0 and a move's last side has its change. */
export class LongestSpan extends SquaredSpans {
  private readonly spans: Floats;
  private firstSide: number = 0;

  constructor(layout: Layout, memory: Workspace, clock: Clock) {
    super(layout, memory, clock);
    this.spans = memory.floats(layout.pool + 1);
  }

  override valueAfter(change: Change, side: i32, _limit: number): number {
    let longest = this.spanAfter(change, side);
    if (side === 0) this.firstSide = longest;
    if (side === 0 && change.from !== change.to) return 0;
    longest = greater(longest, this.firstSide);
    if (this.spans[change.from] < this.total && this.spans[change.to] < this.total)
      return greater(0, longest - this.total);
    this.layout.work += this.layout.pool >> 1;
    for (let group = 0; group < this.layout.pool; group++)
      if (group !== change.from && group !== change.to) longest = greater(longest, this.spans[group]);
    return longest - this.total;
  }

  override load(): void {
    super.load();
    this.addUp();
  }

  override commit(change: Change): void {
    super.commit(change);
    this.addUp();
  }

  override addUp(): void {
    this.total = 0;
    for (let group = 0; group < this.layout.pool; group++) this.total = greater(this.total, this.spans[group]);
  }

  protected override refresh(group: i32): number {
    this.spans[group] = this.spanOf(group);
    return 0;
  }
}
