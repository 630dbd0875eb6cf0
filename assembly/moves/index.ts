import { MoveCode } from "../../src/portable/codes";
import { End, plainMove, positionAt } from "../../src/portable/move-ends";
import { setup } from "../state";
import { Exchange } from "./exchange";
import { Flip } from "./flip";
import { Jump } from "./jump";
import { firstOf, SECOND, secondOf } from "./list";
import { Reverse } from "./reverse";

export function applyMove(first: i32, second: i32): void {
  const move = plainMove(setup.move, first);
  first = positionAt(first);
  second = positionAt(second);
  if (move === MoveCode.Exchange) Exchange.apply(first, second);
  else if (move === MoveCode.Reverse) Reverse.apply(first, second);
  else if (move === MoveCode.Jump) Jump.apply(first, second);
  else Flip.apply(first);
}

export function applyList(list: usize, length: i32): void {
  for (let k = 0; k < length; k++) applyMove(firstOf(list, k), secondOf(list, k));
}

/** Every move is undone by the move with its ends swapped. */
export function undoList(list: usize, length: i32): void {
  for (let k = length - 1; k >= 0; k--) applyMove(secondOf(list, k), firstOf(list, k));
}

/** Where the items that a list would leave at four positions stand now. O(length), whatever n is. */
export function originsOf(positions: v128, list: usize, length: i32): v128 {
  const move = setup.move;
  for (let at = list + (length << 2); at > list;) {
    at -= 4;
    const first = v128.load32_splat(at);
    const second = v128.load32_splat(at, SECOND);
    if (move === MoveCode.Reverse) positions = Reverse.origins(positions, first, second);
    else if (move === MoveCode.Jump) positions = Jump.origins(positions, first, second);
    else if (move === MoveCode.Exchange || firstOf(at, 0) < End.JumpMark)
      positions = Exchange.origins(positions, first, second);
    else
      positions = Jump.origins(
        positions,
        i32x4.splat(positionAt(firstOf(at, 0))),
        i32x4.splat(positionAt(secondOf(at, 0))),
      );
  }
  return positions;
}
