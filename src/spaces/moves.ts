import { MoveCode } from "../core/codes.portable.ts";
import { End, positionAt } from "./move-ends.portable.ts";

export type MoveName = "exchange" | "reverse" | "jump" | "flip" | "mixed" | "learned";

type Items = Int32Array | number[];

/** A move changes no position outside its two ends, and the move with its ends swapped undoes it. */
export interface Move {
  readonly code: MoveCode;
  /** For the command's help, where the name does not say it. */
  readonly gloss?: string;
  /** m: how many different moves there are on `size` positions. */
  count(size: number): number;
  apply(order: Items, first: number, second: number): void;
}

export function exchange(order: Items, first: number, second: number): void {
  const item = order[first];
  order[first] = order[second];
  order[second] = item;
}

function reverse(order: Items, first: number, second: number): void {
  let high = Math.max(first, second);
  for (let low = Math.min(first, second); low < high; low++, high--) exchange(order, low, high);
}

function jump(order: Items, from: number, to: number): void {
  const item = order[from];
  const step = from < to ? 1 : -1;
  for (let gap = from; gap !== to; gap += step) order[gap] = order[gap + step];
  order[to] = item;
}

function mixed(order: Items, first: number, second: number): void {
  (first & End.Mark ? jump : exchange)(order, positionAt(first), positionAt(second));
}

function flip(bits: Items, position: number): void {
  bits[position] ^= 1;
}

const pairs = (size: number): number => (size * (size - 1)) / 2;

export const MOVES: Readonly<Record<MoveName, Move>> = {
  exchange: { code: MoveCode.Exchange, count: pairs, apply: exchange },
  reverse: { code: MoveCode.Reverse, count: pairs, apply: reverse },
  jump: { code: MoveCode.Jump, count: (size) => 2 * pairs(size), apply: jump },
  flip: { code: MoveCode.Flip, count: (size) => size, apply: flip },
  mixed: { code: MoveCode.Mixed, gloss: "an exchange or a jump", count: (size) => 3 * pairs(size), apply: mixed },
  // Its ends are sampled as a jump's, and algorithms/anneal/move-learner.ts says what is done with them.
  learned: {
    code: MoveCode.Jump,
    gloss: "for annealing your own function",
    count: (size) => 2 * pairs(size),
    apply: jump,
  },
};

export const MOVE_NAMES = Object.keys(MOVES) as MoveName[];

/** Those for which a user's function may have an incremental form. */
export const DELTA_MOVES = ["exchange", "reverse", "jump", "flip"] as const;

/** The block move is only among the learned moves. */
export type TurnName = MoveName | "block";

/** A move that takes the place of the run's for a while: a learned one, or the exchanges of a crossover. */
export interface Turn {
  readonly name: TurnName;
  readonly move: Move;
  readonly blockLength: number;
}

export function turnOf(name: MoveName): Turn {
  return { name, move: MOVES[name], blockLength: 1 };
}

/** Takes `blockLength` items from one end of a span to its other end. O(distance). */
export function blockTurn(blockLength: number): Turn {
  const apply = (order: Items, from: number, to: number): void => {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    const length = Math.min(blockLength, high - low);
    const cut = from < to ? low + length : high + 1 - length;
    reverse(order, low, cut - 1);
    reverse(order, cut, high);
    reverse(order, low, high);
  };
  return { name: "block", move: { ...MOVES.learned, code: MoveCode.BlockMove, apply }, blockLength };
}
