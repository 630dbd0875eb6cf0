import { exp, log } from "../../core/math.portable.ts";
import { roundingAt } from "../rounding.portable.ts";
import { Caller } from "../updates/called.portable.ts";
import { greater } from "../updates/timed.portable.ts";
import { Change } from "./change.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Moves } from "./moves.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Random } from "./random.portable.ts";
import { Rearrangements } from "./rearrangements.portable.ts";
import { Transfers } from "./transfers.portable.ts";
import { Turns } from "./turns.portable.ts";
import { Role } from "./update.portable.ts";

/** From here on a round only descends, from the best plan. */
const DESCENT: number = 0.985;
/** The rules' penalties adapt so that all of them hold this share of the time. */
const HELD: number = 0.3;
/** The most that a stage changes the logarithms of the temperature and of a penalty, once they have settled. */
const TEMPERATURE_GAIN: number = 0.1;
const PENALTY_GAIN: number = 0.15;
/** Drawing a move costs about as much as looking at so many items. */
const WORK_PER_MOVE = 14;

/**
 * Simulated annealing over the plans whose sizes are right, with the other rules as penalties. The host cuts the run
 * into stages. After each, feedback sets the temperature and the penalties, so neither needs a scale from the user.
 */
export class Annealer {
  /** As `Layout.store` writes it. A plan that keeps the rules beats any that does not. */
  readonly best: Ints;
  bestCost: number = Infinity;
  bestBreach: number = Infinity;
  evaluations: number = 0;
  /** Of all moves so far: see `Layout.work`. */
  work: number = 0;
  improvedAt: number = 0;

  readonly layout: Layout;
  readonly objective: Objective;
  readonly moves: Moves;
  private readonly random: Random;
  private readonly turns: Turns;
  /** Of the moves that are accepted though worse, at the ends of a round. */
  private readonly firstShare: number;
  private readonly lastShare: number;
  private temperature: number = 0;
  private isDescending: boolean = false;
  private stages: i32 = 0;
  /** Of this stage: its start, the moves that were evaluated, the worse ones accepted, and the last acceptance. */
  private stageStart: number = 0;
  private tried: number = 0;
  private stepsDown: number = 0;
  private changedAt: number = 0;

  constructor(input: Input, caller: Caller) {
    this.firstShare = input.float();
    this.lastShare = input.float();
    const layout = new Layout(input);
    const random = new Random(input);
    const change = new Change(layout, input.memory);
    let moves: Moves;
    if (layout.isOrdered) moves = new Rearrangements(layout, change, random, input);
    else moves = new Transfers(layout, change, random, input);
    this.layout = layout;
    this.random = random;
    this.moves = moves;
    this.turns = new Turns(moves.kinds, input.memory);
    this.best = input.ints(layout.items + layout.pool);
    this.objective = new Objective(layout, caller, input);
  }

  /** Apart from the constructor, since it may call the user's functions. */
  begin(): void {
    this.layout.load(this.best);
    this.objective.load();
    this.keepIfBest();
  }

  run(count: i32): void {
    const layout = this.layout;
    const change = this.moves.change;
    const temperature: number = this.isDescending ? 0 : this.temperature;
    for (let left = count; left > 0; left--) {
      const kind = this.turns.next();
      this.evaluations += 1;
      layout.work = WORK_PER_MOVE;
      let loss: number = Infinity;
      if (this.moves.propose(kind)) {
        this.tried += 1;
        loss = this.objective.lossOf(change, temperature * this.random.exponential());
      }
      this.turns.noteWork(kind, layout.work);
      if (loss < Infinity) this.accept(kind, loss);
      this.work += layout.work as number;
    }
  }

  /** `progress` says how far the round has come, from 0 to 1. */
  endStage(progress: number): void {
    this.noteHeld();
    if (this.stages === 0) this.guessScales();
    else this.adapt(progress);
    this.stages++;
    this.turns.share();
    this.stageStart = this.evaluations;
    this.tried = 0;
    this.stepsDown = 0;
    const descends = progress >= DESCENT;
    if (descends && !this.isDescending) this.begin();
    this.isDescending = descends;
    this.objective.reweigh();
  }

  private accept(kind: i32, loss: number): void {
    if (loss > this.objective.noise) this.stepsDown += 1;
    this.turns.noteChange(kind, Math.abs(loss));
    this.noteHeld();
    this.objective.commit(this.moves.change);
    this.keepIfBest();
  }

  private keepIfBest(): void {
    const breach = this.objective.breach();
    if (breach > this.bestBreach) return;
    const cost = this.objective.cost();
    if (breach === this.bestBreach && cost >= this.bestCost - roundingAt(cost)) return;
    this.bestBreach = breach;
    this.bestCost = cost;
    this.improvedAt = this.evaluations;
    this.layout.store(this.best);
    this.layout.work += this.layout.items >> 1;
  }

  private noteHeld(): void {
    for (let k = 0; k < this.objective.updates.length; k++) {
      const update = this.objective.updates[k];
      if (update.nonZero === 0) update.heldFor += this.evaluations - this.changedAt;
    }
    this.changedAt = this.evaluations;
  }

  /** From the typical change of the costs by a move. */
  private guessScales(): void {
    const objective = this.objective;
    for (let k = 0; k < objective.updates.length; k++) {
      const update = objective.updates[k];
      if (update.role === Role.Rule) update.weight = 0;
    }
    objective.reweigh();
    let sum: number = 0;
    let count: number = 0;
    for (let left = 200; left > 0; left--) {
      if (!this.moves.propose(this.turns.next())) continue;
      sum += Math.abs(objective.lossOf(this.moves.change, Infinity));
      count += 1;
    }
    const typical: number = sum > 0 ? sum / count : 1;
    this.temperature = 0.1 * typical;
    for (let k = 0; k < objective.updates.length; k++) {
      const update = objective.updates[k];
      if (update.role === Role.Rule) update.weight = typical / update.unit;
    }
  }

  private adapt(progress: number): void {
    const wanted = this.tried * this.firstShare * exp(progress * log(this.lastShare / this.firstShare));
    // A poor first guess is put right in the first stages.
    const haste = 1 + 100 / (10 + (this.stages as number));
    if (!this.isDescending)
      this.temperature = scaled(
        this.temperature,
        (haste * TEMPERATURE_GAIN * (wanted - this.stepsDown)) / (wanted + this.stepsDown + 2),
      );
    let rules: number = 0;
    for (let k = 0; k < this.objective.updates.length; k++)
      if (this.objective.updates[k].role === Role.Rule) rules += 1;
    const due = exp(log(HELD) / greater(1, rules));
    for (let k = 0; k < this.objective.updates.length; k++) {
      const update = this.objective.updates[k];
      const held = update.heldFor / (this.evaluations - this.stageStart);
      if (update.role === Role.Rule) update.weight = scaled(update.weight, haste * PENALTY_GAIN * (due - held));
      update.heldFor = 0;
    }
  }
}

/** Feedback that finds nothing to act on must not run off to 0 or to infinity. */
function scaled(value: number, logarithm: number): number {
  return Math.min(1e100, Math.max(1e-100, value * exp(logarithm)));
}
