import { MoveCode } from "../../../src/portable/codes";
import { itemAt } from "../../memory";
import { applyList } from "../../moves";
import { setup } from "../../state";
import { gainByStretch, priceStepwise } from "../stepwise";

/** Ham under any move. An item is named after the position where it belongs. See also LabelledHam. */
@final
export class Ham {
  adopt(): f64 {
    return this.scoreOfStretch(0, setup.size - 1);
  }

  price(list: usize, length: i32): f64 {
    return priceStepwise<Ham>(this, list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }

  gainOf(first: i32, second: i32): f64 {
    if (setup.move !== MoveCode.Exchange) return gainByStretch<Ham>(this, first, second);
    return exchangeGain(first, second, itemAt(first), itemAt(second));
  }

  scoreOfStretch(low: i32, high: i32): f64 {
    let placed = 0;
    for (let position = low; position <= high; position++) placed += i32(itemAt(position) === position);
    return placed;
  }
}

export function exchangeGain(first: i32, second: i32, firstItem: i32, secondItem: i32): i32 {
  return i32(secondItem === first) + i32(firstItem === second) - i32(firstItem === first) - i32(secondItem === second);
}
