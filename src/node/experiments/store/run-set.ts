export const MOST_RUNS = 100_000_000;

/** Which runs of which cells are done, at a bit for each. */
export class RunSet {
  private readonly cells = new Map<string, Uint8Array>();

  has(cell: string, run: number): boolean {
    return (((this.cells.get(cell)?.[run >> 3] ?? 0) >> (run & 7)) & 1) === 1;
  }

  /** Adds all of the runs, or none if any is there already. Returns whether it did. */
  addNew(cell: string, runs: readonly number[]): boolean {
    if (runs.some((run) => this.has(cell, run))) return false;
    for (const run of runs) {
      let bits = this.cells.get(cell) ?? new Uint8Array(0);
      if (run >> 3 >= bits.length) {
        const grown = new Uint8Array(2 * (run >> 3) + 16);
        grown.set(bits);
        bits = grown;
        this.cells.set(cell, bits);
      }
      bits[run >> 3] |= 1 << (run & 7);
    }
    return true;
  }

  copy(): RunSet {
    const copy = new RunSet();
    for (const [cell, bits] of this.cells) copy.cells.set(cell, bits.slice());
    return copy;
  }

  /** How many runs it holds, and how many it lacks below the highest of each cell. */
  count(): { held: number; gaps: number } {
    let held = 0;
    let spanned = 0;
    for (const [cell, bits] of this.cells) {
      let highest = 0;
      for (let run = 1; run < 8 * bits.length; run++) {
        if (!this.has(cell, run)) continue;
        held++;
        highest = run;
      }
      spanned += highest;
    }
    return { held, gaps: spanned - held };
  }
}

export function isRunNumber(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 1 && (value as number) <= MOST_RUNS;
}
