import { AlgorithmCode, Capacity, MoveCode, MutationCode } from "../src/core/codes.portable";
import { Factors } from "../src/search/factors.portable";
import { Slice, Tally } from "../src/search/tally.portable";

@unmanaged
export class Setup {
  size: i32;
  algorithm: AlgorithmCode;
  move: MoveCode;
  /** How many items the block move takes. */
  blockLength: i32;
  mutation: MutationCode;
  practical: bool;
  fastForward: bool;
  /** m, the number of different moves. It outgrows 32 bits at n = 92,683. */
  moveCount: f64;
  /** Where the best order is kept while the parent is worse. */
  best: usize;
  /** Where the plain GA keeps the best mutant that it has passed over, or 0. */
  passedOver: usize;
  /** The numbers that describe the problem. */
  data: usize;
  dataLength: i32;
  /** The position that each label stands for, where the problem works on labels. */
  positions: usize;
}

export const tally = changetype<Tally>(memory.data(offsetof<Tally>(), 8));
export const slice = changetype<Slice>(memory.data(offsetof<Slice>(), 8));
export const factors = changetype<Factors>(memory.data(offsetof<Factors>(), 8));
export const setup = changetype<Setup>(memory.data(offsetof<Setup>(), 8));

export const PLAN = memory.data(Capacity.Lambda * 8, 8);

export function countSingleSteps(steps: i32, moves: i32): void {
  tally.iterations += steps;
  tally.evaluations += steps;
  tally.moves += moves;
}
