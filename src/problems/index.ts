import { InputError, quote } from "../core/errors.ts";
import { hamKind, type HamProblem } from "./benchmarks/ham.ts";
import { oneMaxKind, type OneMaxProblem } from "./benchmarks/one-max.ts";
import { sortingKind, type SortingProblem } from "./benchmarks/sorting.ts";
import { customKind, type CustomProblem } from "./custom/custom.ts";
import { flowShopKind, type FlowShopProblem } from "./flow-shop/flow-shop.ts";
import { broughtBy, evaluateBy, fingerprintBy, kindFor, type ProblemKind } from "./kind.ts";
import { linearOrderingKind, type LinearOrderingProblem } from "./ordering/linear-ordering.ts";
import { qapKind, type QapProblem } from "./qap/qap.ts";
import { tspKind, type TspProblem } from "./tsp/tsp.ts";

export type Problem =
  | HamProblem
  | OneMaxProblem
  | TspProblem
  | QapProblem
  | FlowShopProblem
  | LinearOrderingProblem
  | CustomProblem
  | SortingProblem
  | PlanProblem;

/** What `model` from lambdaperm/plan makes. It brings its own code, so that other pages do not pay for that. */
export interface PlanProblem {
  readonly type: "plan";
  readonly name: string;
  readonly n: number;
}

const KINDS: { [Type in Exclude<Problem["type"], "plan">]: ProblemKind<Extract<Problem, { type: Type }>> } = {
  ham: hamKind,
  onemax: oneMaxKind,
  tsp: tspKind,
  qap: qapKind,
  "flow-shop": flowShopKind,
  "linear-ordering": linearOrderingKind,
  custom: customKind,
  sorting: sortingKind,
};

export function kindOf(problem: Problem): ProblemKind<Problem> {
  const known: Record<string, ProblemKind<Problem>> = KINDS;
  const kind =
    broughtBy<{ kind: ProblemKind<Problem> }>(problem)?.kind ??
    (Object.hasOwn(known, problem?.type) && known[problem.type]);
  if (!kind && problem?.type === "plan")
    throw new InputError("a model cannot be copied or posted: make it where it is solved");
  if (!kind)
    throw new InputError(`expected a problem, as ham(), tsp(), custom() or parseProblem() make, not ${quote(problem)}`);
  return kindFor(problem, kind);
}

export function recheck(problem: Problem): Problem {
  return kindOf(problem).recheck(problem);
}

/** The value of a solution, computed from scratch. */
export function evaluate(problem: Problem, solution: ArrayLike<number> | ArrayLike<ArrayLike<number>>): number {
  return evaluateBy(kindOf, problem, solution);
}

/** The same for two problems exactly if their data is, whatever their names. */
export function fingerprintOf(problem: Problem): string {
  return fingerprintBy({ problem, kind: kindOf(problem) });
}
