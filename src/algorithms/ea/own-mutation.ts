import { Outcome } from "../../core/codes.portable.ts";
import type { StreamState } from "../../core/random/generator.ts";
import { Words } from "../../core/random/words.ts";
import { isAsynchronous } from "../../problems/model.ts";
import type { Engine } from "../../search/engine.ts";
import { readSolution, solutionOf } from "../../search/solutions.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import type { Task } from "../../search/task.ts";
import type { Mutation } from "./mutations.ts";

/** The (1+1) EA under a user's mutation. Nothing says what that changes, so each offspring is scored from scratch. */
export class OwnMutation {
  private words: Words;
  private readonly offspring: Int32Array;
  private readonly random = (): number => this.words.fraction();

  constructor(
    private readonly engine: Engine,
    private readonly task: Task,
    private readonly mutation: (order: number[], random: () => number) => ReturnType<Mutation>,
    words: StreamState,
  ) {
    this.words = new Words(words);
    this.offspring = new Int32Array(task.model.size);
  }

  run(slice: Slice, tally: Tally): Outcome {
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    const { order } = this.engine;
    do {
      const score = this.tryOn(order);
      tally.iterations++;
      tally.evaluations++;
      tally.moves += order.length;
      if (score < tally.score) continue;
      order.set(this.offspring);

      if (score === tally.score) continue;
      tally.score = score;
      return Outcome.Improved;
    } while (slice.singleStepsLeft(tally) > 0);
    return Outcome.Paused;
  }

  save(): StreamState {
    return this.words.save();
  }

  private tryOn(parent: Int32Array): number {
    const { task, offspring, mutation } = this;
    const { model } = task;
    // Where the score has to be waited for, this iteration is made again from the same numbers.
    const drawn = isAsynchronous(model) ? this.words.save() : undefined;
    const copy = solutionOf(task, parent);
    readSolution(task, "the mutation's result", mutation(copy, this.random) ?? copy, offspring);
    try {
      return this.engine.scoreOf(offspring);
    } catch (error) {
      if (drawn) this.words = new Words(drawn);
      throw error;
    }
  }
}
