import { AlgorithmCode, Outcome } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";
import { atOnce } from "../../core/stages.ts";
import { fromBase64, toBase64 } from "../../core/text/base64.ts";
import { formatCount } from "../../core/text/notation.ts";
import { MOST_FOR_DYNAMIC_PROGRAMMING, statesFor } from "../../problems/dynamic-programming.ts";
import type { Model } from "../../problems/model.ts";
import type { Engine } from "../../search/engine.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import type { Task } from "../../search/task.ts";
import { MOVES } from "../../spaces/moves.ts";
import { factorial, holdsOrders, orderOfRank, PERMUTATIONS, rankOf } from "../../spaces/permutation.ts";
import type { Algorithm, Strategy, StrategyState } from "../algorithm.ts";

const MOST_ENUMERATED = 10;

const mostItems = ({ model }: Task): number => (model.dynamicProgram ? MOST_FOR_DYNAMIC_PROGRAMMING : MOST_ENUMERATED);

/** The evaluations that an exact solution takes, or Infinity where it is out of reach. */
export function exactCost(task: Task): number {
  const { size, dynamicProgram } = task.model;
  if (task.model.blackBox?.noise || size > mostItems(task) || !holdsOrders(task.kind.space)) return Infinity;
  return dynamicProgram ? 1 + statesFor(size) : factorial(size);
}

export const exact: Algorithm = {
  name: "exact",
  code: AlgorithmCode.None,

  exhausts: true,
  checkApplies(task) {
    if (task.model.blackBox?.noise)
      throw new InputError("exact needs one value for each order, so it does not apply under noise");
    if (!holdsOrders(task.kind.space))
      throw new InputError(
        `exact tries every order of one list, and ${task.problem.name} has ${task.kind.space.noun}: use auto`,
      );
    if (exactCost(task) === Infinity)
      throw new InputError(`exact can order at most ${mostItems(task)} items here: use auto`);
  },
  defaultBudget: () => Infinity,
  whenCutOff({ task, tally }) {
    const outcome = tally.iterations === 0 ? "is only the start" : "may not be the optimum";
    return `exact needs ${formatCount(exactCost(task))} evaluations here and was stopped before that, so the result ${outcome}: raise the limit, or use auto`;
  },
  strategy: ({ engine, tally, task: { model }, settings }, _words, saved) =>
    model.dynamicProgram
      ? byDynamicProgramming(engine, tally, model, model.dynamicProgram, settings.seed)
      : new Enumeration(engine, tally, model, saved),
};

const BATCH = 16;

/** A problem's dynamic program, which is one iteration. The seed picks among equally good orders. */
export function byDynamicProgramming(
  engine: Engine,
  tally: Tally,
  model: Model,
  dynamicProgram: NonNullable<Model["dynamicProgram"]>,
  seed: number,
): Strategy {
  return {
    isExhausted: () => tally.iterations > 0,
    advance(slice) {
      const states = statesFor(model.size);
      if (tally.evaluations + states > slice.maxEvaluations) return Outcome.OutOfBudget;
      const labels = new Int32Array(model.size);
      atOnce(PERMUTATIONS.randomise(labels, new Words(freshStream(seed, Stream.Choices))));
      const order = Int32Array.from(dynamicProgram(Array.from(labels)));
      tally.evaluations += states;
      tally.iterations++;
      // Rounding may score the start higher, though it is no better.
      engine.order.set(order);
      tally.score = model.score(order);
      tally.bestScore = Math.min(tally.bestScore, tally.score);
      return Outcome.Paused;
    },
    save: () => ({}),
  };
}

/** Evaluates every order once, a few to an iteration. The neighbours of the best go first, so an early stop is good. */
export class Enumeration implements Strategy {
  /** A bit for each order, by its rank. */
  private readonly tried: Uint8Array;
  private readonly orders: number;
  private nextRank = 0;
  /** The score whose order has no untried neighbour. */
  private exploredAt = NaN;

  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    private readonly model: Model,
    saved: StrategyState,
  ) {
    this.orders = factorial(model.size);
    this.tried = saved.tried ? fromBase64(saved.tried) : new Uint8Array((this.orders + 7) >> 3);
    this.mark(rankOf(engine.order));
  }

  isExhausted(): boolean {
    return this.tally.evaluations >= this.orders;
  }

  advance({ maxEvaluations }: Slice): Outcome {
    const { engine, tally, model } = this;
    const batch = [...this.untried(Math.min(BATCH, maxEvaluations - tally.evaluations))];
    const scores = batch.map(([, order]) => model.score(order));
    model.blackBox?.deferral?.settle();
    batch.forEach(([rank, order], k) => {
      this.mark(rank);
      if (scores[k] <= tally.score) return;
      engine.order.set(order);
      tally.score = scores[k];
      tally.improvedAt = tally.evaluations + k + 1;
      tally.noteScore(tally.score, tally.improvedAt);
    });
    tally.evaluations += batch.length;
    tally.moves += batch.length;
    tally.iterations++;
    return Outcome.Paused;
  }

  save(): StrategyState {
    return { tried: toBase64(this.tried) };
  }

  private untried(count: number): Map<number, Int32Array> {
    const { size } = this.model;
    const found = new Map<number, Int32Array>();
    for (let move = 0; this.exploredAt !== this.tally.score && move < size * size && found.size < count; move++) {
      const order = this.engine.order.slice();
      MOVES.jump.apply(order, move % size, Math.floor(move / size));
      const rank = rankOf(order);
      if (!this.isTried(rank)) found.set(rank, order);
    }
    if (found.size > 0) return found;
    this.exploredAt = this.tally.score;
    while (this.isTried(this.nextRank)) this.nextRank++;
    for (let rank = this.nextRank; rank < this.orders && found.size < count; rank++) {
      if (!this.isTried(rank)) found.set(rank, orderOfRank(rank, size));
    }
    return found;
  }

  private isTried(rank: number): boolean {
    return ((this.tried[rank >> 3] >> (rank & 7)) & 1) === 1;
  }

  private mark(rank: number): void {
    this.tried[rank >> 3] |= 1 << (rank & 7);
  }
}
