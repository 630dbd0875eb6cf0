import type { Algorithm, Strategy, StrategyState } from "../../algorithms/algorithm.ts";
import { crossoverCodeOf } from "../../algorithms/crossovers.ts";
import { mutationCodeOf } from "../../algorithms/ea/mutations.ts";
import type { LambdaSequence } from "../../algorithms/ga/lambda/control.ts";
import type { Settings } from "../../algorithms/settings.ts";
import { AlgorithmCode, CrossoverCode, MutationCode, Outcome, ProblemCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { refuseUnread } from "../../core/params.ts";
import { freshStream, seedGenerator, Stream } from "../../core/random/generator.ts";
import type { Words } from "../../core/random/words.ts";
import { atOnce, type Stages } from "../../core/stages.ts";
import { WAITING } from "../../problems/deferred.ts";
import { isAsynchronous } from "../../problems/model.ts";
import type { Engine, EngineSetup, RandomState } from "../../search/engine.ts";
import { Factors, KernelSettings } from "../../search/kernel-settings.portable.ts";
import { copyByPosition } from "../../search/labels.ts";
import { type Slice, Tally } from "../../search/tally.portable.ts";
import type { Task } from "../../search/task.ts";
import { MOVES } from "../../spaces/moves.ts";
import { Region } from "../../spaces/regions.portable.ts";
import { regionTable } from "../../spaces/regions.ts";
import { Goal } from "./goal.ts";
import type { Stepped } from "./loop.ts";
import type { StopReason } from "./result.ts";
import { Trace, type TraceState } from "./trace.ts";

/** All that a search needs to go on from between two iterations. */
export interface SearchState {
  tally: Tally;
  elapsed: number;
  /** The evaluations at the last improvement. Release 0.2.0 did not store it. */
  improvedAt?: number;
  order: Int32Array;
  best: Int32Array;
  passedOver: Int32Array;
  positions: Int32Array;
  random: EngineSetup["random"];
  strategy: StrategyState;
  trace?: TraceState;
  /** Whether the function gives several values for one order, so that the stated score cannot be checked. */
  isNoisy?: boolean | undefined;
}

const STOPS: Partial<Record<Outcome, StopReason>> = {
  [Outcome.OutOfBudget]: "evaluations",
  [Outcome.Finished]: "finished",
};

const ITERATIONS_TO_READ_PARAMS = 1000;
const FACTOR_NAMES = Object.keys(new Factors()) as (keyof Factors & keyof Settings)[];

export function engineSetup(task: Task, algorithm: Algorithm, settings: Settings, saved?: SearchState): EngineSetup {
  const { kind, model } = task;
  const { move, variant, fastForward, restarts, seed } = settings;
  const block = new KernelSettings();
  for (const name of FACTOR_NAMES) block[name] = settings[name];
  block.size = model.size;
  block.pins = model.blackBox?.placement?.pinned.length ?? 0;
  block.ones = kind.space.ones ?? -1;
  const regions = regionTable(kind.space);
  block.regions = regions.length / Region.Width;
  block.dataLength = model.data.length;
  block.mutation = mutationCodeOf(settings.mutation);
  block.algorithm = block.mutation === MutationCode.Own ? AlgorithmCode.None : algorithm.code;
  block.crossover = crossoverCodeOf(settings.crossover);
  block.move = MOVES[move].code;
  block.moveCount = settings.moveCount;
  block.practical = Number(variant === "practical");
  block.fastForward = Number(fastForward);
  block.keepsBest = Number(restarts || settings.reevaluate || algorithm.stepsDown === true);
  const isPlainGa = algorithm.code === AlgorithmCode.Ga && !block.practical;
  block.passesOver = Number((isPlainGa && !fastForward) || model.blackBox?.noise !== undefined);
  // Climbing Ham by exchanges works on labels, not positions: see assembly/problems/ham/labelled.ts.
  const seesOrders = block.algorithm === AlgorithmCode.None || block.crossover === CrossoverCode.Own;
  const isClimb = move === "exchange" && !block.keepsBest && !seesOrders;
  block.problem = model.code === ProblemCode.Ham && isClimb ? ProblemCode.LabelledHam : model.code;
  const drawsSlots = block.problem === ProblemCode.LabelledHam && block.algorithm === AlgorithmCode.Ga;
  const random: RandomState = {
    moves: freshStream(seed, Stream.Moves),
    choices: freshStream(seed, Stream.Choices),
    // Snapshots up to release 0.4.0 hold none.
    slots: drawsSlots ? seedGenerator(seed, Stream.Slots) : undefined,
    ...saved?.random,
  };
  return Object.assign(block, { task, own: settings, model, moveName: move, random, regionTable: regions });
}

/** A search without a clock: from a start in its engine or a saved state, it advances by so much work, and knows when it is over. */
export class Search implements Stepped {
  readonly tally: Tally;
  readonly strategy: Strategy;
  readonly trace: Trace | undefined;
  readonly goal: Goal;
  stoppedBy: StopReason | undefined;
  elapsed: number;
  /** Told of each new best score. */
  onImprovement: ((tally: Tally) => void) | undefined;
  isWaiting = false;
  /** The evaluation of the first solution, until it is through. */
  private opening: (() => void) | undefined;
  private improvedAt: number;
  private readonly leastFeasible: number;
  /** The search then goes by noisy scores, and all that is reported by the best true one. */
  private readonly hasNoise: boolean;
  /** A resumed run may have read them before. */
  private readonly checksParams: boolean;
  private readonly slice: Slice & LambdaSequence;

  constructor(
    readonly task: Task,
    readonly algorithm: Algorithm,
    readonly settings: Settings,
    readonly engine: Engine,
    words: Words,
    saved?: SearchState,
  ) {
    const { maxEvaluations, target } = settings;
    this.tally = Object.assign(engine.tally, saved?.tally);
    this.leastFeasible = task.model.penalties?.leastFeasible ?? -Number.MAX_VALUE;
    this.hasNoise = task.model.blackBox?.noise !== undefined;
    this.checksParams = !saved && settings.params !== undefined;
    this.elapsed = saved?.elapsed ?? 0;
    this.improvedAt = saved?.improvedAt ?? this.tally.evaluations;
    this.goal = new Goal(task, target);
    const hitScore = Math.max(this.goal.hitScore, this.leastFeasible);
    // A resumed run may have another target.
    if (hitScore !== this.tally.hitScore) Object.assign(this.tally, { hitScore, firstHit: 0 });
    this.trace = settings.trace ? new Trace(task.optimum, task.problem.n, saved?.trace) : undefined;
    this.slice = Object.assign(engine.slice, { lambdas: engine.lambdas });
    this.slice.maxEvaluations = maxEvaluations;
    for (const array of ["order", "best", "passedOver", "positions"] as const) engine[array].set(saved?.[array] ?? []);
    this.strategy = algorithm.strategy(this, words, saved?.strategy ?? {});
    this.opening = saved?.tally.evaluations ? () => this.checkRestored(saved) : () => this.evaluateStart();
    this.step();
  }

  get bestValue(): number {
    return (this.isFeasible ? this.bestScore : -Infinity) * this.task.unit + 0;
  }

  /** What results report. Stops and traces go by `bestValue`, so that the counts are the paper's. */
  get bestValueSeen(): number {
    return this.hasPassedOverBest ? this.tally.passedOverScore * this.task.unit + 0 : this.bestValue;
  }

  private get bestScore(): number {
    return this.hasNoise ? this.tally.passedOverScore : this.tally.bestScore;
  }

  private get hasPassedOverBest(): boolean {
    const { passedOverScore } = this.tally;
    // Scores that have proved false say nothing of a mutant.
    return passedOverScore > this.bestScore && passedOverScore >= this.leastFeasible && !this.goal.wasMisled;
  }

  /** Whether every solution has been accounted for. */
  get isExhausted(): boolean {
    // Where no move exists, the start is the only solution.
    return this.settings.moveCount <= 0 || this.strategy.isExhausted?.() === true;
  }

  private get watchesImprovements(): boolean {
    const { patience, restarts, reevaluate } = this.settings;
    return (this.trace ?? this.onImprovement) !== undefined || patience < Infinity || restarts || reevaluate;
  }

  private get isFeasible(): boolean {
    return this.bestScore >= this.leastFeasible;
  }

  async wait(seconds: number, signal?: AbortSignal): Promise<void> {
    await this.task.model.blackBox?.deferral?.wait(seconds, signal);
  }

  advance(untilIterations: number, untilMoves: number): void {
    const { tally, slice } = this;
    const oneByOne = isAsynchronous(this.task.model) || this.hasNoise || this.settings.reevaluate;
    slice.untilMoves = untilMoves;
    slice.untilScore = this.watchesImprovements ? -Infinity : tally.hitScore - this.task.model.slack;
    this.isWaiting = false;
    while (!this.stoppedBy && !this.isWaiting && tally.iterations < untilIterations && tally.moves < untilMoves) {
      slice.untilIterations = oneByOne ? tally.iterations + 1 : untilIterations;
      slice.untilEvaluations = this.improvedAt + this.settings.patience;
      this.step();
    }
  }

  /** The best parent so far; or, to be reported, a better mutant that the plain GA has passed over. */
  *bestSolution(ofAllSeen = false): Stages<number[]> {
    const { engine, tally } = this;
    engine.localSearch?.publish();
    const order = yield* this.hasNoise || (ofAllSeen && this.hasPassedOverBest)
      ? copyByPosition(engine.passedOver, new Int32Array(0))
      : copyByPosition(tally.score >= tally.bestScore ? engine.order : engine.best, engine.positions);
    return this.task.model.coding?.decode(order) ?? order;
  }

  correctBest(value: number): void {
    const { tally, task } = this;
    const score = Number.isFinite(value) ? value / task.unit : -Infinity;
    if (this.hasNoise) tally.passedOverScore = score;
    else {
      if (tally.score >= tally.bestScore) tally.score = score;
      tally.bestScore = Math.max(score, tally.score);
    }
    this.trace?.dropWhere(([, traced]) => traced / task.unit >= this.bestScore);
    this.traceBest(tally.evaluations);
  }

  /** Its arrays are the engine's own views: encode them before the search goes on. */
  save(): SearchState {
    const { order, best, passedOver, positions, localSearch } = this.engine;
    localSearch?.publish();
    const { elapsed, improvedAt } = this;
    const tally = new Tally();
    for (const name of Object.keys(tally) as (keyof Tally)[]) Object.assign(tally, { [name]: this.tally[name] });
    const random = this.engine.saveRandom();
    return {
      tally,
      elapsed,
      improvedAt,
      order,
      best,
      passedOver,
      positions,
      random,
      strategy: this.strategy.save(),
      trace: this.trace?.save(),
    };
  }

  private step(): void {
    const { tally, opening } = this;
    const bestSeen = tally.passedOverScore;
    try {
      if (opening) opening();
      else this.stoppedBy = STOPS[this.strategy.advance(this.slice)];
    } catch (error) {
      if (error !== WAITING) throw error;
      this.isWaiting = true;
      return;
    }
    this.opening = undefined;
    this.task.model.blackBox?.deferral?.commit();
    const isBetter = tally.score > tally.bestScore;
    if (isBetter) tally.bestScore = tally.score;
    if (!opening && (this.hasNoise ? tally.passedOverScore > bestSeen : isBetter)) this.recordBest();
    tally.improvedAt = 0;
    this.checkStop();
    if (this.checksParams && tally.iterations >= (this.stoppedBy ? 1 : ITERATIONS_TO_READ_PARAMS))
      refuseUnread(this.settings.handed, "your code");
  }

  private evaluateStart(): void {
    this.tally.score = this.strategy.evaluateStart?.() ?? this.engine.evaluateInFull();
    this.tally.bestScore = this.tally.score;
    this.tally.evaluations = 1;
    this.recordBest();
  }

  private checkRestored({ isNoisy }: SearchState): void {
    if (this.hasNoise) return;
    const score = this.engine.evaluateInFull();
    const close = Number.isFinite(score) && Math.abs(score - this.tally.score) <= 1e-6 * Math.abs(score);
    if (score === this.tally.score || close || isNoisy) return;
    throw new InputError("the snapshot is of another problem: its solution does not have the value that it states");
  }

  private recordBest(): void {
    const { tally } = this;
    this.improvedAt = tally.improvedAt || tally.evaluations;
    this.traceBest(this.improvedAt);
    this.onImprovement?.(tally);
  }

  private traceBest(evaluations: number): void {
    if (!this.trace || !this.isFeasible) return;
    const watched = this.task.kind.watched?.(this.task.problem, () => atOnce(this.bestSolution()));
    this.trace.record(evaluations, this.bestValue, this.tally.lambda, watched);
  }

  private checkStop(): void {
    const { tally, settings } = this;
    const reached = this.goal.reachedBy(this);
    if (reached ?? this.isExhausted) tally.firstHit ||= this.improvedAt;
    // A fresh value has not borne the hit out.
    else if (!this.hasPassedOverBest) tally.firstHit = 0;
    // With nothing feasible, all that can be said is that the evaluations have run out.
    if (this.isExhausted) this.stoppedBy = this.isFeasible ? "optimum" : "evaluations";
    else if (reached) this.stoppedBy = reached;
    else if (tally.evaluations >= settings.maxEvaluations) this.stoppedBy = "evaluations";
    else if (tally.evaluations >= this.improvedAt + settings.patience) this.stoppedBy = "patience";
  }
}
