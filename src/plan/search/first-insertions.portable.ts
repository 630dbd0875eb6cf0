import { Change } from "./change.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Rebuilder } from "./rebuilder.portable.ts";
import { placeReloads } from "./reloads.portable.ts";

/** Each call of `advance` does about so much work. */
const WORK_PER_CALL = 1000000;

enum Phase {
  Reloads,
  /** Items go where the rules allow. */
  WithinRules,
  /** Those that are left and needed go where they break them least: as clusters, and then one by one. */
  AnyPlace,
  Alone,
  Done,
}

/** Completes a plan by greedy insertion, in the order of the pool. The rules must have the weights at which they are held to. */
export class FirstInsertions {
  private phase: i32 = Phase.Done;
  /** The groups or the items that the phase has yet to look at. */
  private left: i32 = 0;
  private takesOptional: boolean = false;
  private readonly queue: Ints;
  private queued: i32 = 0;

  constructor(
    private readonly layout: Layout,
    private readonly objective: Objective,
    private readonly neighbours: Neighbours,
    private readonly change: Change,
    private readonly rebuilder: Rebuilder,
    memory: Workspace,
  ) {
    this.queue = memory.ints(layout.items);
  }

  /** Optional items in towns pay only as a whole, so a start of its own takes all that fit. */
  begin(takesOptional: boolean, placesReloads: boolean): void {
    const layout = this.layout;
    this.takesOptional = takesOptional;
    this.queued = layout.sizes[layout.pool];
    for (let at = 0; at < this.queued; at++) this.queue[at] = layout.at(layout.pool, at);
    this.phase = Phase.Reloads;
    this.left = placesReloads && layout.hasReloads ? layout.pool : 0;
    this.rebuilder.transaction.recount();
  }

  /** Returns whether it is done. */
  advance(): boolean {
    const recreate = this.rebuilder.recreate;
    const wasPunctual = recreate.scan.isPunctual;
    recreate.scan.blinks = false;
    recreate.scan.favouredKind = -1;
    recreate.staysNear = false;
    for (this.layout.work = 0; this.phase !== Phase.Done && this.layout.work < WORK_PER_CALL;) {
      if (this.left === 0) {
        this.phase++;
        this.left = this.queued;
        continue;
      }
      this.left--;
      recreate.scan.isPunctual = wasPunctual && this.phase === Phase.WithinRules;
      if (this.phase === Phase.Reloads) placeReloads(this.layout, this.objective, this.change, this.left);
      else this.insert(this.queue[this.queued - 1 - this.left]);
    }
    recreate.scan.blinks = true;
    recreate.scan.isPunctual = wasPunctual;
    this.rebuilder.transaction.keep();
    return this.phase === Phase.Done;
  }

  private insert(item: i32): void {
    const transaction = this.rebuilder.transaction;
    const recreate = this.rebuilder.recreate;
    const isNeeded = transaction.isRequired[item] === 1 || transaction.shortfall() > 0;
    if (
      this.layout.groupOf[item] !== this.layout.pool ||
      !(isNeeded || (this.takesOptional && this.phase === Phase.WithinRules))
    )
      return;
    if (this.phase === Phase.Alone) recreate.insertAlone(item);
    else recreate.insert(this.neighbours.leaderOf[item], this.phase === Phase.WithinRules ? recreate.leeway : Infinity);
  }
}
