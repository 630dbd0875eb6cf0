import type { Algorithm } from "../algorithms/algorithm.ts";
import type { AlgorithmName } from "../algorithms/option.ts";
import type { Engines } from "../engines/index.ts";
import type { Problem } from "../problems/index.ts";
import type { ProblemKind } from "../problems/kind.ts";

/** What a solver is made from. It imports none of these itself, so a bundle holds only those that its entry names. */
export interface Parts {
  /** Refuses a problem whose kind it lacks. */
  kindOf(problem: Problem): ProblemKind<Problem>;
  readonly algorithms: Readonly<Partial<Record<AlgorithmName, Algorithm>>>;
  readonly engines: Engines;
}
