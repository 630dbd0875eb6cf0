import { itemAt } from "../memory";
import { applyList } from "../moves";
import { firstOf } from "../moves/list";
import { setup, tally } from "../state";

@final
export class OneMax {
  adopt(): f64 {
    let ones = 0;
    for (let position = 0; position < setup.size; position++) ones += itemAt(position);
    return ones;
  }

  /** Distinct flips never meet, so nothing is applied. */
  @inline price(list: usize, length: i32): f64 {
    let ones = 0;
    for (let k = 0; k < length; k++) ones += itemAt(firstOf(list, k));
    return tally.score + (length - 2 * ones);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }
}
