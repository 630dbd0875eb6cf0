import { AlgorithmCode, Capacity } from "../../core/codes.portable.ts";
import { log1p } from "../../core/math.portable.ts";
import { chanceAmong, chanceOfRealIteration, idleGaCost } from "./odds.portable.ts";

/** Stands for λ where the plan is a mixture. */
export const MIXED: number = 0;

/** Fast-forward's chances and costs at one number of relevant moves and one λ. They are worked out when either changes. */
export class Odds {
  logMiss: number = 0;
  chanceOfReal: number = 0;
  /** ln(1 − chanceOfReal). */
  logIdle: number = 0;
  idleCost: number = 0;
  private relevant: number = -1;
  private lambda: number = -1;
  private greatestSkipped: number = -1;
  /** Running sums of weights: of each λ of a mixture, and of each ℓ, in a real iteration. */
  private readonly lambdaSums: Floats;
  private readonly lengthSums: Floats;
  private lambdas: i32 = 0;
  /** The λ that `lengthSums` is for. */
  private summedLambda: number = -1;

  constructor(
    private readonly algorithm: AlgorithmCode,
    private readonly moveCount: number,
    private readonly practical: boolean,
    private readonly workspace: Workspace,
  ) {
    this.lambdaSums = workspace.floats(Capacity.Lambda);
    this.lengthSums = workspace.floats(Capacity.Outcomes);
  }

  /** For a mixture, entry k of the plan is the chance of λ = k + 1. */
  update(relevant: number, greatestSkipped: number, lambda: number, plan: Floats, planLength: i32): void {
    if (relevant === this.relevant && greatestSkipped === this.greatestSkipped && lambda === this.lambda) return;
    this.greatestSkipped = greatestSkipped;
    this.relevant = relevant;
    this.lambda = lambda;
    this.summedLambda = -1;
    this.logMiss = log1p(-relevant / this.moveCount);
    if (lambda === MIXED) return this.mix(plan, planLength);
    this.chanceOfReal = this.chanceAt(lambda);
    this.logIdle = log1p(-this.chanceOfReal);
    this.idleCost = this.idleCostAt(lambda);
  }

  private chanceAt(lambda: number): number {
    if (lambda > this.greatestSkipped) return 1;
    if (this.algorithm === AlgorithmCode.Rls) return this.relevant / this.moveCount;
    return chanceOfRealIteration(this.moveCount, lambda, this.logMiss, this.practical);
  }

  private idleCostAt(lambda: number): number {
    if (lambda > this.greatestSkipped || this.algorithm !== AlgorithmCode.Ga) return 1;
    return idleGaCost(this.moveCount, lambda, this.logMiss, this.practical);
  }

  /** The λ of a real iteration of a mixture. */
  drawLambda(): number {
    return this.drawIndex(this.lambdaSums, this.lambdas) + 1;
  }

  /** The ℓ of a real iteration, given the table of its distribution. Each is weighted by the chance of a relevant move. */
  drawLength(lambda: number, lowest: i32, thresholds: Ints, outcomes: i32): i32 {
    if (this.algorithm === AlgorithmCode.Rls) return 1;
    if (lambda !== this.summedLambda) this.sumLengths(lambda, lowest, thresholds, outcomes);
    return lowest + this.drawIndex(this.lengthSums, outcomes);
  }

  private drawIndex(sums: Floats, count: i32): i32 {
    const drawn: number = this.workspace.fraction() * sums[count - 1];
    let index: i32 = 0;
    while (sums[index] < drawn) index++;
    return index;
  }

  private sumLengths(lambda: number, lowest: i32, thresholds: Ints, outcomes: i32): void {
    const sums: Floats = this.lengthSums;
    const step: number = chanceAmong(Math.ceil(lambda), this.logMiss);
    let holds: number = chanceAmong(Math.ceil(lambda) * lowest, this.logMiss);
    let below: number = -1;
    let sum: number = 0;
    for (let k: i32 = 0; k < outcomes; k++) {
      const threshold: number = thresholds[k];
      sum += (threshold - below) * holds;
      sums[k] = sum;
      below = threshold;
      holds += (1 - holds) * step;
    }
    this.summedLambda = lambda;
  }

  private mix(chances: Floats, count: i32): void {
    let real: number = 0;
    let idle: number = 0;
    let cost: number = 0;
    for (let k: i32 = 0; k < count; k++) {
      const chance: number = this.chanceAt(k + 1);
      const idleWeight: number = chances[k] * (1 - chance);
      real += chances[k] * chance;
      idle += idleWeight;
      cost += idleWeight * this.idleCostAt(k + 1);
      this.lambdaSums[k] = real;
    }
    this.lambdas = count;
    this.chanceOfReal = real / (real + idle);
    this.logIdle = log1p(-this.chanceOfReal);
    this.idleCost = idle > 0 ? cost / idle : 1;
  }
}
