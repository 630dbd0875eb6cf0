import type { Params } from "../../core/params.ts";
import type { SpaceOption } from "../../spaces/option.ts";

/** All that an algorithm of your own is given. */
export interface AlgorithmContext<Solution = number[]> {
  readonly n: number;
  readonly space: SpaceOption;
  /** A solution from the problem's `start`, or a uniform one. The first is the run's `initial`, where it has one. */
  readonly start: () => Solution;
  /** A copy after so many uniform moves. With no count it is the EA's mutation: a binomial number of distinct moves. */
  readonly mutate: (solution: Solution, moves?: number) => Solution;
  /** Uniform on (0, 1), from the run's seed. */
  readonly random: () => number;
  readonly params: Params;
}

/** Each solution that it yields is one evaluation, and is answered with its score. A greater score is better. */
export type OwnAlgorithm<Solution = number[]> = (
  context: AlgorithmContext<Solution>,
) => Iterator<Solution, unknown, number>;
