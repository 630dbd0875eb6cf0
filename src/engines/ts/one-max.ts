import { MOVES } from "../../problems/moves.ts";
import type { MoveList } from "./move-list.ts";
import type { Parent } from "./parent.ts";

export class OneMaxParent implements Parent {
  constructor(private readonly bits: Int32Array) {}

  adopt(): number {
    return this.bits.reduce((ones, bit) => ones + bit, 0);
  }

  /** Distinct flips never meet, so nothing is applied. */
  price({ ends, length }: MoveList, score: number): number {
    let ones = 0;
    for (let k = 0; k < length; k++) ones += this.bits[ends[2 * k]];
    return score + length - 2 * ones;
  }

  commit(list: MoveList): void {
    list.applyTo(this.bits, MOVES.flip);
  }
}
