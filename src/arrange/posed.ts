import type { Problem } from "../problems/index.ts";

/** An order of the items, as the caller sees it. */
export interface Presented {
  solution: number[];
  reversed?: boolean[];
  /** Where it may differ from the problem's. */
  value?(): number;
}

/** The problem that the items make, and the way between its solutions and their orders. */
export interface Posed {
  problem: Problem;
  present(solution: number[]): Presented;
  solutionOf(order: number[]): number[];
}
