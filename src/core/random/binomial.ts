import type { Words } from "./words.ts";

/** Outcomes this much rarer than the mode are far below the 2^-31 that a table resolves. */
const NEGLIGIBLE = 1e-12;

/** Binomial(trials, chance), or the same conditioned on being positive. It needs neither exp nor log. */
export class Binomial {
  readonly lowest: number;
  /** Entry k is the greatest 31-bit draw that gives lowest + k or less. */
  readonly thresholds: Int32Array;

  constructor(trials: number, chance: number, positive: boolean) {
    const certain = chance >= 1 || trials === 0;
    const { lowest, weights } = certain ? { lowest: trials, weights: [1] } : weigh(trials, chance, positive ? 1 : 0);
    const total = weights.reduce((sum, weight) => sum + weight, 0);
    let sum = 0;
    this.lowest = lowest | 0;
    this.thresholds = new Int32Array(
      weights.map((weight) => {
        sum += weight;
        return Math.floor((sum / total) * 2 ** 31 + 0.5) - 1;
      }),
    );
  }

  /** For an outcome that is not below the lowest. One that is rarer than 2^-32 is never drawn. */
  canGive(outcome: number): boolean {
    const index = outcome - this.lowest;
    return index === 0 || (index < this.thresholds.length && this.thresholds[index - 1] < 2 ** 31 - 1);
  }

  draw(words: Words): number {
    const drawn = words.next() >>> 1;
    let passed = 0;
    while (drawn > this.thresholds[passed]) passed++;
    return this.lowest + passed;
  }
}

/** Weights relative to the mode's, by the ratio of neighbouring terms. */
function weigh(trials: number, chance: number, floor: number): { lowest: number; weights: number[] } {
  const odds = chance / (1 - chance);
  const mode = (trials + 1) * chance;
  let lowest = Math.max(floor, Math.floor(mode));
  let weight = 1;
  for (; lowest > floor && weight > NEGLIGIBLE; lowest--) weight *= lowest / ((trials - lowest + 1) * odds);
  const weights: number[] = [];
  for (let k = lowest; k <= trials && (k <= mode || weight > NEGLIGIBLE); k++) {
    weights.push(weight);
    weight *= ((trials - k) * odds) / (k + 1);
  }
  return { lowest, weights };
}
