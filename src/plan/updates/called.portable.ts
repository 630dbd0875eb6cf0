import { Change } from "../search/change.portable.ts";
import { Input } from "../search/input.portable.ts";
import { Layout } from "../search/layout.portable.ts";
import { Update } from "../search/update.portable.ts";

/** For a function that looks at each member once or twice. */
const WORK_PER_CALL = 100;
const WORK_PER_MEMBER = 25;

/** How a search calls the user's functions of a whole group. */
export abstract class Caller {
  abstract call(table: i32, group: i32, members: Ints, count: i32): number;
}

/** A function of a group's members, in JavaScript. */
export class Called extends Update {
  private readonly members: Ints;
  /** The answers for the two sides of the last change, which spare a second call if it is made. */
  private readonly answers: Floats;

  constructor(
    layout: Layout,
    input: Input,
    private readonly caller: Caller,
    private readonly table: i32,
  ) {
    super(layout, input.memory);
    this.members = input.memory.ints(layout.items);
    this.answers = input.memory.floats(2);
  }

  valueAfter(change: Change, side: i32, _limit: number): number {
    const group = change.groupOn(side);
    const count = group === this.layout.pool ? -1 : change.write(side, this.members, 0);
    this.answers[side] = count < 0 ? 0 : this.ask(group, count);
    return this.answers[side];
  }

  override commit(change: Change): void {
    this.setValue(change.from, this.answers[0]);
    if (change.to !== change.from) this.setValue(change.to, this.answers[1]);
  }

  protected refresh(group: i32): number {
    const layout = this.layout;
    if (group === layout.pool) return 0;
    for (let at = 0; at < layout.sizes[group]; at++) this.members[at] = layout.at(group, at);
    return this.ask(group, layout.sizes[group]);
  }

  private ask(group: i32, count: i32): number {
    this.layout.work += WORK_PER_CALL + WORK_PER_MEMBER * count;
    return this.caller.call(this.table, group, this.members, count);
  }
}
