import { checkInteger } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import { BITS } from "../../spaces/bits.ts";
import type { ProblemKind } from "../kind.ts";
import { NO_DATA } from "../model.ts";

export interface OneMaxProblem {
  readonly type: "onemax";
  readonly name: string;
  readonly n: number;
}

/** Maximise the number of ones among n bits. */
export function oneMax(n: number): OneMaxProblem {
  return { type: "onemax", name: "onemax", n: checkInteger("the size n", n, 1, LIMITS.size) };
}

function countOnes(bits: ArrayLike<number>): number {
  let ones = 0;
  for (let k = 0; k < bits.length; k++) ones += bits[k];
  return ones;
}

export const oneMaxKind: ProblemKind<OneMaxProblem> = {
  space: BITS,
  recheck: (problem) => oneMax(problem.n),
  minimizes: () => false,
  optimum: ({ n }) => ({
    value: n,
    isClimbedBy: () => true,
    theory: { lambdaAt: (fitness) => Math.sqrt(n / Math.max(1, n - fitness)), fastForwards: false },
  }),
  value: (_, solution) => countOnes(solution),
  identity: (problem) => [problem.n],
  model: ({ n }) => ({
    code: ProblemCode.OneMax,
    size: n,
    scale: 1,
    slack: 0,
    defaultMove: "flip",
    data: NO_DATA,
    score: countOnes,
  }),
};
