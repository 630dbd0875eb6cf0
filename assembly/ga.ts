// The kernel of lambdaperm/ga: the paper's three algorithms on Ham, OneMax and a user's function.
import { AlgorithmCode, Outcome, ProblemCode } from "../src/core/codes.portable";
import { CycleCrossover } from "./algorithms/cycle-crossover";
import { runGa } from "./algorithms/ga";
import { runOnePlusOne } from "./algorithms/one-plus-one";
import { MoveBuffer } from "./moves/move-buffer";
import { Custom } from "./problems/custom";
import { LabelledHam } from "./problems/ham/labelled";
import { Ham } from "./problems/ham/plain";
import { OneMax } from "./problems/one-max";
import { Search } from "./search";
import { settings, setup } from "./state";

export * from "./boundary";

class PaperSearch<Problem> extends Search {
  constructor(private readonly problem: Problem) {
    super();
    MoveBuffer.prepare();
    CycleCrossover.prepare();
  }

  evaluateInFull(): f64 {
    return this.problem.evaluateInFull();
  }

  run(): Outcome {
    return setup.algorithm === AlgorithmCode.Ga ? runGa<Problem>(this.problem) : runOnePlusOne<Problem>(this.problem);
  }
}

export function start(): bool {
  Search.current = searchFor(<i32>settings.problem);
  return Search.current !== null;
}

function searchFor(problem: ProblemCode): Search | null {
  switch (problem) {
    case ProblemCode.LabelledHam:
      return new PaperSearch<LabelledHam>(LabelledHam.setUp());
    case ProblemCode.Ham:
      return new PaperSearch<Ham>(new Ham());
    case ProblemCode.OneMax:
      return new PaperSearch<OneMax>(new OneMax());
    case ProblemCode.Custom:
      return new PaperSearch<Custom>(new Custom());
    default:
      return null;
  }
}
