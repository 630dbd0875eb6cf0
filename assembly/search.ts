import { fillTolerances, runMetropolis, Tolerances } from "../src/algorithms/anneal/metropolis.portable";
import { runMutations } from "../src/algorithms/ea/mutation-loop.portable";
import { Mutator } from "../src/algorithms/ea/mutator.portable";
import { AlgorithmCode, MutationCode, Outcome } from "../src/core/codes.portable";
import { KernelCandidate } from "./algorithms/candidate";
import { CycleCrossover } from "./algorithms/cycle-crossover";
import { runGa } from "./algorithms/ga";
import { runOnePlusOne } from "./algorithms/one-plus-one";
import { MoveBuffer } from "./moves/move-buffer";
import { settings, setup, slice, tally } from "./state";
import { Floats, Workspace } from "./workspace";

const TOLERANCES = changetype<Floats>(memory.data(8 * Tolerances.Count, 8));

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
 *
 * Where `drawsSlots(count, length)` holds, `iterateOnSlots(lambda, length)` makes the GA's iteration from draws of its own.
 */
class SearchOn<Problem> extends Search {
  private readonly mutator: Mutator | null =
    setup.mutation === MutationCode.Binomial
      ? null
      : new Mutator(setup.mutation, setup.size, setup.practical, settings, new Workspace());

  private readonly candidate: KernelCandidate<Problem>;

  constructor(private readonly problem: Problem) {
    super();
    this.candidate = new KernelCandidate<Problem>(problem);
  }

  evaluateInFull(): f64 {
    return this.problem.evaluateInFull();
  }

  run(): Outcome {
    switch (setup.algorithm) {
      case AlgorithmCode.Ga:
        return runGa<Problem>(this.problem);
      case AlgorithmCode.Ea:
        return this.mutator
          ? runMutations(this.candidate, this.mutator!, slice, tally)
          : runOnePlusOne<Problem>(this.problem);
      case AlgorithmCode.Rls:
        return runOnePlusOne<Problem>(this.problem);
      case AlgorithmCode.Anneal:
        return runMetropolis(this.candidate, TOLERANCES, slice, tally);
      default:
        return unreachable();
    }
  }
}

export function searchOn<Problem>(problem: Problem): Search {
  MoveBuffer.prepare();
  CycleCrossover.prepare();
  if (setup.algorithm === AlgorithmCode.Anneal && TOLERANCES[0] === 0) fillTolerances(TOLERANCES);
  return new SearchOn<Problem>(problem);
}
