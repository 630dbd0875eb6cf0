import { Outcome } from "../../core/codes.portable.ts";
import type { EngineSetup } from "../../search/engine.ts";
import { MoveList } from "../../search/move-list.ts";
import type { Parent } from "../../search/parents/parent.ts";
import type { Sampler } from "../../search/sampler.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { workspaceOn } from "../../search/workspace.ts";
import { Mutator } from "./mutator.portable.ts";
import { tryOffspring } from "./one-plus-one.ts";

/** The (1+1) EA under a mutation other than the paper's. A list may hold a move twice. */
export class Mutations {
  private readonly offspring = new MoveList();
  private readonly mutator: Mutator;

  constructor(
    private readonly parent: Parent,
    private readonly sampler: Sampler,
    { mutation, model, practical }: EngineSetup,
  ) {
    // The sampler gets new words when an iteration is taken back.
    const words = { below: (bound: number) => sampler.words.below(bound), fraction: () => sampler.words.fraction() };
    this.mutator = new Mutator(mutation, model.size, practical, workspaceOn(words));
  }

  run(slice: Slice, tally: Tally): Outcome {
    if (tally.evaluations >= slice.maxEvaluations) return Outcome.OutOfBudget;
    do {
      this.mutate();
      if (tryOffspring(this.parent, tally, this.offspring)) return Outcome.Improved;
    } while (slice.singleStepsLeft(tally) > 0);
    return Outcome.Paused;
  }

  private mutate(): void {
    const { mutator, offspring } = this;
    const { moveBuffer } = this.sampler;
    const length = mutator.draw();
    offspring.length = 0;
    for (let k = 0; k < length; k++) {
      if (mutator.scrambles) {
        offspring.push(mutator.firsts[k], mutator.seconds[k]);
      } else {
        const at = moveBuffer.next();
        offspring.push(moveBuffer.ends[at], moveBuffer.ends[at + 1]);
      }
    }
  }
}
