import { Thermostat } from "../../algorithms/anneal/thermostat.portable.ts";
import { least } from "../../core/integers.portable.ts";
import { exp, log } from "../../core/math.portable.ts";
import { Tape } from "../../problems/local-search/tape.portable.ts";
import { greater, lesser, roundingAt } from "../numbers.portable.ts";
import { Caller } from "../updates/called.portable.ts";
import { Change } from "./change.portable.ts";
import { FirstInsertions } from "./first-insertions.portable.ts";
import { Input } from "./input.portable.ts";
import { Layout } from "./layout.portable.ts";
import { Lead } from "./lead.portable.ts";
import { Moves } from "./moves.portable.ts";
import { Neighbours } from "./neighbours.portable.ts";
import { Objective } from "./objective.portable.ts";
import { Penalties, scaled } from "./penalties.portable.ts";
import { Random } from "./random.portable.ts";
import { Rearrangements } from "./rearrangements.portable.ts";
import { Rebuilder } from "./rebuilder.portable.ts";
import { Sharing } from "./sharing.portable.ts";
import { Transfers } from "./transfers.portable.ts";
import { Turns } from "./turns.portable.ts";
import { Role } from "./update.portable.ts";

/** From here on a round only descends, from the best plan. */
const DESCENT: number = 0.985;
/** Drawing a move costs about as much as looking at so many items. */
const WORK_PER_MOVE = 14;
/** A step of ruin and recreate counts as many evaluations as moves would make of its work. */
const WORK_PER_EVALUATION: number = 40;
/** A unit of its work takes so much longer than one of the moves. */
const SLOWER_WORK: number = 1.75;
/** On the tape, with those of the generator, the sharing and the lead. */
const SINGLE_NUMBERS = 40;
/** While ruin and recreate leads: its first and last temperature in typical costs of an item, and that of the moves beside it. */
const FIRST_HEAT: number = 1.1;
const LAST_HEAT: number = 0.013;
const HEAT_OF_MOVES: number = 0.3;
/** In typical changes by a move: a loss beyond any cost, and the penalty of a rule that is held to. */
const LEEWAY: number = 1e4;
const STRICT: number = 1e13;

/**
 * Simulated annealing, by small moves and by ruin and recreate. The host cuts the run into stages. While the moves lead,
 * rules are penalties, and feedback sets those and the temperature. While ruin and recreate leads, rules hold and items
 * may stay out. Neither needs a scale from the user.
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
  readonly rebuilder: Rebuilder;
  readonly tape: Tape;
  /** The layout, on its way to or from the tape. */
  private readonly current: Ints;
  private readonly random: Random;
  private readonly turns: Turns;
  private readonly thermostat: Thermostat;
  private readonly penalties: Penalties;
  private readonly sharing: Sharing;
  private readonly lead: Lead;
  private readonly firstInsertions: FirstInsertions;
  /** The host's guess at the greatest cost of one item. */
  private readonly scale: number;
  private temperature: number = 0;
  private isDescending: boolean = false;
  /** Since the moves took the lead. */
  private stages: i32 = 0;
  /** The evaluations that the last step of ruin and recreate has yet to be counted for. */
  private owed: i32 = 0;
  /** Of this stage: its start, the moves that were evaluated, and the worse ones accepted. */
  private stageStart: number = 0;
  private tried: number = 0;
  private stepsDown: number = 0;

  constructor(input: Input, caller: Caller) {
    const memory = input.memory;
    const firstShare = input.float();
    this.thermostat = new Thermostat(firstShare, input.float());
    this.scale = input.float();
    const layout = new Layout(input);
    const random = new Random(input);
    const neighbours = new Neighbours(layout.items, input);
    const change = new Change(layout, memory);
    let moves: Moves;
    if (layout.isOrdered) moves = new Rearrangements(layout, change, random, neighbours, memory);
    else moves = new Transfers(layout, change, random, neighbours);
    this.layout = layout;
    this.random = random;
    this.moves = moves;
    const turns = new Turns(moves.kinds, memory);
    this.turns = turns;
    this.best = input.ints(layout.items + layout.pool);
    this.current = memory.ints(layout.items + layout.pool);
    const objective = new Objective(layout, caller, input);
    const rebuilder = new Rebuilder(layout, objective, neighbours, change, random, input);
    this.objective = objective;
    this.rebuilder = rebuilder;
    this.lead = new Lead(layout, rebuilder, random, input);
    this.penalties = new Penalties(objective);
    this.sharing = new Sharing(1000 + 4 * (layout.items + layout.pool), memory);
    this.firstInsertions = new FirstInsertions(layout, objective, neighbours, change, rebuilder, memory);
    const ownLength = SINGLE_NUMBERS + 2 * (layout.items + layout.pool);
    this.tape = new Tape(
      memory.floats(ownLength + turns.tapeLength() + objective.tapeLength() + rebuilder.tapeLength()),
    );
  }

  /** Apart from the constructor, since it may call the user's functions. */
  begin(takesOptional: boolean): void {
    this.loadBest();
    this.holdRules(true);
    this.firstInsertions.begin(takesOptional, true);
  }

  /** Inserts some of the items that the start lacks. Returns whether it is complete. */
  completeStart(): boolean {
    if (!this.firstInsertions.advance()) return false;
    this.rebuilder.transaction.renewPool(true);
    this.keepIfBest();
    return true;
  }

  run(count: i32): void {
    const sharing = this.sharing;
    for (let left = count; left > 0;) {
      if (this.owed > 0) {
        const paid = least(left, this.owed);
        this.owed -= paid;
        this.evaluations += paid;
        left -= paid;
      } else if (sharing.workLeft <= 0) {
        this.nextTurn();
      } else if (sharing.isRebuilding) {
        this.rebuild();
        left--;
      } else {
        left = this.move(left);
      }
    }
  }

  /** `progress` says how far the round has come, from 0 to 1. */
  endStage(progress: number): void {
    const lead = this.lead;
    this.penalties.noteHeld(this.evaluations);
    this.rebuilder.transaction.recount();
    const rebuilds = lead.shouldRebuild(progress, this.bestBreach === 0);
    if (rebuilds !== lead.rebuilds) this.passLead(rebuilds);
    if (rebuilds) this.coolRebuilding(progress);
    else this.coolMoves(progress);
    this.turns.share();
    this.rebuilder.turns.share();
    this.stageStart = this.evaluations;
    this.tried = 0;
    this.stepsDown = 0;
    const descends = progress >= DESCENT && (!rebuilds || (this.bestBreach === 0 && !lead.isSqueezing));
    if (descends && !this.isDescending) this.loadBest();
    this.isDescending = descends;
    this.rebuilder.transaction.renewPool(true);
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
    this.owed = tape.int(this.owed);
    this.stageStart = tape.float(this.stageStart);
    this.tried = tape.float(this.tried);
    this.stepsDown = tape.float(this.stepsDown);
    this.penalties.changedAt = tape.float(this.penalties.changedAt);
    const recreate = this.rebuilder.recreate;
    recreate.leeway = tape.float(recreate.leeway);
    recreate.scan.isPunctual = tape.int(recreate.scan.isPunctual ? 1 : 0) === 1;
    this.random.transfer(tape);
    this.turns.transfer(tape);
    this.objective.transfer(tape);
    this.sharing.transfer(tape);
    this.lead.transfer(tape);
    this.rebuilder.transfer(tape);
    if (isReading) this.rebuilder.transaction.recount();
    return tape.length;
  }

  private loadBest(): void {
    this.layout.load(this.best);
    this.objective.load();
    this.rebuilder.transaction.recount();
  }

  private nextTurn(): void {
    if (this.sharing.isRebuilding) this.rebuilder.transaction.renewPool(true);
    else this.rebuilder.transaction.recount();
    this.sharing.nextTurn();
  }

  /** Makes moves until the count or the turn ends. Returns what is left of the count. */
  private move(count: i32): i32 {
    const layout = this.layout;
    const change = this.moves.change;
    const heat: number = this.lead.rebuilds ? HEAT_OF_MOVES : 1;
    const temperature: number = this.isDescending ? 0 : heat * this.temperature;
    let workLeft = this.sharing.workLeft;
    let left = count;
    for (; left > 0 && workLeft > 0; left--) {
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
      workLeft -= layout.work as number;
    }
    this.sharing.workLeft = workLeft;
    return left;
  }

  private accept(kind: i32, loss: number): void {
    if (loss > this.objective.noise) this.stepsDown += 1;
    this.turns.noteChange(kind, Math.abs(loss));
    this.penalties.noteHeld(this.evaluations);
    this.objective.commit(this.moves.change);
    this.noteChange(loss);
  }

  private rebuild(): void {
    const layout = this.layout;
    this.evaluations += 1;
    this.penalties.noteHeld(this.evaluations);
    if (this.rebuilder.step(this.isDescending ? 0 : this.temperature)) this.noteChange(this.rebuilder.loss);
    if (this.lead.isSqueezing && this.rebuilder.transaction.isComplete()) this.lead.squeeze();
    this.owed = Math.floor((layout.work as number) / WORK_PER_EVALUATION) as i32;
    this.work += SLOWER_WORK * (layout.work as number);
    this.sharing.workLeft -= layout.work as number;
  }

  /** Among hot moves any greedy step gains, so there only a better best counts. */
  private noteChange(loss: number): void {
    const before = this.bestCost;
    const wasFeasible = this.bestBreach === 0;
    if (this.rebuilder.transaction.shortfall() === 0) this.keepIfBest();
    if (this.lead.rebuilds) this.sharing.noteGain(lesser(this.scale, greater(0, -loss)));
    else if (wasFeasible) this.sharing.noteGain(before - this.bestCost);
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

  private holdRules(isStrict: boolean): void {
    const recreate = this.rebuilder.recreate;
    recreate.leeway = isStrict ? LEEWAY * this.scale : 1e200;
    recreate.scan.isPunctual = isStrict && this.objective.lateness !== null;
    this.rebuilder.typicalPrice = this.scale;
    if (isStrict) this.penalties.setAll(STRICT * this.scale);
  }

  private passLead(toRebuilding: boolean): void {
    this.lead.pass(toRebuilding);
    this.stages = 0;
    if (toRebuilding) {
      if (this.bestBreach === 0) this.loadBest();
      this.holdRules(true);
      this.lead.takeOutWhatBreaks(this.objective);
      return;
    }
    this.firstInsertions.begin(false, false);
    while (!this.firstInsertions.advance());
    this.keepIfBest();
  }

  private coolRebuilding(progress: number): void {
    const lead = this.lead;
    if (lead.endsSqueezing(progress) && this.bestBreach === 0) this.loadBest();
    const cooled = lead.cooledShare(progress, this.bestBreach === 0);
    // A ruin of clusters is twice as large, so it goes far enough with less heat.
    const first: number = this.rebuilder.recreate.hasClusters ? 0.45 * FIRST_HEAT : FIRST_HEAT;
    this.temperature = this.costOfAnItem() * first * exp(cooled * log(LAST_HEAT / first));
    this.penalties.adapt(1, 0);
    this.sharing.adapt(0.96, 0.97, 0.98);
  }

  /** Without fees and rewards. */
  private costOfAnItem(): number {
    const layout = this.layout;
    let cost: number = 0;
    for (let k = 0; k < this.objective.updates.length; k++) {
      const update = this.objective.updates[k];
      if (update.role === Role.Cost && !update.isLumpSum) cost += Math.abs(update.weight * update.total);
    }
    return cost > 0 ? cost / greater(1, layout.items - layout.sizes[layout.pool]) : 0.01 * this.scale;
  }

  private coolMoves(progress: number): void {
    // A poor first guess is put right in the first stages.
    const haste = 1 + 100 / (10 + (this.stages as number));
    if (this.stages++ === 0) {
      this.guessScales();
      this.penalties.adapt(1, 0);
    } else {
      if (!this.isDescending)
        this.temperature = scaled(
          this.temperature,
          this.thermostat.correction(progress, this.tried, this.stepsDown, haste),
        );
      this.penalties.adapt(this.evaluations - this.stageStart, haste);
    }
    this.sharing.adapt(0.015, 0.015, 0.7);
  }

  /** From the typical change of the costs by a move. */
  private guessScales(): void {
    const objective = this.objective;
    this.holdRules(false);
    this.penalties.setAll(0);
    this.rebuilder.transaction.renewPool(true);
    let sum: number = 0;
    let count: number = 0;
    for (let left = 200; left > 0; left--) {
      if (!this.moves.propose(this.turns.next())) continue;
      sum += Math.abs(objective.lossOf(this.moves.change, Infinity));
      count += 1;
    }
    const typical: number = sum > 0 ? sum / count : 1;
    this.temperature = 0.1 * typical;
    this.penalties.setAll(typical);
  }
}
