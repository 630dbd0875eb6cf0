// What follows from a problem's kind, for code that is handed the kind and must not load all the others.
import { digest } from "../core/digest.ts";
import { checkPermutation } from "../spaces/permutation.ts";
import type { ProblemKind } from "./model.ts";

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
  if (kind.checkSolution) kind.checkSolution(problem, name, solution, base);
  else checkPermutation(name, solution, problem.n);
}

export function fingerprintBy<Problem extends { type: string }>({ problem, kind }: Kinded<Problem>): string {
  return digest([problem.type, kind.identity(problem)]);
}
