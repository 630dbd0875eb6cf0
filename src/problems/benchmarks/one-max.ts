import { checkInteger } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { InputError, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { checkLength } from "../../spaces/permutation.ts";
import { NO_DATA, type ProblemKind } from "../model.ts";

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
  recheck: (problem) => oneMax(problem.n),
  minimizes: () => false,
  optimum: (problem) => problem.n,
  theoryLambda:
    ({ n }) =>
    (fitness) =>
      Math.sqrt(n / Math.max(1, n - fitness)),
  checkSolution(problem, name, solution) {
    const bits = checkLength(name, solution, problem.n);
    for (let k = 0; k < bits.length; k++) {
      if (bits[k] === 0 || bits[k] === 1) continue;
      throw new InputError(`${name} must hold only 0 and 1, not ${quote(bits[k])} (at index ${k})`);
    }
  },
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
