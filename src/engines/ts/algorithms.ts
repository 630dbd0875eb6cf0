import { Tolerance, tolerance } from "../../portable/draws.ts";
import type { Tally } from "../../portable/tally.ts";
import { MoveList } from "./move-list.ts";
import type { Parent } from "./parent.ts";
import type { Sampler } from "./sampler.ts";

let tolerances: Float64Array | undefined;

/** One iteration of each algorithm, shaped like the paper's pseudocode. Each returns whether it improved. */
export class Algorithms {
  private readonly candidate = new MoveList();
  private readonly bestMutant = new MoveList();
  private readonly bestOffspring = new MoveList();

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    private readonly practical: boolean,
  ) {}

  /** Algorithm 3, given ℓ. Candidates are independent, so keeping the first of equals breaks ties uniformly. */
  ga(tally: Tally, lambda: number, length: number): boolean {
    const { sampler, candidate, bestMutant } = this;
    let mutantScore = -Infinity;
    for (let k = 0, count = Math.ceil(lambda); k < count; k++) {
      const mostGain = this.parent.boundGain?.(sampler.deck, length);
      if (mostGain === undefined) sampler.drawMoves(candidate, length);
      else if (tally.score + mostGain > mutantScore) sampler.takeMoves(candidate, length);
      else {
        // It is evaluated far enough: it cannot win.
        sampler.deck.cursor += 2 * length;
        tally.evaluations++;
        tally.moves += length;
        continue;
      }
      const score = this.evaluate(tally, candidate);
      if (k === 0 || score > mutantScore) {
        mutantScore = score;
        bestMutant.copy(candidate);
      }
    }
    return this.crossAndSelect(tally, lambda, bestMutant, mutantScore);
  }

  /** The rest of an iteration of Algorithm 3, once its mutants are made. */
  crossAndSelect(tally: Tally, lambda: number, bestMutant: MoveList, mutantScore: number): boolean {
    const { sampler, candidate, bestOffspring, practical } = this;
    const { length } = bestMutant;
    const count = Math.ceil(lambda);
    this.parent.settle?.();
    const lawOfTaken = sampler.laws(lambda).taken(length);
    let offspringScore = -Infinity;
    for (let k = 0; k < count; k++) {
      const taken = lawOfTaken.draw(sampler.words);
      if (taken < length) sampler.drawSubset(candidate, bestMutant, taken);
      const offspring = taken < length ? candidate : bestMutant;
      const score = taken === length && practical ? mutantScore : this.evaluate(tally, offspring);
      if (k === 0 || score > offspringScore) {
        offspringScore = score;
        bestOffspring.copy(offspring);
      }
    }

    this.parent.settle?.();
    tally.iterations++;
    tally.lambda = lambda;
    if (practical && mutantScore > offspringScore) return this.select(tally, bestMutant, mutantScore);
    return this.select(tally, bestOffspring, offspringScore);
  }

  /** Algorithm 1, given ℓ. With ℓ = 1 it is RLS. */
  onePlusOne(tally: Tally, length: number): boolean {
    this.sampler.drawMoves(this.candidate, length);
    return this.tryOffspring(tally, this.candidate);
  }

  tryOffspring(tally: Tally, offspring: MoveList): boolean {
    const score = this.evaluate(tally, offspring);
    this.parent.settle?.();
    tally.iterations++;
    return this.select(tally, offspring, score);
  }

  /** A Metropolis step. Only a new best score counts as an improvement. */
  anneal(tally: Tally, temperature: number, keepBest: () => void): boolean {
    tolerances ??= Float64Array.from({ length: 2 ** Tolerance.Bits }, (_, index) => tolerance(index));
    this.sampler.drawMoves(this.candidate, 1);
    const score = this.evaluate(tally, this.candidate);
    this.parent.settle?.();
    tally.iterations++;
    if (score < tally.score) {
      const loss = tally.score - score;
      if (loss < Infinity) tally.lossOffered += loss;
      if (loss > temperature * tolerances[this.sampler.words.next() >>> (32 - Tolerance.Bits)]) return false;
      if (tally.score === tally.bestScore) keepBest();
      tally.stepsDown++;
    }
    this.parent.commit(this.candidate);
    tally.score = score;
    return score > tally.bestScore;
  }

  private evaluate(tally: Tally, list: MoveList): number {
    tally.evaluations++;
    tally.moves += list.length;
    return this.parent.price(list, tally.score);
  }

  private select(tally: Tally, list: MoveList, score: number): boolean {
    if (score < tally.score) return false;
    const improved = score > tally.score;
    this.parent.commit(list);
    tally.score = score;
    return improved;
  }
}
