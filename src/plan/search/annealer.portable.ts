import { Thermostat } from "../../algorithms/anneal/thermostat.portable.ts";
import { exp, log } from "../../core/math.portable.ts";
import { Tape } from "../../problems/local-search/tape.portable.ts";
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
/** The most that a stage changes the logarithm of a penalty, once it has settled. */
const PENALTY_GAIN: number = 0.15;
/** Drawing a move costs about as much as looking at so many items. */
const WORK_PER_MOVE = 14;
/** On the tape, with those of the generator. */
const SINGLE_NUMBERS = 16;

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
  readonly tape: Tape;
  /** The layout, on its way to or from the tape. */
  private readonly current: Ints;
  private readonly random: Random;
  private readonly turns: Turns;
  private readonly thermostat: Thermostat;
  private temperature: number = 0;
  private isDescending: boolean = false;
  private stages: i32 = 0;
  /** Of this stage: its start, the moves that were evaluated, the worse ones accepted, and the last acceptance. */
  private stageStart: number = 0;
  private tried: number = 0;
  private stepsDown: number = 0;
  private changedAt: number = 0;

  constructor(input: Input, caller: Caller) {
    const firstShare = input.float();
    this.thermostat = new Thermostat(firstShare, input.float());
    const layout = new Layout(input);
    const random = new Random(input);
    const change = new Change(layout, input.memory);
    let moves: Moves;
    if (layout.isOrdered) moves = new Rearrangements(layout, change, random, input);
    else moves = new Transfers(layout, change, random, input);
    this.layout = layout;
    this.random = random;
    this.moves = moves;
    const turns = new Turns(moves.kinds, input.memory);
    this.turns = turns;
    this.best = input.ints(layout.items + layout.pool);
    this.current = input.memory.ints(layout.items + layout.pool);
    const objective = new Objective(layout, caller, input);
    this.objective = objective;
    const ownLength = SINGLE_NUMBERS + 2 * (layout.items + layout.pool);
    this.tape = new Tape(input.memory.floats(ownLength + turns.tapeLength() + objective.tapeLength()));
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

  /** Writes the state to the tape, or takes it up from there. Returns its length. */
  transfer(isReading: boolean): i32 {
    const tape = this.tape;
    const length = this.layout.items + this.layout.pool;
    tape.rewind(isReading);
    this.layout.store(this.current);
    tape.ints(this.current, length);
    this.layout.load(this.current);
    tape.ints(this.best, length);
    this.bestCost = tape.float(this.bestCost);
    this.bestBreach = tape.float(this.bestBreach);
    this.evaluations = tape.float(this.evaluations);
    this.work = tape.float(this.work);
    this.improvedAt = tape.float(this.improvedAt);
    this.temperature = tape.float(this.temperature);
    this.isDescending = tape.int(this.isDescending ? 1 : 0) === 1;
    this.stages = tape.int(this.stages);
    this.stageStart = tape.float(this.stageStart);
    this.tried = tape.float(this.tried);
    this.stepsDown = tape.float(this.stepsDown);
    this.changedAt = tape.float(this.changedAt);
    this.random.transfer(tape);
    this.turns.transfer(tape);
    this.objective.transfer(tape);
    return tape.length;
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
    // A poor first guess is put right in the first stages.
    const haste = 1 + 100 / (10 + (this.stages as number));
    if (!this.isDescending)
      this.temperature = scaled(
        this.temperature,
        this.thermostat.correction(progress, this.tried, this.stepsDown, haste),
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
