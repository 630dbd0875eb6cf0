import { MoveCode, MutationCode } from "../../src/core/codes.portable";
import { itemAt } from "../memory";
import { applyList } from "../moves";
import { firstOf } from "../moves/list";
import { setup, tally } from "../state";
import { evaluateStepwise } from "./stepwise";

@final
export class OneMax {
  evaluateInFull(): f64 {
    let ones = 0;
    for (let position = 0; position < setup.size; position++) ones += itemAt(position);
    return ones;
  }

  /** Distinct flips never meet, so nothing is applied. */
  @inline evaluate(list: usize, length: i32): f64 {
    if (setup.mutation !== MutationCode.Binomial) return evaluateStepwise<OneMax>(this, list, length);
    let ones = 0;
    for (let k = 0; k < length; k++) ones += itemAt(firstOf(list, k));
    return tally.score + (length - 2 * ones);
  }

  gainOf(_move: MoveCode, position: i32, _again: i32): f64 {
    return 1 - 2 * itemAt(position);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }
}
