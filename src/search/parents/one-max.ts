import { MOVES } from "../../spaces/moves.ts";
import type { MoveList } from "../move-list.ts";
import type { Parent } from "./parent.ts";

export class OneMaxParent implements Parent {
  constructor(
    private readonly bits: Int32Array,
    private readonly areDistinct: boolean,
  ) {}

  evaluateInFull(): number {
    return this.bits.reduce((ones, bit) => ones + bit, 0);
  }

  /** Distinct flips never meet, so nothing is applied. */
  evaluate(list: MoveList, score: number): number {
    if (!this.areDistinct) return score + this.gainStepwise(list);
    const { ends, length } = list;
    let ones = 0;
    for (let k = 0; k < length; k++) ones += this.bits[ends[2 * k]];
    return score + length - 2 * ones;
  }

  commit(list: MoveList): void {
    list.applyTo(this.bits, MOVES.flip);
  }

  private gainStepwise(list: MoveList): number {
    const { bits } = this;
    let gain = 0;
    for (let k = 0; k < list.length; k++) {
      gain += 1 - 2 * bits[list.ends[2 * k]];
      bits[list.ends[2 * k]] ^= 1;
    }
    list.undoOn(bits, MOVES.flip);
    return gain;
  }
}
