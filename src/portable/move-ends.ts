import { MoveCode } from "./codes.ts";

export enum End {
  /** Set in both ends of a mixed move that is a jump. Positions lie below it. */
  JumpMark = 1 << 24,
}

export function positionAt(end: i32): i32 {
  return end & (End.JumpMark - 1);
}

/** The plain move that one with this end is. */
export function plainMove(move: MoveCode, end: i32): MoveCode {
  if (move !== MoveCode.Mixed) return move;
  return end & End.JumpMark ? MoveCode.Jump : MoveCode.Exchange;
}

/** Whether the move with its ends swapped counts as another move. */
export function isDirected(move: MoveCode): boolean {
  return move === MoveCode.Jump;
}
