// Builds and reads the tables of updates/pair-table.portable.ts, for `affinity` and `apart`.
import { sumOf, type Table } from "../data.ts";
import { PairTable } from "../updates/pair-table.portable.ts";

const isWorthSparing = (items: number, entries: number): boolean => items > 256 && 16 * entries < items * items;

function sparse(rows: readonly Map<number, number>[]): Float64Array {
  // With no entry it would pass for dense.
  const entries = Math.max(
    1,
    sumOf(rows, ({ size }) => size),
  );
  const numbers = new Float64Array(2 + rows.length + 2 * entries);
  numbers[0] = entries;
  let count = 0;
  rows.forEach((row, item) => {
    for (const [partner, number] of [...row].sort((a, b) => a[0] - b[0])) {
      numbers[2 + rows.length + count] = partner;
      numbers[2 + rows.length + entries + count++] = number;
    }
    numbers[2 + item] = count;
  });
  return numbers;
}

/** Gathers the numbers of pairs: in maps while they are few, and then in a matrix. */
export class PairBuilder {
  private rows: Map<number, number>[];
  private entries = 0;
  private dense: Float64Array | undefined;

  constructor(private readonly items: number) {
    this.rows = Array.from({ length: items }, () => new Map<number, number>());
  }

  add(first: number, second: number, number: number): void {
    if (number === 0) return;
    this.entries += 2;
    if (!isWorthSparing(this.items, this.entries)) this.dense ??= this.matrix();
    this.addOneWay(first, second, number);
    this.addOneWay(second, first, number);
  }

  finish(): Float64Array {
    return this.dense ?? sparse(this.rows);
  }

  private addOneWay(from: number, to: number, number: number): void {
    if (this.dense) this.dense[1 + from * this.items + to] += number;
    else this.rows[from].set(to, (this.rows[from].get(to) ?? 0) + number);
  }

  private matrix(): Float64Array {
    const matrix = new Float64Array(1 + this.items * this.items);
    for (const [from, row] of this.rows.entries())
      for (const [to, number] of row) matrix[1 + from * this.items + to] = number;
    this.rows = [];
    return matrix;
  }
}

/** Visits each pair of members whose number is not 0. */
export function visitPairs(
  { numbers }: Table,
  items: number,
  members: readonly number[],
  visit: (first: number, second: number, number: number) => void,
): void {
  const pairs = new PairTable(items, numbers);
  for (let a = 0; a < members.length; a++) {
    for (let b = 0; b < a; b++) {
      const number = pairs.between(members[b], members[a]);
      if (number !== 0) visit(members[b], members[a], number);
    }
  }
}
