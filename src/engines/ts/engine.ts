import { AlgorithmCode, Capacity, Outcome, PlanKind, ProblemCode } from "../../portable/codes.ts";
import type { Slice, Tally } from "../../portable/tally.ts";
import { MOVES } from "../../problems/moves.ts";
import { type Engine, type EngineSetup, type LocalSearchHandle, type RandomState, usesLabels } from "../engine.ts";
import { Algorithms } from "./algorithms.ts";
import { customParent } from "./custom.ts";
import { FastForward } from "./fast-forward/search.ts";
import { LabelledHamParent } from "./labelled-ham.ts";
import { createLocalSearch } from "./local-search.ts";
import { OneMaxParent } from "./one-max.ts";
import { type Parent, ScratchParent } from "./parent.ts";
import { Sampler } from "./sampler.ts";

/** The readable specification of the kernel, and its stand-in where Wasm SIMD is missing. */
export class TsEngine implements Engine {
  readonly name = "ts";
  readonly order: Int32Array;
  readonly best: Int32Array;
  readonly positions: Int32Array;
  readonly lambdas = new Float64Array(Capacity.Lambda);
  readonly localSearch?: LocalSearchHandle & Pick<Engine, "run">;
  private readonly parent: Parent;
  private readonly sampler: Sampler;
  private readonly algorithms: Algorithms;
  private readonly fastForward: FastForward | undefined;

  constructor(private readonly setup: EngineSetup) {
    const { size } = setup.model;
    this.order = new Int32Array(size);
    this.best = new Int32Array(setup.keepsBest ? size : 0);
    this.positions = new Int32Array(usesLabels(setup) ? size : 0);
    this.parent = this.createParent();
    this.sampler = new Sampler(setup);
    this.algorithms = new Algorithms(this.parent, this.sampler, setup.practical);
    if (setup.algorithm === AlgorithmCode.LocalSearch)
      this.localSearch = createLocalSearch(setup.model, this.order, this.sampler.words);
    if (setup.fastForward && this.parent instanceof LabelledHamParent) {
      this.fastForward = new FastForward(setup, this.parent, this.sampler, this.algorithms);
    }
  }

  adopt(): number {
    return this.parent.adopt();
  }

  run(slice: Slice, tally: Tally): Outcome {
    if (!this.setup.model.deferral?.isActive) return this.runSlice(slice, tally);
    // The solver then asks for one iteration at a time, which can be taken back if it has to wait.
    const [counts, random] = [{ ...tally }, this.sampler.save()];
    try {
      return this.runSlice(slice, tally);
    } catch (error) {
      Object.assign(tally, counts);
      this.sampler.restore(random);
      throw error;
    }
  }

  private runSlice(slice: Slice, tally: Tally): Outcome {
    if (this.localSearch) return this.localSearch.run(slice, tally);
    if (this.fastForward) return this.fastForward.run(slice, tally, this.lambdas);
    if (this.setup.algorithm === AlgorithmCode.Ga) return this.runGa(slice, tally);
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    return this.setup.algorithm === AlgorithmCode.Anneal
      ? this.runAnneal(slice, tally)
      : this.runOnePlusOne(slice, tally);
  }

  saveRandom(): RandomState {
    return this.sampler.save();
  }

  release(): void {
    // The garbage collector takes the arrays.
  }

  private createParent(): Parent {
    const { model, move, fastForward } = this.setup;
    if (usesLabels(this.setup)) return new LabelledHamParent(this.order, this.positions, fastForward);
    if (model.code === ProblemCode.OneMax) return new OneMaxParent(this.order);
    if (model.code === ProblemCode.Custom) return customParent(this.order, model, move);
    return new ScratchParent(this.order, model, MOVES[move]);
  }

  private runGa(slice: Slice, tally: Tally): Outcome {
    const { sampler } = this;
    for (let step = 0; step < slice.planLength && !slice.isOver(tally);) {
      const lambda = this.lambdas[step];
      if (tally.evaluations + 2 * Math.ceil(lambda) > slice.maxEvaluations) return Outcome.OutOfBudget;
      const length = sampler.laws(lambda).length.draw(sampler.words);
      if (this.algorithms.ga(tally, lambda, length)) return Outcome.Improved;
      if (step < slice.planLength - 1 || slice.planKind === PlanKind.Sequence) step++;
    }
    return Outcome.Paused;
  }

  private runOnePlusOne(slice: Slice, tally: Tally): Outcome {
    const { sampler, algorithms } = this;
    const { deck, words } = sampler;
    const lengths = this.setup.algorithm === AlgorithmCode.Ea ? sampler.laws(1).length : undefined;
    const ham = this.parent instanceof LabelledHamParent ? this.parent : undefined;
    let [quickSteps, quickMoves, improved] = [0, 0, false];
    for (let left = slice.singleStepsLeft(tally) | 0; left > 0 && !improved;) {
      const length = lengths ? lengths.draw(words) : 1;
      const steps = ham ? ham.runFruitless(deck, length, lengths ? 1 : left) : 0;
      if (steps === 0) improved = algorithms.onePlusOne(tally, length);
      quickSteps += steps;
      quickMoves += steps * length;
      left -= steps || 1;
    }
    tally.iterations += quickSteps;
    tally.evaluations += quickSteps;
    tally.moves += quickMoves;
    return improved ? Outcome.Improved : Outcome.Paused;
  }

  private runAnneal(slice: Slice, tally: Tally): Outcome {
    const keepBest = (): void => this.best.set(this.order);
    for (let left = slice.singleStepsLeft(tally) | 0; left > 0; left--) {
      if (this.algorithms.anneal(tally, slice.temperature, keepBest)) return Outcome.Improved;
    }
    return Outcome.Paused;
  }
}
