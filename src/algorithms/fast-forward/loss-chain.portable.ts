/** Chances below this are dropped from the edges of a distribution. */
const NEGLIGIBLE: number = 1e-12;

/** A step back takes 16 random bits. */
const DRAWS: number = 65536;

/**
 * How many placed items random exchanges displace on Ham. Their ends are taken one by one, and an end adds one to the
 * loss if it hits a placed position that no earlier end has hit. Row t is the distribution of the loss after t ends.
 */
export class LossChain {
  /** By row, the least and the greatest loss that has a chance. */
  readonly least: Ints;
  readonly greatest: Ints;
  private readonly chances: Floats;
  /** Laid out like the chances: for how many of the draws the last end was no hit. */
  private readonly misses: Ints;
  private readonly width: i32;

  constructor(
    private readonly size: i32,
    mostEnds: i32,
    private readonly workspace: Workspace,
  ) {
    this.least = workspace.ints(mostEnds + 1);
    this.greatest = workspace.ints(mostEnds + 1);
    this.chances = workspace.floats((mostEnds + 1) * (mostEnds + 1));
    this.misses = workspace.ints((mostEnds + 1) * (mostEnds + 1));
    this.width = mostEnds + 1;
  }

  /** `misplaced` need not be whole. */
  build(misplaced: number, ends: i32): void {
    const chances: Floats = this.chances;
    chances[0] = 1;
    for (let end: i32 = 0; end < ends; end++) {
      // The second end of a move cannot take the position of the first, which is no hit any more.
      const taken: i32 = end & 1;
      const share: number = 1 / ((this.size - taken) as number);
      const next: i32 = (end + 1) * this.width;
      let least: i32 = this.least[end];
      let greatest: i32 = this.greatest[end] + 1;
      let hit: number = 0;
      for (let loss: i32 = least; loss <= greatest; loss++) {
        const chance: number = loss < greatest ? this.chanceOf(end, loss) : 0;
        const miss: number = chance * (misplaced + ((loss - taken) as number)) * share;
        chances[next + loss] = hit + miss;
        this.misses[next + loss] = Math.floor((DRAWS * miss) / (hit + miss) + 0.5) as i32;
        hit = chance - miss;
      }
      while (chances[next + least] < NEGLIGIBLE) least++;
      while (chances[next + greatest] < NEGLIGIBLE) greatest--;
      this.least[end + 1] = least;
      this.greatest[end + 1] = greatest;
    }
  }

  chanceOf(ends: i32, loss: i32): number {
    return this.chances[ends * this.width + loss];
  }

  /** Reads the chain backward from a loss: `hits` gets a 1 for each end of so many moves that added to it, or a 0. */
  drawHits(moves: i32, loss: i32, hits: Ints): void {
    const misses: Ints = this.misses;
    const width: i32 = this.width;
    for (let ends: i32 = 2 * moves; ends > 0; ends -= 2) {
      const word: i32 = this.workspace.word();
      // By the sign bit, since a branch would be a coin toss.
      const second: i32 = (misses[ends * width + loss] - 1 - (word >>> 16)) >>> 31;
      const first: i32 = (misses[(ends - 1) * width + loss - second] - 1 - (word & 0xffff)) >>> 31;
      hits[ends - 1] = second;
      hits[ends - 2] = first;
      loss -= first + second;
    }
  }
}
