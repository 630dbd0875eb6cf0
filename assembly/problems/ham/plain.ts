import { MoveCode } from "../../../src/core/codes.portable";
import { itemAt, ORDER, setItem } from "../../memory";
import { applyList } from "../../moves";
import { Exchange } from "../../moves/exchange";
import { firstOf, secondOf } from "../../moves/list";
import { setup } from "../../state";
import { sumOfLanes } from "../lanes";
import { evaluateStepwise, gainBySegment } from "../stepwise";

/** In memory, since V8 would build a constant vector anew in each turn of a loop. */
const FOURS = memory.data<i32>([4, 4, 4, 4], 16);

/** Ham under any move. An item is named after the position where it belongs. See also LabelledHam. */
@final
export class Ham {
  evaluateInFull(): f64 {
    return this.scoreOfSegment(0, setup.size - 1);
  }

  evaluate(list: usize, length: i32): f64 {
    return evaluateStepwise<Ham>(this, list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }

  gainOf(move: MoveCode, first: i32, second: i32): f64 {
    if (move !== MoveCode.Exchange) return gainBySegment<Ham>(this, move, first, second);
    return exchangeGain(first, second, itemAt(first), itemAt(second));
  }

  scoreOfSegment(low: i32, high: i32): f64 {
    let placed = 0;
    for (let position = low; position <= high; position++) placed += i32(itemAt(position) === position);
    return placed;
  }
}

export function exchangeGain(first: i32, second: i32, firstItem: i32, secondItem: i32): i32 {
  return i32(secondItem === first) + i32(firstItem === second) - i32(firstItem === first) - i32(secondItem === second);
}

/** Applies all exchanges but the last, and undoes them. O(length). */
export function gainOfExchanges(list: usize, length: i32): i32 {
  let gain = 0;
  let at = list;
  for (const last = list + (length << 2) - 4; at <= last; at += 4) {
    const first = firstOf(at, 0);
    const second = secondOf(at, 0);
    const firstItem = itemAt(first);
    const secondItem = itemAt(second);
    gain += exchangeGain(first, second, firstItem, secondItem);
    if (at === last) break;
    setItem(first, secondItem);
    setItem(second, firstItem);
  }
  for (; at > list; at -= 4) Exchange.apply(firstOf(at, -1), secondOf(at, -1));
  return gain;
}

/** The score after a list of exchanges, which it applies to a copy of the order. O(n + length), mostly in vectors. */
export function placedAfter(list: usize, length: i32, copy: usize): i32 {
  const end = copy + (setup.size << 2);
  memory.copy(copy, ORDER, end - copy);
  v128.store(end, i32x4.splat(-1));
  for (let at = list, last = list + (length << 2); at < last; at += 4) {
    const first = copy + (firstOf(at, 0) << 2);
    const second = copy + (secondOf(at, 0) << 2);
    const item = load<i32>(first);
    store<i32>(first, load<i32>(second));
    store<i32>(second, item);
  }
  let positions = i32x4(0, 1, 2, 3);
  let sums = i32x4.splat(0);
  const step = v128.load(FOURS);
  for (let at = copy; at < end; at += 16) {
    sums = i32x4.sub(sums, i32x4.eq(v128.load(at), positions));
    positions = i32x4.add(positions, step);
  }
  return sumOfLanes<i32>(sums);
}
