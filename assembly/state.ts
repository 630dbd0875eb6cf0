import { AlgorithmCode, Capacity, MoveCode, MutationCode } from "../src/core/codes.portable";
import { KernelSettings } from "../src/search/kernel-settings.portable";
import { Slice, Tally } from "../src/search/tally.portable";

/** The settings that the hot loop reads, in its own types, and where the arrays of the run lie. */
@unmanaged
export class Setup {
  size: i32;
  /** The same with the pinned items of a compiled function. */
  wholeSize: i32;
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
  /** The table of regions. */
  regions: usize;
  /** The position that each label stands for, where the problem works on labels. */
  positions: usize;
}

/** What the host shares with the kernel: the counts, the request and the settings. */
export const SHARED = memory.data(offsetof<Tally>() + offsetof<Slice>() + offsetof<KernelSettings>(), 8);
export const tally = changetype<Tally>(SHARED);
export const slice = changetype<Slice>(SHARED + offsetof<Tally>());
export const settings = changetype<KernelSettings>(SHARED + offsetof<Tally>() + offsetof<Slice>());
export const setup = changetype<Setup>(memory.data(offsetof<Setup>(), 8));

export const PLAN = memory.data(Capacity.Lambda * 8, 8);
