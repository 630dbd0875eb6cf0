import { Input } from "./input.portable.ts";

/** Which items lie near each other, and which must share a group. */
export class Neighbours {
  /** How many near items each has, or 0 where nothing makes items near. */
  readonly count: i32;
  readonly near: Ints;
  /** The items of a cluster form a ring, which from its leader on is in an order that keeps the rules. */
  readonly nextInCluster: Ints;
  readonly leaderOf: Ints;

  constructor(items: i32, input: Input) {
    const count = input.int();
    this.count = count;
    this.near = input.ints(items * count);
    this.nextInCluster = input.ints(items);
    this.leaderOf = input.ints(items);
  }

  /** The nearest has the rank 0. */
  of(item: i32, rank: i32): i32 {
    return this.near[item * this.count + rank];
  }
}
