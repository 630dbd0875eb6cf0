import { checkInteger, checkList } from "../../core/checks.ts";
import { ProblemCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import { exp, log } from "../../core/math.portable.ts";
import { checkPermutation, inverseOf, PERMUTATIONS } from "../../spaces/permutation.ts";
import type { Coding } from "../../spaces/space.ts";
import type { ProblemKind } from "../kind.ts";
import { NO_DATA } from "../model.ts";

export interface HamProblem {
  readonly type: "ham";
  readonly name: string;
  readonly n: number;
  /** Absent for the identity. */
  readonly target?: ArrayLike<number>;
}

/** Maximise the number of positions that agree with a target permutation: the identity, if only a size is given. */
export function ham(sizeOrTarget: number | ArrayLike<number>): HamProblem {
  if (typeof sizeOrTarget !== "object") {
    return { type: "ham", name: "ham", n: checkInteger("the size n", sizeOrTarget, 1, LIMITS.size) };
  }
  const n = checkInteger("the length of the target", checkList("the target", sizeOrTarget).length, 1, LIMITS.size);
  checkPermutation("the target", sizeOrTarget, n);
  return { type: "ham", name: "ham", n, target: new Int32Array(sizeOrTarget) };
}

/** The engines name each item after the position where it belongs, so their target is always the identity. */
function codingFor(target: ArrayLike<number>): Coding {
  return {
    encode(solution, order) {
      const home = inverseOf(target);
      for (let k = 0; k < order.length; k++) order[k] = home[solution[k]];
    },
    decode(order) {
      for (let k = 0; k < order.length; k++) order[k] = target[order[k]];
      return order;
    },
  };
}

function agreements(solution: ArrayLike<number>, target?: ArrayLike<number>): number {
  let count = 0;
  for (let k = 0; k < solution.length; k++) if (solution[k] === (target ? target[k] : k)) count++;
  return count;
}

/** Exact for cubes, where an error in the last place would change ⌈λ⌉. */
function cubeRoot(n: number): number {
  const root = exp(log(n) / 3);
  const whole = Math.round(root);
  return whole * whole * whole === n ? whole : root;
}

/** The five ranges of the paper's Theorem 4.5. It gives orders of growth only; the constants are ours. */
export function theoryOnHam(n: number): (fitness: number) => number {
  const root = cubeRoot(n);
  return (fitness) => {
    if (fitness <= Math.sqrt(n)) return Math.sqrt(n);
    if (3 * fitness < n) return n / fitness;
    if (3 * fitness <= 2 * n) return 1;
    return n - fitness > root ? Math.sqrt(n / (n - fitness)) : root;
  };
}

export const hamKind: ProblemKind<HamProblem> = {
  space: PERMUTATIONS,
  recheck: (problem) => ham(problem.target ?? problem.n),
  minimizes: () => false,
  optimum: ({ n }) => ({
    value: n,
    // Under reversals and jumps it has local optima.
    isClimbedBy: (move) => move === "exchange",
    theory: { lambdaAt: theoryOnHam(n), fastForwards: true },
  }),
  value: (problem, solution) => agreements(solution, problem.target),
  identity: (problem) => [problem.n, problem.target],
  model: ({ n, target }) => ({
    code: ProblemCode.Ham,
    size: n,
    scale: 1,
    slack: 0,
    defaultMove: "exchange",
    data: NO_DATA,
    score: (order) => agreements(order),
    coding: target && codingFor(target),
  }),
};
