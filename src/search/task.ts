import type { Precision } from "../core/ties.ts";
import type { Problem } from "../problems/index.ts";
import type { KnownOptimum, ProblemKind } from "../problems/kind.ts";
import type { Model } from "../problems/model.ts";

/** The digests of the module and of the numbers that the command made a problem from. */
export interface Origin {
  /** Also of the files that the module names. */
  readonly version?: string;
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
  readonly optimum: number | undefined;
  /** The same, with what else is known. */
  readonly known: KnownOptimum | undefined;
  readonly origin?: Origin | undefined;
}

/** The problem must have been checked. */
export function taskOf(problem: Problem, kind: ProblemKind<Problem>): Task {
  const model = kind.model(problem);
  const known = kind.optimum?.(problem);
  return {
    problem,
    kind,
    model,
    unit: (kind.minimizes(problem) ? -1 : 1) / model.scale,
    precision: { n: problem.n, rounding: model.penalties?.rounding ?? (model.slack > 0 ? 1 / model.scale : 0) },
    optimum: known?.value,
    known,
  };
}
