import { Outcome, PlanKind } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import { BestCandidate, MoveList } from "../../search/move-list.ts";
import { evaluateCounted, type Parent, selectSurvivor } from "../../search/parents/parent.ts";
import type { Distributions, Sampler } from "../../search/sampler.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { type MoveName, turnOf } from "../../spaces/moves.ts";
import type { SlottedHam } from "./ham/slotted.ts";
import type { Recombiner } from "./recombiner.ts";

/** The paper's Algorithm 3. */
export class Ga {
  readonly bestMutant = new BestCandidate();
  private readonly bestOffspring = new BestCandidate();
  private readonly candidate = new MoveList();
  /** What the best mutant's list applies to. */
  private crossed: Parent;

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly setup: EngineSetup,
    private readonly plan: Float64Array,
    private readonly recombiner?: Recombiner,
    private readonly onPassedOver?: (mutant: MoveList, move: MoveName) => void,
    private readonly slotted?: SlottedHam,
  ) {
    this.crossed = parent;
  }

  run(slice: Slice, tally: Tally): Outcome {
    const { sampler } = this;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      const lambda = this.plan[step];
      if (tally.evaluations + this.setup.greatestCost(lambda) > slice.maxEvaluations) return Outcome.OutOfBudget;
      const distributions = sampler.distributions(lambda, slice.mutationRate, slice.crossoverBias);
      if (this.iterate(tally, lambda, distributions, step === slice.countedStep)) return Outcome.Improved;
      if (step < slice.planLength - 1 || slice.planKind === PlanKind.Sequence) step++;
    }
    return Outcome.Paused;
  }

  /** Returns whether it improved. */
  iterate(tally: Tally, lambda: number, distributions: Distributions, countsSpread = false): boolean {
    const length = distributions.length.draw(this.sampler.words);
    const scores = countsSpread ? new Set<number>() : undefined;
    const count = Math.ceil(lambda);
    if (this.slotted?.suits(count, length))
      this.crossed = this.slotted.makeMutants(tally, count, length, this.bestMutant, scores);
    else this.makeMutants(tally, count, length, scores);
    if (scores) tally.spread = scores.size;
    const improved = this.crossAndSelect(tally, lambda, distributions);
    this.crossed = this.parent;
    return improved;
  }

  /** The rest of an iteration, once its mutants are made. Returns whether it improved. */
  crossAndSelect(tally: Tally, lambda: number, distributions = this.sampler.distributions(lambda)): boolean {
    const { recombiner, setup } = this;
    // Fast-forward makes its mutants in no order.
    if (setup.fastForward) tally.noteScore(this.bestMutant.score, tally.evaluations);
    if (!recombiner) {
      this.makeOffspring(tally, lambda, distributions);
      return this.select(tally, lambda, setup.moveName);
    }
    recombiner.begin(this.bestMutant.list);
    const move = setup.moveName === "flip" ? "flip" : "exchange";
    this.useMove(move, setup.moveName);
    try {
      this.makeOffspringBy(recombiner, tally, lambda, distributions);
      return this.select(tally, lambda, move);
    } finally {
      this.useMove(setup.moveName, move);
    }
  }

  private useMove(name: MoveName, current: MoveName): void {
    if (name !== current) this.parent.useMove?.(turnOf(name));
  }

  private select(tally: Tally, lambda: number, move: MoveName): boolean {
    const { bestMutant, bestOffspring } = this;
    tally.iterations++;
    tally.lambda = lambda;
    const best = this.setup.practical && bestMutant.score > bestOffspring.score ? bestMutant : bestOffspring;
    if (this.onPassedOver && bestMutant.score > Math.max(best.score, tally.bestScore, tally.passedOverScore)) {
      tally.passedOverScore = bestMutant.score;
      this.onPassedOver(bestMutant.list, move);
    }
    return selectSurvivor(this.crossed, tally, best.list, best.score);
  }

  /** The mutation phase: makes `count` mutants of `length` distinct uniform moves, and keeps the best. */
  private makeMutants(tally: Tally, count: number, length: number, scores?: Set<number>): void {
    const { parent, sampler, candidate, bestMutant } = this;
    bestMutant.forget();
    for (let left = count; left > 0; left--) {
      if (!scores) left -= parent.makeMutantsInBulk?.(sampler.moveBuffer, tally, left, length, bestMutant) ?? 0;
      if (left === 0) break;
      sampler.drawMoves(candidate, length);
      const score = evaluateCounted(parent, tally, candidate);
      scores?.add(score);
      bestMutant.offer(candidate, score);
    }
    parent.settle?.();
  }

  /** The crossover phase: makes ⌈λ⌉ offspring, each taking the best mutant's moves with the chance 1/λ. */
  private makeOffspring(tally: Tally, lambda: number, distributions: Distributions): void {
    const { crossed: parent, sampler, candidate, bestMutant, bestOffspring } = this;
    const { length } = bestMutant.list;
    const takenDistribution = distributions.taken(length);
    const areAllCounted = !(this.setup.practical && takenDistribution.canGive(length));
    bestOffspring.forget();
    for (let left = this.setup.offspringCount(lambda); left > 0; left--) {
      if (areAllCounted && parent.isSelectionSettled?.(bestOffspring.score - tally.score)) {
        bestOffspring.offer(candidate, -Infinity);
        tally.evaluations += left;
        break;
      }
      const taken = takenDistribution.draw(sampler.words);
      if (taken < length) sampler.drawSubset(candidate, bestMutant.list, taken);
      const offspring = taken < length ? candidate : bestMutant.list;
      // In the practical variant an offspring with all ℓ moves is the mutant again, and is not evaluated.
      const isKnown = taken === length && this.setup.practical;
      bestOffspring.offer(offspring, isKnown ? bestMutant.score : evaluateCounted(parent, tally, offspring));
    }
    parent.settle?.();
  }

  private makeOffspringBy(recombiner: Recombiner, tally: Tally, lambda: number, distributions: Distributions): void {
    const { parent, candidate, bestMutant, bestOffspring } = this;
    bestOffspring.forget();
    for (let left = this.setup.offspringCount(lambda); left > 0; left--) {
      const isKnown = !recombiner.cross(candidate, distributions) && this.setup.practical;
      bestOffspring.offer(candidate, isKnown ? bestMutant.score : evaluateCounted(parent, tally, candidate));
    }
    parent.settle?.();
  }
}
