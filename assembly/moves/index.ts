import { MoveCode } from "../../src/core/codes.portable";
import { End, plainMove, positionAt } from "../../src/spaces/move-ends.portable";
import { setup } from "../state";
import { BlockMove } from "./block-move";
import { Exchange } from "./exchange";
import { Flip } from "./flip";
import { Jump } from "./jump";
import { firstOf, SECOND, secondOf } from "./list";
import { Reverse } from "./reverse";

/** A plain move, between two positions. */
export function applyPlain(move: MoveCode, first: i32, second: i32): void {
  if (move === MoveCode.Exchange) Exchange.apply(first, second);
  else if (move === MoveCode.Reverse) Reverse.apply(first, second);
  else if (move === MoveCode.Jump) Jump.apply(first, second);
  else if (move === MoveCode.Flip) Flip.apply(first);
  else if (move === MoveCode.BlockMove) BlockMove.apply(first, second);
  else unreachable();
}

/** A move of the run, by its ends as they are sampled. */
export function applyMove(first: i32, second: i32): void {
  applyPlain(plainMove(setup.move, first), positionAt(first), positionAt(second));
}

export function applyList(list: usize, length: i32): void {
  for (let k = 0; k < length; k++) applyMove(firstOf(list, k), secondOf(list, k));
}

/** Every move is undone by the move with its ends swapped. */
export function undoList(list: usize, length: i32): void {
  for (let k = length - 1; k >= 0; k--) applyMove(secondOf(list, k), firstOf(list, k));
}

function isExchangeOrJump(move: MoveCode): bool {
  return move === MoveCode.Exchange || move === MoveCode.Jump;
}

export function movesAreExchangesOrJumps(): bool {
  return isExchangeOrJump(plainMove(setup.move, 0)) && isExchangeOrJump(plainMove(setup.move, End.Mark));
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
    else if (move === MoveCode.Exchange) positions = Exchange.origins(positions, first, second);
    else positions = originsInMixture(positions, firstOf(at, 0), secondOf(at, 0));
  }
  return positions;
}

function originsInMixture(positions: v128, firstEnd: i32, secondEnd: i32): v128 {
  const move = plainMove(setup.move, firstEnd);
  const first = i32x4.splat(positionAt(firstEnd));
  const second = i32x4.splat(positionAt(secondEnd));
  if (move === MoveCode.Exchange) return Exchange.origins(positions, first, second);
  if (move === MoveCode.Jump) return Jump.origins(positions, first, second);
  return unreachable();
}
