import { AlgorithmCode, Capacity } from "../../src/portable/codes";
import { log1p } from "../../src/portable/math";
import { chanceAmong, chanceOfRealIteration, idleGaCost } from "../../src/portable/odds";
import { lawOfLength } from "../algorithms/ga";
import { floatAt, intAt, setFloat } from "../memory";
import { MOST_OUTCOMES } from "../random/binomial";
import { Words } from "../random/words";
import { PLAN, setup, slice } from "../state";

/** Running sums of weights: of each λ of a mixture, and of each ℓ, in a real iteration. */
const LAMBDA_SUMS = memory.data(Capacity.Lambda * 8, 8);
const LENGTH_SUMS = memory.data(MOST_OUTCOMES * 8, 8);

/** Stands for λ where the plan is a mixture. */
export const MIXED: f64 = 0;

function drawIndex(sums: usize, count: i32): i32 {
  const drawn = Words.fraction() * floatAt(sums, count - 1);
  let index = 0;
  while (floatAt(sums, index) < drawn) index++;
  return index;
}

/** The chances and costs at one number of relevant moves and one λ. They are worked out when either changes. */
@final
export class Odds {
  logMiss: f64 = 0;
  chanceOfReal: f64 = 0;
  /** ln(1 − chanceOfReal). */
  logIdle: f64 = 0;
  idleCost: f64 = 0;
  private relevant: f64 = -1;
  private lambda: f64 = -1;
  /** The λ that LENGTH_SUMS is for, and the range of ℓ that it covers. */
  private summedLambda: f64 = -1;
  private shortest: i32 = 0;
  private lengths: i32 = 0;

  update(relevant: f64, lambda: f64): void {
    if (relevant === this.relevant && lambda === this.lambda) return;
    this.relevant = relevant;
    this.lambda = lambda;
    this.summedLambda = -1;
    const m = setup.moveCount;
    const algorithm = setup.algorithm;
    this.logMiss = log1p(-relevant / m);
    if (lambda === MIXED) return this.mix();
    this.chanceOfReal =
      algorithm === AlgorithmCode.Rls ? relevant / m : chanceOfRealIteration(m, lambda, this.logMiss, setup.practical);
    this.logIdle = log1p(-this.chanceOfReal);
    this.idleCost = algorithm === AlgorithmCode.Ga ? idleGaCost(m, lambda, this.logMiss, setup.practical) : 1;
  }

  /** The λ of a real iteration. */
  drawLambda(): f64 {
    return this.lambda === MIXED ? drawIndex(LAMBDA_SUMS, <i32>slice.planLength) + 1 : this.lambda;
  }

  /** The ℓ of a real iteration: each is weighted by the chance that its mutants hold a relevant move. */
  drawLength(lambda: f64): i32 {
    if (setup.algorithm === AlgorithmCode.Rls) return 1;
    if (lambda !== this.summedLambda) this.sumLengths(lambda);
    return this.shortest + drawIndex(LENGTH_SUMS, this.lengths);
  }

  private sumLengths(lambda: f64): void {
    const law = lawOfLength(lambda);
    this.shortest = law.lowest;
    this.lengths = law.outcomes;
    this.summedLambda = lambda;
    const step = chanceAmong(ceil(lambda), this.logMiss);
    let holds = chanceAmong(ceil(lambda) * law.lowest, this.logMiss);
    let below: f64 = -1;
    let sum: f64 = 0;
    for (let k = 0; k < law.outcomes; k++) {
      const threshold = <f64>intAt(law.thresholds, k);
      setFloat(LENGTH_SUMS, k, (sum += (threshold - below) * holds));
      below = threshold;
      holds += (1 - holds) * step;
    }
  }

  private mix(): void {
    let real: f64 = 0;
    let idle: f64 = 0;
    let cost: f64 = 0;
    for (let k = 0; k < slice.planLength; k++) {
      const chance = chanceOfRealIteration(setup.moveCount, k + 1, this.logMiss, setup.practical);
      const idleWeight = floatAt(PLAN, k) * (1 - chance);
      setFloat(LAMBDA_SUMS, k, (real += floatAt(PLAN, k) * chance));
      idle += idleWeight;
      cost += idleWeight * idleGaCost(setup.moveCount, k + 1, this.logMiss, setup.practical);
    }
    this.chanceOfReal = real;
    this.logIdle = log1p(-real);
    this.idleCost = cost / idle;
  }
}
