import { AlgorithmCode } from "../../../portable/codes.ts";
import { log1p } from "../../../portable/math.ts";
import { chanceAmong, chanceOfRealIteration, idleGaCost } from "../../../portable/odds.ts";
import type { EngineSetup } from "../../engine.ts";
import type { Sampler } from "../sampler.ts";

/** Stands for λ where the plan is a mixture. */
export const MIXED = 0;

/** The chances and costs at one number of relevant moves and one λ. They are worked out when either changes. */
export class Odds {
  logMiss = 0;
  chanceOfReal = 0;
  /** ln(1 − chanceOfReal). */
  logIdle = 0;
  idleCost = 0;
  private relevant = -1;
  private lambda = -1;
  private lambdaSums: number[] = [];

  constructor(
    private readonly setup: EngineSetup,
    private readonly sampler: Sampler,
  ) {}

  /** For a mixture, entry k of `chances` is that of λ = k + 1. */
  update(relevant: number, lambda: number, chances: Float64Array): void {
    if (relevant === this.relevant && lambda === this.lambda) return;
    this.relevant = relevant;
    this.lambda = lambda;
    const m = this.sampler.moveCount;
    const { algorithm, practical } = this.setup;
    this.logMiss = log1p(-relevant / m);
    if (lambda === MIXED) return this.mix(chances);
    this.chanceOfReal =
      algorithm === AlgorithmCode.Rls ? relevant / m : chanceOfRealIteration(m, lambda, this.logMiss, practical);
    this.logIdle = log1p(-this.chanceOfReal);
    this.idleCost = algorithm === AlgorithmCode.Ga ? idleGaCost(m, lambda, this.logMiss, practical) : 1;
  }

  /** The λ of a real iteration. */
  drawLambda(): number {
    return this.lambda === MIXED ? this.drawIndex(this.lambdaSums) + 1 : this.lambda;
  }

  /** The ℓ of a real iteration: each is weighted by the chance that its mutants hold a relevant move. */
  drawLength(lambda: number): number {
    if (this.setup.algorithm === AlgorithmCode.Rls) return 1;
    const { lowest, thresholds } = this.sampler.laws(lambda).length;
    const step = chanceAmong(Math.ceil(lambda), this.logMiss);
    let holds = chanceAmong(Math.ceil(lambda) * lowest, this.logMiss);
    const sums: number[] = [];
    for (let k = 0, sum = 0; k < thresholds.length; k++) {
      sums.push((sum += (thresholds[k] - (k === 0 ? -1 : thresholds[k - 1])) * holds));
      holds += (1 - holds) * step;
    }
    return lowest + this.drawIndex(sums);
  }

  private drawIndex(sums: number[]): number {
    const drawn = this.sampler.words.fraction() * sums[sums.length - 1];
    return sums.findIndex((sum) => sum >= drawn);
  }

  private mix(chances: Float64Array): void {
    const { moveCount } = this.sampler;
    const { practical } = this.setup;
    let [real, idle, cost] = [0, 0, 0];
    this.lambdaSums = Array.from(chances, (weight, k) => {
      const chance = chanceOfRealIteration(moveCount, k + 1, this.logMiss, practical);
      const idleWeight = weight * (1 - chance);
      idle += idleWeight;
      cost += idleWeight * idleGaCost(moveCount, k + 1, this.logMiss, practical);
      return (real += weight * chance);
    });
    this.chanceOfReal = real;
    this.logIdle = log1p(-real);
    this.idleCost = cost / idle;
  }
}
