import { Factors } from "./factors.portable.ts";

/** What the host tells a kernel before a run. Each is a double, as in tally.portable.ts; a truth value is 0 or 1. */
export class KernelSettings extends Factors {
  size: number = 0;
  /** How many numbers describe the problem. */
  dataLength: number = 0;
  /** A ProblemCode, an AlgorithmCode, a MoveCode and a MutationCode. */
  problem: number = 0;
  algorithm: number = 0;
  move: number = 0;
  mutation: number = 0;
  moveCount: number = 0;
  practical: number = 0;
  fastForward: number = 0;
  keepsBest: number = 0;
  passesOver: number = 0;
}
