import { Capacity } from "../core/codes.portable.ts";

/** The numeric options that the hot loop reads, under their own names. At 1 the GA's factors leave the paper's. */
export class Factors {
  mutationFactor: number = 1;
  crossoverFactor: number = 1;
  offspringFactor: number = 1;
  beta: number = 1.5;

  /** p, the chance of each of the m moves to be in a mutant. Lists have room for a mean length of the greatest λ. */
  mutationChance(lambda: number, moveCount: number): number {
    return Math.min(1, Math.min(this.mutationFactor * lambda, Capacity.Lambda as number) / moveCount);
  }

  /** c, the chance of each move of the best mutant to be in an offspring. */
  crossoverChance(lambda: number): number {
    return Math.min(1, this.crossoverFactor / lambda);
  }

  offspringCount(lambda: number): number {
    // 1.1 · 50 comes out a little above 55.
    return Math.ceil(this.offspringFactor === 1 ? lambda : this.offspringFactor * lambda * 0.999999999999);
  }

  /** The most evaluations that an iteration can take. */
  greatestCost(lambda: number): number {
    return Math.ceil(lambda) + this.offspringCount(lambda);
  }
}

/** What the host tells an engine before a run. Each is a double, as in tally.portable.ts; a truth value is 0 or 1. */
export class KernelSettings extends Factors {
  size: number = 0;
  /** A compiled function's pinned items, which lie outside the order. Their positions and items end the data. */
  pins: number = 0;
  /** −1 unless the order stands for bits with so many ones. */
  ones: number = -1;
  /** The rows of the table of regions; 0 where any two positions make a move. */
  regions: number = 0;
  /** How many numbers describe the problem. */
  dataLength: number = 0;
  /** A ProblemCode, an AlgorithmCode, a MoveCode, a MutationCode and a CrossoverCode. */
  problem: number = 0;
  algorithm: number = 0;
  move: number = 0;
  mutation: number = 0;
  crossover: number = 0;
  moveCount: number = 0;
  practical: number = 0;
  fastForward: number = 0;
  /** Whether the parent can become worse, so that the best order needs a place of its own. */
  keepsBest: number = 0;
  /** The plain GA selects among the offspring alone, so a better mutant would be lost. Fast-forward makes few mutants. */
  passesOver: number = 0;
}
