import { log1p } from "../../core/math.portable.ts";
import { LossChain } from "./loss-chain.portable.ts";
import { Endgame } from "./odds.portable.ts";

export enum Skipping {
  /** With fewer mutants, too few iterations are lost for the tables to pay. */
  LeastMutants = 4,
  /** The tables grow with the square of it. */
  MostMutants = 160,
  /** A mutant seldom has more relevant moves. */
  MostRelevant = 3,
  /** The tables leave out that undoing a 2-cycle gains two, so there must be so many misplaced items for each. */
  MisplacedPerTwoCycle = 1024,
}

/** No mutant of an iteration with so many mutants is longer, but for a chance below 1e-9. */
export function longestMutant(mutants: number): i32 {
  return Math.floor(mutants + 6 * Math.sqrt(mutants) + 8) as i32;
}

/** Beyond √n, moves overlap too often for a mutant's gain to be its relevant moves less its loss. */
export function mostMutants(size: i32): number {
  return Math.min(Skipping.MostMutants as number, Math.sqrt(size as number));
}

/**
 * The chance that a given candidate is the best of `count`, with ties broken uniformly, if each rival is below it with
 * one chance and at most equal with another. That is (atMost^count − below^count) / (count · (atMost − below)), here
 * by doubling, which loses no digits where the two are close.
 */
export function chanceToWin(below: number, atMost: number, count: i32): number {
  let bit: i32 = 1;
  while (2 * bit <= count) bit *= 2;
  let sum: number = 1;
  let belowPower: number = below;
  let atMostPower: number = atMost;
  for (bit >>= 1; bit > 0; bit >>= 1) {
    sum *= atMostPower + belowPower;
    belowPower *= belowPower;
    atMostPower *= atMostPower;
    if ((count & bit) === 0) continue;
    sum = atMost * sum + belowPower;
    belowPower *= below;
    atMostPower *= atMost;
  }
  return sum / (count as number);
}

/** The middle of the range of distances that share their tables. It spans up to a sixteenth of the way to 0 or n. */
function typicalDistance(misplaced: i32, size: i32): number {
  const way: i32 = 2 * misplaced <= size ? misplaced : size - misplaced;
  let span: i32 = 1;
  while (32 * span <= way) span *= 2;
  const middle: number = ((way & -span) as number) + ((span - 1) as number) / 2;
  return way === misplaced ? middle : (size as number) - middle;
}

/**
 * The chance that the best mutant of a GA iteration holds a relevant move, and the distribution of that mutant.
 * A mutant's gain is taken to be its relevant moves less the loss of its other moves.
 */
export class WinnerOdds {
  /** ln(1 − that chance), and the mean evaluations of the other iterations. */
  logIdle: number = 0;
  idleCost: number = 0;
  /** The winner that was drawn last. */
  length: i32 = 0;
  relevant: i32 = 0;
  loss: i32 = 0;
  readonly chain: LossChain;

  private distance: number = -1;
  private mutants: number = -1;
  private lambda: number = -1;
  /** A row for each ℓ: the chance to win with each gain, and the chance of each number of relevant moves. */
  private readonly wins: Floats;
  private readonly relevantChances: Floats;
  private readonly width: i32;
  /** By ℓ: the chance that a given mutant holds a relevant move and wins, and the running sum of that times L·P(ℓ). */
  private readonly winnerChances: Floats;
  private readonly lengthSums: Floats;
  private longest: i32 = 0;
  /** The mean cost of an iteration, and the part of it that the winners' iterations make up. */
  private meanCost: number = 0;
  private winnersCost: number = 0;

  constructor(
    private readonly size: i32,
    private readonly moveCount: number,
    private readonly practical: boolean,
    private readonly workspace: Workspace,
  ) {
    const longest: i32 = longestMutant(Math.ceil(mostMutants(size)));
    const width: i32 = 2 * longest + Skipping.MostRelevant + 1;
    this.width = width;
    this.chain = new LossChain(size, 2 * longest, workspace);
    this.wins = workspace.floats((longest + 1) * width);
    this.relevantChances = workspace.floats((longest + 1) * (Skipping.MostRelevant + 1));
    this.winnerChances = workspace.floats(longest + 1);
    this.lengthSums = workspace.floats(longest + 1);
  }

  /** Near either end of a run the tables would change with every step. */
  appliesTo(misplaced: i32, twoCycles: i32, lambda: number): boolean {
    if ((twoCycles as number) * (Skipping.MisplacedPerTwoCycle as number) > (misplaced as number)) return false;
    const isMidway: boolean = misplaced > Endgame.Misplaced && this.size - misplaced > Endgame.Misplaced;
    return isMidway && Math.ceil(lambda) >= Skipping.LeastMutants && lambda <= mostMutants(this.size);
  }

  update(misplaced: i32, relevantMoves: number, lambda: number): void {
    const distance: number = typicalDistance(misplaced, this.size);
    if (distance !== this.distance || Math.ceil(lambda) !== this.mutants) this.tabulate(distance, Math.ceil(lambda));
    if (lambda !== this.lambda) this.weighLengths(lambda);
    const scale: number = relevantMoves / distance;
    const chance: number = scale * this.lengthSums[this.longest];
    this.logIdle = log1p(-chance);
    this.idleCost = (this.meanCost - scale * this.winnersCost) / (1 - chance);
  }

  /** Sets `length`, `relevant` and `loss`. */
  drawWinner(): void {
    const drawn: number = this.workspace.fraction() * this.lengthSums[this.longest];
    let length: i32 = 1;
    while (this.lengthSums[length] < drawn) length++;
    this.length = length;
    this.sumWinners(length, this.workspace.fraction() * this.winnerChances[length]);
  }

  /** For a mutant of `length` moves. */
  chanceToWinWith(length: i32, gain: i32): number {
    return gain < -this.chain.greatest[2 * length] ? 0 : this.wins[this.indexOf(length, gain)];
  }

  private indexOf(length: i32, gain: i32): i32 {
    return length * this.width + 2 * length + gain;
  }

  private tabulate(distance: number, mutants: number): void {
    this.distance = distance;
    this.mutants = mutants;
    this.lambda = -1;
    this.longest = longestMutant(mutants);
    this.chain.build(distance, 2 * this.longest);
    for (let length: i32 = 1; length <= this.longest; length++) {
      this.tabulateRelevant(length, distance / this.moveCount);
      this.tabulateWins(length);
      this.winnerChances[length] = this.sumWinners(length, Infinity);
    }
  }

  /** Binomial, cut off at `MostRelevant`. */
  private tabulateRelevant(length: i32, share: number): void {
    const row: Floats = this.relevantChances.subarray(length * (Skipping.MostRelevant + 1));
    const most: i32 = mostRelevantAmong(length);
    let weight: number = 1;
    let total: number = 0;
    for (let relevant: i32 = 0; relevant <= most; relevant++) {
      row[relevant] = weight;
      total += weight;
      weight *= (((length - relevant) as number) * share) / (((relevant + 1) as number) * (1 - share));
    }
    for (let relevant: i32 = 0; relevant <= most; relevant++) row[relevant] = row[relevant] / total;
  }

  /** Sums up the distribution of a rival's gain, and then turns it into the chances to win. */
  private tabulateWins(length: i32): void {
    const chain = this.chain;
    const wins: Floats = this.wins;
    const most: i32 = mostRelevantAmong(length);
    const zero: i32 = this.indexOf(length, 0);
    const lowest: i32 = zero - chain.greatest[2 * length];
    const highest: i32 = zero + most - chain.least[2 * (length - most)];
    wins.fill(0, lowest, highest + 1);
    for (let relevant: i32 = 0; relevant <= most; relevant++) {
      const ends: i32 = 2 * (length - relevant);
      const chance: number = this.relevantChances[length * (Skipping.MostRelevant + 1) + relevant];
      // A relevant move is spoilt if an earlier one takes its item away, or a later one touches its target.
      const spoilt: number = ((2 * relevant * (length - 1)) as number) / (this.size as number);
      for (let loss: i32 = chain.least[ends]; loss <= chain.greatest[ends]; loss++) {
        const at: i32 = zero + relevant - loss;
        const share: number = chance * chain.chanceOf(ends, loss);
        wins[at] = wins[at] + share * (1 - spoilt);
        if (relevant > 0) wins[at - 1] = wins[at - 1] + share * spoilt;
      }
    }
    let below: number = 0;
    for (let at: i32 = lowest; at <= highest; at++) {
      const atMost: number = below + wins[at];
      wins[at] = chanceToWin(below, atMost, this.mutants as i32);
      below = atMost;
    }
  }

  /** Sums the chances of the winners of one length until `bound` is reached, and leaves the last in the fields. */
  private sumWinners(length: i32, bound: number): number {
    const chain = this.chain;
    const zero: i32 = this.indexOf(length, 0);
    let sum: number = 0;
    for (let relevant: i32 = 1; relevant <= mostRelevantAmong(length); relevant++) {
      const ends: i32 = 2 * (length - relevant);
      const chance: number = this.relevantChances[length * (Skipping.MostRelevant + 1) + relevant];
      for (let loss: i32 = chain.least[ends]; loss <= chain.greatest[ends]; loss++) {
        sum += chance * chain.chanceOf(ends, loss) * this.wins[zero + relevant - loss];
        if (sum < bound) continue;
        this.relevant = relevant;
        this.loss = loss;
        return sum;
      }
    }
    return sum;
  }

  private weighLengths(lambda: number): void {
    const odds: number = lambda / (this.moveCount - lambda);
    const taking: number = 1 / lambda;
    let weight: number = 1;
    let total: number = this.practical ? 0 : 1;
    let cost: number = 2 * this.mutants * total;
    let winners: number = 0;
    let winnersCost: number = 0;
    let takesAll: number = 1;
    let takesAny: number = 0;
    for (let length: i32 = 1; length <= this.longest; length++) {
      weight *= (odds * (this.moveCount - ((length - 1) as number))) / (length as number);
      takesAll = takesAll < 1e-20 ? 0 : takesAll * taking;
      takesAny += (1 - takesAny) * taking;
      // In the practical variant an offspring that takes all ℓ moves goes uncounted.
      const evaluations: number = this.mutants * (this.practical ? 2 - takesAll / takesAny : 2);
      const winning: number = weight * this.mutants * this.winnerChances[length];
      total += weight;
      cost += weight * evaluations;
      winners += winning;
      winnersCost += winning * evaluations;
      this.lengthSums[length] = winners;
    }
    for (let length: i32 = 1; length <= this.longest; length++)
      this.lengthSums[length] = this.lengthSums[length] / total;
    this.meanCost = cost / total;
    this.winnersCost = winnersCost / total;
    this.lambda = lambda;
  }
}

function mostRelevantAmong(length: i32): i32 {
  return length < Skipping.MostRelevant ? length : Skipping.MostRelevant;
}
