import { Mutator } from "../src/algorithms/ea/mutator.portable";
import { AlgorithmCode, MutationCode, Outcome } from "../src/core/codes.portable";
import { prepareAnneal, runAnneal } from "./algorithms/anneal";
import { runGa } from "./algorithms/ga";
import { runMutations } from "./algorithms/mutations";
import { runOnePlusOne } from "./algorithms/one-plus-one";
import { setup } from "./state";
import { Workspace } from "./workspace";

/** The one virtual call of a slice. Everything below it is compiled for a single problem. */
export abstract class Search {
  static current: Search | null = null;

  abstract evaluateInFull(): f64;
  abstract run(): Outcome;
}

/**
 * A problem has three methods. Scores are maximised, whatever the problem's own sign.
 * - `evaluateInFull()`: the score of the order from scratch; caches are rebuilt.
 * - `evaluate(list, length)`: the score that the order would have after a list. It leaves the order as it was.
 * - `commit(list, length)`: applies a list for good.
 *
 * It may offer shortcuts, which are found at compile time. Each must give just what the plain steps would, from the
 * same random draws.
 * - `makeMutantsInBulk(left, length)`: some of the mutants that are left. Returns how many.
 * - `makeOffspringInBulk(left, count, length, takenDistribution)`: some of the offspring that are left. Returns how many.
 * - `runIdleSteps(limit, lengths)`: iterations of RLS or the EA that cannot improve. Returns how many.
 */
class SearchOn<Problem> extends Search {
  private readonly mutator: Mutator | null =
    setup.mutation === MutationCode.Binomial
      ? null
      : new Mutator(setup.mutation, setup.size, setup.practical, new Workspace());

  constructor(private readonly problem: Problem) {
    super();
  }

  evaluateInFull(): f64 {
    return this.problem.evaluateInFull();
  }

  run(): Outcome {
    switch (setup.algorithm) {
      case AlgorithmCode.Ga:
        return runGa<Problem>(this.problem);
      case AlgorithmCode.Ea:
        return this.mutator ? runMutations<Problem>(this.problem, this.mutator!) : runOnePlusOne<Problem>(this.problem);
      case AlgorithmCode.Rls:
        return runOnePlusOne<Problem>(this.problem);
      case AlgorithmCode.Anneal:
        return runAnneal<Problem>(this.problem);
      default:
        return unreachable();
    }
  }
}

export function searchOn<Problem>(problem: Problem): Search {
  if (setup.algorithm === AlgorithmCode.Anneal) prepareAnneal();
  return new SearchOn<Problem>(problem);
}
