import { PlanKind } from "../../../core/codes.portable.ts";
import { exp, log } from "../../../core/math.portable.ts";
import type { StreamState } from "../../../core/random/generator.ts";
import { Words } from "../../../core/random/words.ts";
import type { ControlState, LambdaControl, LambdaSequence } from "./control.ts";

const BATCH = 256;

/** Entry k is the chance of λ = k + 1, in proportion to λ^−β. */
function chancesFor(beta: number, cap: number): Float64Array {
  const weights = Float64Array.from({ length: cap }, (_, k) => exp(-beta * log(k + 1)));
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** Draws λ afresh for each iteration. Draws are made a batch ahead, and none is thrown away. */
export class PowerLaw implements LambdaControl {
  private readonly cumulative: Float64Array;
  /** By the top byte of a draw, the least λ that it can give: the search then seldom takes a step. */
  private readonly guide = new Int32Array(256);
  private readonly words: Words;
  private readonly batch = new Float64Array(BATCH);
  private cursor: number;

  constructor(beta: number, cap: number, words: StreamState, upcoming: number[] = []) {
    let sum = 0;
    this.cumulative = chancesFor(beta, cap).map((chance) => {
      sum += chance;
      return sum * 2 ** 32;
    });
    this.cumulative[cap - 1] = 2 ** 32;
    for (let byte = 0, lambda = 1; byte < 256; byte++) {
      while (byte * 2 ** 24 > this.cumulative[lambda - 1]) lambda++;
      this.guide[byte] = lambda;
    }
    this.words = new Words(words);
    this.cursor = BATCH - upcoming.length;
    this.batch.set(upcoming, this.cursor);
  }

  plan(plan: LambdaSequence): void {
    if (this.cursor === BATCH) this.drawBatch();
    plan.planLength = BATCH - this.cursor;
    plan.planKind = PlanKind.Sequence;
    plan.lambdas.set(this.cursor === 0 ? this.batch : this.batch.subarray(this.cursor));
  }

  advance(iterations: number): void {
    this.cursor += iterations;
  }

  save(): ControlState {
    return { words: this.words.save(), upcoming: Array.from(this.batch.subarray(this.cursor)) };
  }

  private drawBatch(): void {
    const { batch, cumulative, guide, words } = this;
    for (let k = 0; k < BATCH; k++) {
      const word = words.next();
      let lambda = guide[word >>> 24];
      while ((word >>> 0) + 0.5 > cumulative[lambda - 1]) lambda++;
      batch[k] = lambda;
    }
    this.cursor = 0;
  }
}

/** The same distribution handed over whole, for fast-forward, which draws λ itself. */
export function powerLawMixture(beta: number, cap: number): LambdaControl {
  const chances = chancesFor(beta, cap);
  return {
    plan(plan) {
      plan.lambdas.set(chances);
      plan.planLength = cap;
      plan.planKind = PlanKind.Mixture;
    },
    advance: () => undefined,
    save: () => ({}),
  };
}
