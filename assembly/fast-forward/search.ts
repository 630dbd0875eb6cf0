import { Odds } from "../../src/algorithms/fast-forward/iteration-odds.portable";
import { relevantMoves } from "../../src/algorithms/fast-forward/odds.portable";
import { FastForward } from "../../src/algorithms/fast-forward/search.portable";
import { Outcome } from "../../src/core/codes.portable";
import { Tally } from "../../src/search/tally.portable";
import { LabelledHam } from "../problems/ham/labelled";
import { Search } from "../search";
import { PLAN, setup, slice, tally } from "../state";
import { Floats, Workspace } from "../workspace";
import { realIteration } from "./real-iteration";

@final
class RealIterations {
  constructor(readonly problem: LabelledHam) {}

  @inline relevantMoves(): f64 {
    return relevantMoves(this.problem.misplaced, this.problem.twoCycles);
  }

  @inline run(_tally: Tally, odds: Odds, lambda: f64): bool {
    return realIteration(this.problem, odds, lambda);
  }
}

/** Runs the portable fast-forward on the kernel's Ham. */
@final
export class FastForwardSearch extends Search {
  private readonly search: FastForward<RealIterations>;

  constructor(private readonly problem: LabelledHam) {
    super();
    const workspace = new Workspace();
    const odds = new Odds(setup.algorithm, setup.moveCount, setup.practical, workspace);
    this.search = new FastForward<RealIterations>(
      new RealIterations(problem),
      odds,
      setup.algorithm,
      changetype<Floats>(PLAN),
      workspace,
    );
  }

  evaluateInFull(): f64 {
    return this.problem.evaluateInFull();
  }

  run(): Outcome {
    return this.search.run(slice, tally);
  }
}
