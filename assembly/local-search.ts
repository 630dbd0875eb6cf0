import { Outcome, ProblemCode } from "../src/portable/codes";
import { stepsFor } from "../src/portable/local-search/index";
import { IteratedSearch } from "../src/portable/local-search/iterated-search";
import { ORDER } from "./memory";
import { Search } from "./search";
import { setup, slice, tally } from "./state";
import { Floats, Ints, Workspace } from "./workspace";

/** Runs the portable local search on the kernel's memory and random words. */
@final
export class LocalSearch extends Search {
  readonly search: IteratedSearch;

  constructor(problem: ProblemCode, data: usize) {
    super();
    const workspace = new Workspace();
    const steps = stepsFor(problem, setup.size, changetype<Floats>(data), workspace);
    this.search = new IteratedSearch(steps, workspace, changetype<Ints>(ORDER));
  }

  /** The host scores the order itself. */
  adopt(): f64 {
    return NaN;
  }

  run(): Outcome {
    return this.search.run(slice, tally);
  }
}
