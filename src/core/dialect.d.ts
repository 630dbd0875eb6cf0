// The names that let this folder be read as TypeScript. In the kernel, assembly/workspace.ts defines them.

/** A whole number of 32 bits. Never divide one, and cast to it only what is already whole. */
type i32 = number;

/** Only `[]`, `subarray`, `fill` and `copyWithin` exist in the kernel, and it checks no bounds. */
type Ints = Int32Array;
type Floats = Float64Array;

/** The part of a workspace that the host can lend too. */
type Memory = Pick<Workspace, "ints">;

/** What an engine lends to portable code. Arrays start as zeros, and can be had only while a search is set up. */
interface Workspace {
  ints(length: i32): Ints;
  floats(length: i32): Floats;
  /** 32 random bits. */
  word(): i32;
  /** Uniform on 0..bound−1. */
  below(bound: i32): i32;
  /** Uniform on the open interval (0, 1). */
  fraction(): number;
  /** Adds `weight` times each term to its sum: the one loop that the kernel runs on vectors. */
  addScaled(sums: Floats, terms: Floats, weight: number, length: i32): void;
}
