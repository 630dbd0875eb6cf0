import { digest } from "../core/digest.ts";
import { InputError } from "../core/errors.ts";
import type { MoveName } from "../spaces/moves.ts";
import { RULE_KEYS } from "../spaces/rules/constraints.ts";
import { flattened } from "../spaces/several.ts";
import type { Space } from "../spaces/space.ts";
import type { Model } from "./model.ts";
import type { Broken } from "./verdict.ts";

/** All that the rest of the library knows about one type of problem. */
export interface ProblemKind<Problem> {
  readonly space: Space;
  /** Where the space differs from one problem to the next: the kind with this one's. */
  withSpaceOf?(problem: Problem): ProblemKind<Problem>;
  /** Validates again: a problem is plain data, which may have been posted or changed. */
  recheck(problem: Problem): Problem;
  minimizes(problem: Problem): boolean;
  /** From scratch, with the problem's own numbers. */
  value(problem: Problem, solution: ArrayLike<number>): number;
  model(problem: Problem): Model;
  /** The measures that go into a trace, if the problem has any. `solution` makes a new copy each time. */
  watched?(problem: Problem, solution: () => number[]): Record<string, number> | undefined;
  /** What makes two problems the same. Stored files hold its digest, so it must never change. */
  identity(problem: Problem): unknown[];

  /** Whether its description had other values, and so another identity, before release 0.5.0. */
  wasRedefined?(problem: Problem): boolean;

  optimum?(problem: Problem): KnownOptimum | undefined;
  localSearch?(problem: Problem, model: Model): LocalSearchOffer;
  readonly rules?: KeptRules<Problem>;
  readonly messages?: Messages<Problem>;
}

export interface KnownOptimum {
  readonly value: number;
  /** Whether a climb by this move is sure to get there, in polynomial time. */
  isClimbedBy(move: MoveName): boolean;
  /** The evaluations of a climb that is not sure to, where it gets more than the usual budget. */
  readonly climbBudget?: number;
  /** Whether RLS gets there in fewer evaluations than the GA. */
  rlsLeads?(move: MoveName): boolean;
  /** Only for functions with no plateaus or traps, where annealing gets there too. */
  readonly theory?: { lambdaAt(value: number): number; readonly fastForwards: boolean };
}

export interface LocalSearchOffer {
  /** The evaluations of a run that nothing else ends: a few seconds' worth at most, unless n is very large. */
  readonly budget: number;
  /** Whether it is ahead of annealing at this size. */
  readonly leads: boolean;
  /** Why it does badly on this problem, if it does. */
  readonly weakness?: string | undefined;
}

export interface KeptRules<Problem> {
  readonly keys: readonly ("pinned" | "before")[];
  /** Refuses a solution that breaks one. Messages count items from `base`. */
  check(problem: Problem, name: string, solution: number[], base: number): void;
}

export interface Messages<Problem> {
  /** What its items are called, if the problem says. */
  names(problem: Problem): readonly string[] | undefined;
  /** What is suspicious in its data, which each run says once. */
  warning(problem: Problem): string | undefined;
  /** What is wrong with a best solution whose value is infinite. `proven` if there is no better. */
  whyInfeasible(problem: Problem, solution: ArrayLike<number>, proven: boolean): string;
  /** The same as data. */
  broken(problem: Problem, solution: ArrayLike<number>): Broken<number>[];
}

// These are for code that is handed the kind, and must not load all the others.

interface Kinded<Problem> {
  readonly problem: Problem;
  readonly kind: ProblemKind<Problem>;
}

export function checkSolutionOf<Problem extends { n: number }>(
  { problem, kind }: Kinded<Problem>,
  name: string,
  solution: unknown,
  base = 0,
): void {
  kind.space.check(name, solution, problem.n);
  kind.rules?.check(problem, name, solution as number[], base);
}

/** The kind with this problem's space. Refuses a rule that it would not keep. */
export function kindFor<Problem extends { type: string }>(
  problem: Problem,
  kind: ProblemKind<Problem>,
): ProblemKind<Problem> {
  const unkept = RULE_KEYS.find((key) => (problem as Record<string, unknown>)[key] && !kind.rules?.keys.includes(key));
  if (unkept) throw new InputError(`a problem of the type ${problem.type} cannot keep ${unkept}: use custom`);
  return kind.withSpaceOf?.(problem) ?? kind;
}

export function evaluateBy<Problem extends { n: number }>(
  kindOf: (problem: Problem) => ProblemKind<Problem>,
  given: Problem,
  solution: ArrayLike<number> | ArrayLike<ArrayLike<number>>,
): number {
  const problem = kindOf(given).recheck(given);
  const kind = kindOf(problem);
  checkSolutionOf({ problem, kind }, "the solution", solution);
  return kind.value(problem, flattened(solution));
}

export function fingerprintBy<Problem extends { type: string }>({ problem, kind }: Kinded<Problem>): string {
  return digest([problem.type, kind.identity(problem)]);
}

export const OWN_CODE = Symbol.for("lambdaperm.code");

/** The code that a problem from another entry brings along, if it does. */
export function broughtBy<Code>(problem: unknown): Code | undefined {
  return (problem as { [OWN_CODE]?: Code } | null | undefined)?.[OWN_CODE];
}
