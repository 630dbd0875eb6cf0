import { IteratedSearch } from "../src/algorithms/ils/iterated-search.portable";
import { Outcome } from "../src/core/codes.portable";
import { Steps } from "../src/problems/local-search/steps.portable";
import { ORDER } from "./memory";
import { Search } from "./search";
import { slice, tally } from "./state";
import { Ints, Workspace } from "./workspace";

/** Runs the portable local search on the kernel's memory and random words. */
@final
export class LocalSearch extends Search {
  readonly search: IteratedSearch;

  constructor(steps: Steps) {
    super();
    this.search = new IteratedSearch(steps, new Workspace(), changetype<Ints>(ORDER));
  }

  /** The host scores the order itself. */
  evaluateInFull(): f64 {
    return NaN;
  }

  run(): Outcome {
    return this.search.run(slice, tally);
  }
}
