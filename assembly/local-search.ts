import { Outcome } from "../src/portable/codes";
import { IteratedSearch } from "../src/portable/local-search/iterated-search";
import { Steps } from "../src/portable/local-search/steps";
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
  adopt(): f64 {
    return NaN;
  }

  run(): Outcome {
    return this.search.run(slice, tally);
  }
}
