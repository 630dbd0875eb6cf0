/** A row of the table of regions. A move has its first end in one range of positions, and its second in another. */
export enum Region {
  FirstStart,
  FirstCount,
  SecondStart,
  SecondCount,
  /** The pairs of ends in this region and all before it. */
  PairsSoFar,
  Width,
}

export enum RegionSampling {
  WordsPerMove = 4,
}

function fractionOf(high: i32, low: i32): number {
  return (((high >>> 6) as number) * 67108864 + ((low >>> 6) as number) + 0.5) / 4503599627370496;
}

/** Samples moves where not every pair of positions is one. O(log regions) each. */
export class RegionSampler {
  first: i32 = 0;
  second: i32 = 0;

  /** With a `scale` of 2 each position stands for two, as a mixture of moves needs. */
  constructor(
    private readonly table: Floats,
    private readonly count: i32,
    private readonly scale: number,
  ) {}

  /** Sets both ends from the words at `at`. They may come out equal, which is no move. */
  sample(words: Ints, at: i32): void {
    const table: Floats = this.table;
    const pair: number = fractionOf(words[at], words[at + 1]) * table[this.count * Region.Width - 1];
    let low: i32 = 0;
    for (let high: i32 = this.count - 1; low < high;) {
      const middle: i32 = (low + high) >> 1;
      if (pair < table[middle * Region.Width + Region.PairsSoFar]) high = middle;
      else low = middle + 1;
    }
    const row: i32 = low * Region.Width;
    const pairsBefore: number = low === 0 ? 0 : table[row - 1];
    this.first = this.endIn(
      row + Region.FirstStart,
      (pair - pairsBefore) / (table[row + Region.PairsSoFar] - pairsBefore),
    );
    this.second = this.endIn(row + Region.SecondStart, fractionOf(words[at + 2], words[at + 3]));
  }

  private endIn(range: i32, fraction: number): i32 {
    const count: number = this.scale * this.table[range + 1];
    return (this.scale * this.table[range] + Math.min(count - 1, Math.floor(fraction * count))) as i32;
  }
}
