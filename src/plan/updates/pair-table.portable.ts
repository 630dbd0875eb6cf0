/**
 * A number for each pair of items, the same both ways. Dense, it is the count 0 and then the matrix. Sparse, it is the
 * count of entries, where each item's row begins (and where the last ends), their rising partners, and their numbers.
 */
export class PairTable {
  readonly entries: i32;
  readonly rows: Floats;
  readonly partners: Floats;
  readonly numbers: Floats;

  constructor(
    private readonly items: i32,
    data: Floats,
  ) {
    const entries = data[0] as i32;
    this.entries = entries;
    this.rows = data.subarray(1);
    this.partners = data.subarray(items + 2);
    this.numbers = data.subarray(entries === 0 ? 1 : items + 2 + entries);
  }

  between(first: i32, second: i32): number {
    if (this.entries === 0) return this.numbers[first * this.items + second];
    let low = this.rows[first] as i32;
    let high = this.rows[first + 1] as i32;
    while (low < high) {
      const middle = (low + high) >> 1;
      const partner = this.partners[middle] as i32;
      if (partner === second) return this.numbers[middle];
      if (partner < second) low = middle + 1;
      else high = middle;
    }
    return 0;
  }
}
