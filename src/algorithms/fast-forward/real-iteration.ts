import { AlgorithmCode } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import { MoveList } from "../../search/move-list.ts";
import type { LabelledHamParent } from "../../search/parents/labelled-ham.ts";
import type { Sampler } from "../../search/sampler.ts";
import type { Tally } from "../../search/tally.portable.ts";
import { tryOffspring } from "../ea/one-plus-one.ts";
import type { SlottedHam } from "../ga/ham/slotted.ts";
import { Ga } from "../ga/iteration.ts";
import type { Odds } from "./iteration-odds.portable.ts";
import { firstRelevantIndex, mayTakeAllMoves, neutralMovesMatter, nextRelevantIndex } from "./odds.portable.ts";
import type { Winner } from "./winner.portable.ts";

/** The iterations that are not skipped. */
export class RealIteration {
  private readonly candidate = new MoveList();
  private readonly ga: Ga;

  constructor(
    private readonly setup: EngineSetup,
    private readonly parent: LabelledHamParent,
    private readonly sampler: Sampler,
    lambdas: Float64Array,
    slotted?: SlottedHam,
  ) {
    this.ga = new Ga(parent, sampler, setup, lambdas, undefined, undefined, slotted);
  }

  twoCycles(): number {
    return this.parent.twoCycles;
  }

  misplaced(): number {
    return this.parent.misplaced;
  }

  runInFull(tally: Tally, lambda: number): boolean {
    const { sampler, candidate } = this;
    const { algorithm } = this.setup;
    const distributions = sampler.distributions(lambda);
    if (algorithm === AlgorithmCode.Ga) return this.ga.iterate(tally, lambda, distributions);
    sampler.drawMoves(candidate, algorithm === AlgorithmCode.Rls ? 1 : distributions.length.draw(sampler.words));
    return tryOffspring(this.parent, tally, candidate);
  }

  runWith(winner: Winner, tally: Tally, lambda: number): boolean {
    const { candidate, ga } = this;
    const length = winner.draw(this.parent.misplaced);
    candidate.set(winner.firsts, winner.seconds, length);
    const score = this.parent.evaluate(candidate, tally.score);
    tally.evaluations += Math.ceil(lambda);
    if (!winner.winsWith(score - tally.score)) return this.chargeLost(tally, lambda, length);
    tally.moves += Math.ceil(lambda) * length;
    ga.bestMutant.forget();
    ga.bestMutant.offer(candidate, score);
    return ga.crossAndSelect(tally, lambda);
  }

  /** Makes the mutants with a relevant move first, and the others only until one wins. Returns whether it improved. */
  run(tally: Tally, odds: Odds, lambda: number): boolean {
    const { parent, ga } = this;
    const { bestMutant } = ga;
    const { words } = this.sampler;
    const count = Math.ceil(lambda);
    const { lowest, thresholds } = this.sampler.distributions(lambda).length;
    const length = odds.drawLength(lambda, lowest, thresholds, thresholds.length);
    let index = firstRelevantIndex(count * length, odds.logMiss, words.fraction());
    if (this.setup.algorithm !== AlgorithmCode.Ga) return tryOffspring(parent, tally, this.draw(length, index));
    bestMutant.forget();
    let others = count;
    let othersBefore = 0;
    for (; index < count * length; others--) {
      const mutant = Math.floor(index / length);
      const score = parent.evaluate(this.draw(length, index % length), tally.score);
      const best = bestMutant.score;
      bestMutant.offer(this.candidate, score);
      if (bestMutant.score !== best) othersBefore = mutant - (count - others);
      index = (mutant + 1) * length;
      index += nextRelevantIndex(count * length - index, odds.logMiss, words.fraction());
    }
    tally.evaluations += count;
    const best = bestMutant.score;
    for (let k = 0; k < others; k++) {
      const score = parent.evaluate(this.draw(length, length), tally.score);
      // The first of equals wins.
      if (score > best || (score === best && k < othersBefore)) return this.chargeLost(tally, lambda, length);
    }
    tally.moves += count * length;
    return ga.crossAndSelect(tally, lambda);
  }

  /** Counts the offspring of a best mutant that holds no relevant move: the iteration is as good as idle. */
  private chargeLost(tally: Tally, lambda: number, length: number): false {
    const { sampler } = this;
    const mayRepeatMutant = this.setup.practical && mayTakeAllMoves(lambda, length);
    for (let k = 0; k < lambda; k++) {
      if (!mayRepeatMutant || sampler.distributions(lambda).taken(length).draw(sampler.words) < length)
        tally.evaluations++;
    }
    tally.iterations++;
    tally.moves += length;
    tally.lambda = lambda;
    return false;
  }

  /** Distinct moves whose first relevant one is at `slot`; with a slot past the end, none is relevant. */
  private draw(length: number, slot: number): MoveList {
    const { sampler, candidate: list } = this;
    const { moveBuffer } = sampler;
    sampler.beginList(list, length);
    while (list.length < length) {
      if (list.length === slot) {
        this.addRelevant(list);
        continue;
      }
      const at = moveBuffer.next();
      const first = moveBuffer.ends[at];
      const second = moveBuffer.ends[at + 1];
      if (list.length > slot || !this.isRelevant(first, second)) sampler.addIfNew(list, first, second);
    }
    return list;
  }

  private isRelevant(first: number, second: number): boolean {
    const { misplaced, twoCycles, order } = this.parent;
    if (Math.max(first, second) >= misplaced) return false;
    return neutralMovesMatter(misplaced, twoCycles) || order[first] === second || order[second] === first;
  }

  private addRelevant(list: MoveList): void {
    const { misplaced, twoCycles, order } = this.parent;
    const { words } = this.sampler;
    let first = words.below(misplaced);
    if (neutralMovesMatter(misplaced, twoCycles)) {
      const other = words.below(misplaced - 1);
      return this.sampler.addIfNew(list, first, other >= first ? other + 1 : other);
    }
    // Both labels of a 2-cycle lead to the same move, so the higher one is passed over.
    while (order[first] < first && this.parent.inTwoCycle(first)) first = words.below(misplaced);
    this.sampler.addIfNew(list, first, order[first]);
  }
}
