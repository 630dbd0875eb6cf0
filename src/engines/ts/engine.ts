import { OnePlusOne } from "../../algorithms/ea/one-plus-one.ts";
import { Slots } from "../../algorithms/ga/ham/slots.portable.ts";
import { SlottedHam } from "../../algorithms/ga/ham/slotted.ts";
import { Ga } from "../../algorithms/ga/iteration.ts";
import { recombinerFor } from "../../algorithms/ga/recombiner.ts";
import {
  AlgorithmCode,
  Capacity,
  CrossoverCode,
  MutationCode,
  type Outcome,
  ProblemCode,
} from "../../core/codes.portable.ts";
import type { Words } from "../../core/random/words.ts";
import { atOnce } from "../../core/stages.ts";
import { isAsynchronous, type Model, settledScore } from "../../problems/model.ts";
import type { Engine, EngineSetup, LocalSearchHandle, Loop, RandomState } from "../../search/engine.ts";
import { copyByPosition } from "../../search/labels.ts";
import type { MoveList } from "../../search/move-list.ts";
import { CustomParent } from "../../search/parents/custom.ts";
import { LabelledHamParent } from "../../search/parents/labelled-ham.ts";
import { NoisyParent } from "../../search/parents/noisy.ts";
import { OneMaxParent } from "../../search/parents/one-max.ts";
import { type Parent, ScratchParent } from "../../search/parents/parent.ts";
import { Sampler } from "../../search/sampler.ts";
import { Slice, Tally } from "../../search/tally.portable.ts";
import { type MoveName, MOVES, type Turn } from "../../spaces/moves.ts";
import { workspaceOn } from "./workspace.ts";

export interface LoopParts {
  engine: Pick<TsEngine, "setup" | "order" | "best" | "lambdas">;
  parent: Parent;
  sampler: Sampler;
  workspace: Workspace;
  slotted: SlottedHam | undefined;
}

/** The searches that the paper does not have, which an entry may leave out. */
export interface BeyondThePaper {
  localSearch(model: Model, order: Int32Array, words: Words): LocalSearchHandle & Loop;
  loop(parts: LoopParts): Loop | undefined;
}

/** The readable specification of the kernel, and its stand-in where Wasm SIMD is missing. */
export class TsEngine implements Engine {
  readonly name = "ts";
  readonly tally = new Tally();
  readonly slice = new Slice();
  readonly order: Int32Array;
  readonly best: Int32Array;
  readonly passedOver: Int32Array;
  readonly positions: Int32Array;
  readonly lambdas = new Float64Array(Capacity.Lambda);
  readonly localSearch?: LocalSearchHandle & Loop;
  private readonly parent: Parent;
  private readonly sampler: Sampler;
  private readonly search: Loop | null;

  constructor(
    readonly setup: EngineSetup,
    private readonly beyond?: BeyondThePaper,
  ) {
    const { size } = setup.model;
    this.order = new Int32Array(size);
    this.best = new Int32Array(setup.keepsBest ? size : 0);
    this.passedOver = new Int32Array(setup.passesOver ? size : 0);
    this.positions = new Int32Array(setup.problem === ProblemCode.LabelledHam ? size : 0);
    const [parent, noise] = [this.createParent(), setup.model.blackBox?.noise];
    this.parent = noise ? new NoisyParent(parent, this, noise, () => this.sampler.words.fraction()) : parent;
    this.sampler = new Sampler(setup);
    if (setup.algorithm === AlgorithmCode.LocalSearch)
      this.localSearch = beyond?.localSearch(setup.model, this.order, this.sampler.words);
    this.search = this.createSearch();
  }

  evaluateInFull(): number {
    return this.parent.evaluateInFull();
  }

  scoreOf(order: Int32Array): number {
    const score = settledScore(this.setup.model, order);
    return this.parent instanceof NoisyParent ? this.parent.observe(score, order) : score;
  }

  run(): Outcome {
    const { slice, tally } = this;
    if (!this.search) throw new Error("this engine only holds the order");
    if (!isAsynchronous(this.setup.model)) return this.search.run(slice, tally);
    // The solver then asks for one iteration at a time, which can be taken back if it has to wait.
    const [counts, random] = [{ ...tally }, this.sampler.save()];
    try {
      return this.search.run(slice, tally);
    } catch (error) {
      Object.assign(tally, counts);
      this.sampler.restore(random);
      throw error;
    }
  }

  useMove(turn: Turn): void {
    this.parent.useMove?.(turn);
  }

  saveRandom(): RandomState {
    return this.sampler.save();
  }

  release(): void {
    // The garbage collector takes the arrays.
  }

  private keepAside(mutant: MoveList, move: MoveName): void {
    const order = this.order.slice();
    mutant.applyTo(order, MOVES[move]);
    this.passedOver.set(atOnce(copyByPosition(order, this.positions)));
  }

  private createParent(): Parent {
    const { model, moveName: move, fastForward } = this.setup;
    if (this.setup.problem === ProblemCode.LabelledHam)
      return new LabelledHamParent(this.order, this.positions, fastForward === 1);
    if (model.code === ProblemCode.OneMax)
      return new OneMaxParent(this.order, this.setup.mutation === MutationCode.Binomial);
    if (model.code === ProblemCode.Custom) return new CustomParent(this.order, model, move);
    return new ScratchParent(this.order, model, MOVES[move]);
  }

  private createSearch(): Loop | null {
    const { setup, parent, sampler, lambdas } = this;
    // The sampler gets new words when an iteration is taken back.
    const workspace = workspaceOn({
      next: () => sampler.words.next(),
      below: (bound) => sampler.words.below(bound),
      fraction: () => sampler.words.fraction(),
    });
    const slotted =
      sampler.slotGenerator && parent instanceof LabelledHamParent && setup.size >= Slots.LeastSize
        ? new SlottedHam(parent, sampler.slotGenerator, setup.crossover !== CrossoverCode.Subsample, workspace)
        : undefined;
    const beyond = this.beyond?.loop({ engine: this, parent, sampler, workspace, slotted });
    if (beyond) return beyond;
    if (setup.algorithm === AlgorithmCode.Rls) return new OnePlusOne(parent, sampler);
    if (setup.algorithm === AlgorithmCode.Ea) return new OnePlusOne(parent, sampler, sampler.distributions(1).length);
    if (setup.algorithm !== AlgorithmCode.Ga) return this.localSearch ?? null;
    const recombiner = recombinerFor(setup, sampler, this.order, workspace);
    const keepsAside = setup.passesOver && !(parent instanceof NoisyParent);
    const onPassedOver = keepsAside ? (mutant: MoveList, move: MoveName) => this.keepAside(mutant, move) : undefined;
    return new Ga(parent, sampler, setup, lambdas, recombiner, onPassedOver, slotted);
  }
}
