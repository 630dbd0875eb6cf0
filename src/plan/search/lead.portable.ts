import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater, lesser } from "../numbers.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Random } from "./random.portable.ts";
import { Rebuilder } from "./rebuilder.portable.ts";
import { Pricing, Role } from "./update.portable.ts";

/** Until a plan keeps the rules, the other kind of search gets the lead for a part of each round. */
const MOVES_TRY_FROM: number = 0.75;
const REBUILDING_TRIES_FROM: number = 0.3;
const REBUILDING_TRIES_UNTIL: number = 0.8;

/** Says whether ruin and recreate leads the search or the moves do, and squeezes the plan into fewer groups. */
export class Lead {
  rebuilds: boolean = false;
  /** Whether a group is emptied whenever all items are placed, and the prices are left to place them again. */
  isSqueezing: boolean = false;
  /** In turn, where each finds optima that the other misses. */
  private prefersRebuilding: boolean;
  private readonly alternates: boolean;
  /** For how much of a round it squeezes, and down to how many groups. */
  private readonly squeezesUntil: number;
  private readonly fewestGroups: i32;
  private lastProgress: number = 0;
  /** Cooling begins once the rules are kept and the squeezing is over. */
  private coolsFrom: number = 0;

  constructor(
    private readonly layout: Layout,
    private readonly rebuilder: Rebuilder,
    private readonly random: Random,
    input: Input,
  ) {
    this.prefersRebuilding = input.int() === 1;
    this.alternates = input.int() === 1;
    this.squeezesUntil = input.float();
    this.fewestGroups = input.int();
  }

  shouldRebuild(progress: number, isFeasible: boolean): boolean {
    const isNewRound = progress < this.lastProgress - 1e-6;
    const isFirst = this.lastProgress === 0;
    this.lastProgress = greater(progress, 1e-9);
    if (isNewRound && this.alternates) this.prefersRebuilding = !this.prefersRebuilding;
    if (isNewRound) this.coolsFrom = 0;
    if (isNewRound && this.rebuilds) this.isSqueezing = this.squeezesUntil > 0;
    if (isFirst || (isNewRound && this.alternates)) return this.prefersRebuilding;
    if (isFeasible) return this.rebuilds;
    if (this.prefersRebuilding) return progress < MOVES_TRY_FROM;
    return progress >= REBUILDING_TRIES_FROM && progress < REBUILDING_TRIES_UNTIL;
  }

  pass(toRebuilding: boolean): void {
    this.rebuilds = toRebuilding;
    this.isSqueezing = toRebuilding && this.squeezesUntil > 0;
    this.rebuilder.candidates.mostUsed = this.layout.pool;
  }

  /** How far ruin and recreate has cooled, from 0 to 1. */
  cooledShare(progress: number, isFeasible: boolean): number {
    if (!isFeasible || this.isSqueezing) this.coolsFrom = lesser(progress, 0.99);
    return greater(0, progress - this.coolsFrom) / (1 - this.coolsFrom);
  }

  /** Returns whether the squeezing ends here, so that the search goes back to its best plan. */
  endsSqueezing(progress: number): boolean {
    if (!this.isSqueezing || progress < this.squeezesUntil) return false;
    this.isSqueezing = false;
    this.rebuilder.candidates.mostUsed = this.layout.pool;
    return true;
  }

  /** Empties one of the smallest groups. */
  squeeze(): void {
    const layout = this.layout;
    const rebuilder = this.rebuilder;
    let smallest = -1;
    let leastSize = Infinity;
    for (let group = 0; group < layout.pool; group++) {
      const size = layout.sizes[group] * (1 + this.random.fraction());
      if (size === 0 || size >= leastSize || layout.least[group] > 0) continue;
      leastSize = size;
      smallest = group;
    }
    this.isSqueezing = smallest >= 0 && rebuilder.transaction.usedGroups > this.fewestGroups;
    rebuilder.candidates.mostUsed = this.isSqueezing ? rebuilder.transaction.usedGroups - 1 : layout.pool;
    if (this.isSqueezing) rebuilder.ruins.group(smallest);
    this.leaveOut();
  }

  /** Ruin and recreate begins from a plan that keeps the rules, if without some of its items. */
  takeOutWhatBreaks(objective: Objective): void {
    const ruins = this.rebuilder.ruins;
    for (let group = 0; group < this.layout.pool; group++) {
      for (let k = 0; k < objective.updates.length; k++) {
        const update = objective.updates[k];
        if (update.role !== Role.Rule || update.values[group] === 0) continue;
        if (update.pricing <= Pricing.ByGroup) ruins.relieve(group);
        else ruins.group(group);
      }
    }
    this.leaveOut();
  }

  transfer(tape: Tape): void {
    this.rebuilds = tape.int(this.rebuilds ? 1 : 0) === 1;
    this.isSqueezing = tape.int(this.isSqueezing ? 1 : 0) === 1;
    this.prefersRebuilding = tape.int(this.prefersRebuilding ? 1 : 0) === 1;
    this.lastProgress = tape.float(this.lastProgress);
    this.coolsFrom = tape.float(this.coolsFrom);
  }

  private leaveOut(): void {
    const recreate = this.rebuilder.recreate;
    while (recreate.waitingCount > 0) recreate.next();
    this.rebuilder.transaction.keep();
  }
}
