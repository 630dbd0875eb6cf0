import { least } from "../../core/integers.portable.ts";
import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Random } from "./random.portable.ts";

const NEAR_PARTNERS = 12;

/** Proposes moves of several kinds, into one `Change`. */
export abstract class Moves {
  kinds: i32 = 0;
  protected readonly nearCount: i32;
  protected readonly nextInCluster: Ints;

  constructor(
    protected readonly layout: Layout,
    readonly change: Change,
    protected readonly random: Random,
    private readonly neighbours: Neighbours,
  ) {
    this.nearCount = least(NEAR_PARTNERS, neighbours.count);
    this.nextInCluster = neighbours.nextInCluster;
  }

  /** Returns whether the move that it drew changes anything, and keeps the sizes. */
  abstract propose(kind: i32): boolean;

  protected nearTo(item: i32): i32 {
    return this.neighbours.of(item, this.random.below(this.nearCount));
  }

  protected memberOf(group: i32): i32 {
    return this.layout.at(group, this.random.below(this.layout.sizes[group]));
  }
}
