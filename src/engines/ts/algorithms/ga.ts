import { Outcome, PlanKind } from "../../../portable/codes.ts";
import type { Slice, Tally } from "../../../portable/tally.ts";
import { BestCandidate } from "../best-candidate.ts";
import { MoveList } from "../move-list.ts";
import type { Parent } from "../parent.ts";
import type { Sampler } from "../sampler.ts";
import { evaluate, selectSurvivor } from "./selection.ts";

/** The paper's Algorithm 3. */
export class Ga {
  readonly bestMutant = new BestCandidate();
  private readonly bestOffspring = new BestCandidate();
  private readonly candidate = new MoveList();

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly practical: boolean,
    private readonly plan: Float64Array,
  ) {}

  run(slice: Slice, tally: Tally): Outcome {
    const { sampler } = this;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      const lambda = this.plan[step];
      if (tally.evaluations + 2 * Math.ceil(lambda) > slice.maxEvaluations) return Outcome.OutOfBudget;
      const length = sampler.laws(lambda).length.draw(sampler.words);
      this.makeMutants(tally, Math.ceil(lambda), length);
      if (this.crossAndSelect(tally, lambda)) return Outcome.Improved;
      if (step < slice.planLength - 1 || slice.planKind === PlanKind.Sequence) step++;
    }
    return Outcome.Paused;
  }

  /** The rest of an iteration, once its mutants are made. Returns whether it improved. */
  crossAndSelect(tally: Tally, lambda: number): boolean {
    const { bestMutant, bestOffspring } = this;
    this.makeOffspring(tally, lambda);
    tally.iterations++;
    tally.lambda = lambda;
    const best = this.practical && bestMutant.score > bestOffspring.score ? bestMutant : bestOffspring;
    return selectSurvivor(this.parent, tally, best.list, best.score);
  }

  /** The mutation phase: makes `count` mutants of `length` distinct uniform moves, and keeps the best. */
  private makeMutants(tally: Tally, count: number, length: number): void {
    const { parent, sampler, candidate, bestMutant } = this;
    bestMutant.forget();
    for (let left = count; left > 0; left--) {
      left -= parent.makeMutantsInBulk?.(sampler.deck, tally, left, length, bestMutant) ?? 0;
      if (left === 0) break;
      sampler.drawMoves(candidate, length);
      bestMutant.offer(candidate, evaluate(parent, tally, candidate));
    }
    parent.settle?.();
  }

  /** The crossover phase: makes ⌈λ⌉ offspring, each taking the best mutant's moves with the chance 1/λ. */
  private makeOffspring(tally: Tally, lambda: number): void {
    const { parent, sampler, candidate, bestMutant, bestOffspring } = this;
    const { length } = bestMutant.list;
    const lawOfTaken = sampler.laws(lambda).taken(length);
    bestOffspring.forget();
    for (let left = Math.ceil(lambda); left > 0; left--) {
      const taken = lawOfTaken.draw(sampler.words);
      if (taken < length) sampler.drawSubset(candidate, bestMutant.list, taken);
      const offspring = taken < length ? candidate : bestMutant.list;
      // In the practical variant an offspring with all ℓ moves is the mutant again, and is not evaluated.
      const isKnown = taken === length && this.practical;
      bestOffspring.offer(offspring, isKnown ? bestMutant.score : evaluate(parent, tally, offspring));
    }
    parent.settle?.();
  }
}
