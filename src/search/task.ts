import type { Precision } from "../core/ties.ts";
import type { Problem } from "../problems/index.ts";
import type { Model, ProblemKind } from "../problems/model.ts";

/** The digests of the module and of the numbers that the command made a problem from. */
export interface Origin {
  text?: string;
  data?: string;
}

/** A checked problem, ready for any number of runs. */
export interface Task {
  readonly problem: Problem;
  readonly kind: ProblemKind<Problem>;
  readonly model: Model;
  /** A score times this is a value. */
  readonly unit: number;
  readonly precision: Precision;
  readonly warning: string | undefined;
  readonly optimum: number | undefined;
  readonly origin?: Origin | undefined;
}

/** The problem must have been checked. */
export function taskOf(problem: Problem, kind: ProblemKind<Problem>): Task {
  const model = kind.model(problem);
  return {
    problem,
    kind,
    model,
    unit: (kind.minimizes(problem) ? -1 : 1) / model.scale,
    precision: { n: problem.n, rounding: model.rounding ?? (model.slack > 0 ? 1 / model.scale : 0) },
    warning: kind.warning?.(problem),
    optimum: kind.optimum?.(problem),
  };
}
