import { MoveCode } from "../core/codes.portable.ts";

export enum End {
  /** Set in both ends of a mixture's move that is of its second kind. Positions lie below it. */
  Mark = 1 << 24,
}

export function positionAt(end: i32): i32 {
  return end & (End.Mark - 1);
}

/** The plain move that one with this end is. Only here is it said what a mixture is made of. */
export function plainMove(move: MoveCode, end: i32): MoveCode {
  if (move === MoveCode.Mixed) return end & End.Mark ? MoveCode.Jump : MoveCode.Exchange;
  return move;
}

export function isMixture(move: MoveCode): boolean {
  return plainMove(move, 0) !== move;
}

/** Whether the move with its ends swapped counts as another move. */
export function isDirected(move: MoveCode): boolean {
  return move === MoveCode.Jump;
}

/** Turns the second end of a uniform move into one within `span` of the first. `span` is at most half the size. */
export function endWithin(first: i32, second: i32, span: i32, size: i32): i32 {
  const distance: i32 = 1 + ((second >> 1) % span);
  const step: i32 = distance - 2 * distance * (second & 1);
  return first + step >= 0 && first + step < size ? first + step : first - step;
}
