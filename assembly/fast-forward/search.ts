import { Odds } from "../../src/algorithms/fast-forward/iteration-odds.portable";
import { FastForward } from "../../src/algorithms/fast-forward/search.portable";
import { Winner } from "../../src/algorithms/fast-forward/winner.portable";
import { WinnerOdds } from "../../src/algorithms/fast-forward/winner-odds.portable";
import { Outcome } from "../../src/core/codes.portable";
import { Tally } from "../../src/search/tally.portable";
import { CycleCrossover } from "../algorithms/cycle-crossover";
import { ORDER } from "../memory";
import { MoveBuffer } from "../moves/move-buffer";
import { LabelledHam } from "../problems/ham/labelled";
import { Search } from "../search";
import { PLAN, setup, slice, tally } from "../state";
import { Floats, Ints, Workspace } from "../workspace";
import { fullIteration, iterationWith, realIteration } from "./real-iteration";

@final
class RealIterations {
  constructor(readonly problem: LabelledHam) {}

  @inline twoCycles(): i32 {
    return this.problem.twoCycles;
  }

  @inline misplaced(): i32 {
    return this.problem.misplaced;
  }

  @inline runInFull(_tally: Tally, lambda: f64): bool {
    return fullIteration(this.problem, lambda);
  }

  @inline runWith(winner: Winner, _tally: Tally, lambda: f64): bool {
    return iterationWith(this.problem, winner, lambda);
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
    MoveBuffer.prepare();
    CycleCrossover.prepare();
    const workspace = new Workspace();
    const odds = new Odds(setup.algorithm, setup.moveCount, setup.practical, workspace);
    const winnerOdds = new WinnerOdds(setup.size, setup.moveCount, setup.practical, workspace);
    this.search = new FastForward<RealIterations>(
      new RealIterations(problem),
      odds,
      new Winner(winnerOdds, changetype<Ints>(ORDER), setup.size, workspace),
      setup.algorithm,
      setup.size,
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
