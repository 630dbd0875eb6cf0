import { Change } from "./change.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Random } from "./random.portable.ts";

/** Proposes moves of several kinds, into one `Change`. */
export abstract class Moves {
  kinds: i32 = 0;
  /** How many near items each has, or 0 where nothing makes items near; then their lists. */
  protected readonly nearCount: i32;
  protected readonly near: Ints;
  /** Items that must share a group form a ring: each one's next. */
  protected readonly nextInCluster: Ints;

  constructor(
    protected readonly layout: Layout,
    readonly change: Change,
    protected readonly random: Random,
    input: Input,
  ) {
    const nearCount = input.int();
    this.nearCount = nearCount;
    this.near = input.ints(layout.items * nearCount);
    this.nextInCluster = input.ints(layout.items);
  }

  /** Returns whether the move that it drew changes anything, and keeps the sizes. */
  abstract propose(kind: i32): boolean;

  protected nearTo(item: i32): i32 {
    return this.near[item * this.nearCount + this.random.below(this.nearCount)];
  }

  protected memberOf(group: i32): i32 {
    return this.layout.at(group, this.random.below(this.layout.sizes[group]));
  }
}
