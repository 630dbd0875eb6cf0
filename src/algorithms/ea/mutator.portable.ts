import { Capacity, MutationCode } from "../../core/codes.portable.ts";
import { exp, log } from "../../core/math.portable.ts";
import { Factors } from "../../search/kernel-settings.portable.ts";

/** Poisson's distribution passes this with a chance far below that of any draw. */
function mostOfPoisson(mean: number): i32 {
  return Math.ceil(mean + 10 * Math.sqrt(mean) + 13) as i32;
}

/** Draws what the EA's mutations other than the paper's leave to chance, but for independent moves themselves. */
export class Mutator {
  readonly scrambles: boolean;
  /** A scramble's exchanges. */
  readonly firsts: Ints;
  readonly seconds: Ints;
  private readonly positions: Ints;
  private readonly isPicked: Ints;
  /** Entry j is the sum of the weights of k = `least` up to `least` + j. */
  private readonly cumulative: Floats;
  private readonly least: i32;
  private readonly outcomes: i32;
  private readonly size: i32;
  private readonly practical: boolean;
  private readonly workspace: Workspace;

  constructor(code: MutationCode, size: i32, practical: boolean, factors: Factors, workspace: Workspace) {
    const isHeavy: boolean = code === MutationCode.PowerLaw || code === MutationCode.PowerLawScramble;
    const scrambles: boolean = code === MutationCode.Scramble || code === MutationCode.PowerLawScramble;
    const outcomes: i32 = isHeavy
      ? (Math.min(size, Capacity.Lambda as number) as i32)
      : mostOfPoisson(factors.mutationFactor);
    this.scrambles = scrambles;
    this.least = isHeavy || code === MutationCode.PoissonPlusOne ? 1 : 0;
    this.outcomes = outcomes;
    this.size = size;
    this.practical = practical;
    this.workspace = workspace;
    this.firsts = workspace.ints(outcomes);
    this.seconds = workspace.ints(outcomes);
    this.positions = workspace.ints(outcomes);
    this.isPicked = workspace.ints(scrambles ? (size >> 5) + 1 : 0);
    this.cumulative = workspace.floats(outcomes);
    this.weigh(isHeavy, factors);
  }

  /** Returns the number of moves: of those to take from the move buffer, or of a scramble's exchanges. O(k). */
  draw(): i32 {
    let length: i32 = 0;
    do {
      const count: i32 = this.drawCount();
      length = this.scrambles ? this.scramble(count) : count;
    } while (length === 0 && this.practical);
    return length;
  }

  private weigh(isHeavy: boolean, factors: Factors): void {
    let sum: number = 0;
    let weight: number = 1;
    for (let j: i32 = 0; j < this.outcomes; j++) {
      const next: number = j + 1;
      sum += isHeavy ? exp(-factors.beta * log(next)) : weight;
      weight = (weight * factors.mutationFactor) / next;
      this.cumulative[j] = sum;
    }
  }

  private drawCount(): i32 {
    const drawn: number = this.workspace.fraction() * this.cumulative[this.outcomes - 1];
    let passed: i32 = 0;
    while (drawn > this.cumulative[passed]) passed++;
    return this.least + passed;
  }

  /** Shuffles `count` uniform positions (Fisher and Yates). Only the shuffle that changes nothing has no exchanges. */
  private scramble(count: i32): i32 {
    if (count < 2 || count > this.size) return 0;
    this.pickPositions(count);
    let length: i32 = 0;
    for (let last: i32 = count - 1; last > 0; last--) {
      const other: i32 = this.workspace.below(last + 1);
      if (other === last) continue;
      this.firsts[length] = this.positions[last];
      this.seconds[length] = this.positions[other];
      length++;
    }
    return length;
  }

  /** A uniform subset, by Floyd's method. */
  private pickPositions(count: i32): void {
    const isPicked: Ints = this.isPicked;
    for (let k: i32 = 0; k < count; k++) {
      const last: i32 = this.size - count + k;
      let pick: i32 = this.workspace.below(last + 1);
      if ((isPicked[pick >> 5] & (1 << (pick & 31))) !== 0) pick = last;
      isPicked[pick >> 5] = isPicked[pick >> 5] | (1 << (pick & 31));
      this.positions[k] = pick;
    }
    for (let k: i32 = 0; k < count; k++) isPicked[this.positions[k] >> 5] = 0;
  }
}
