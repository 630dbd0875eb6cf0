// The kernel of lambdaperm/tours: the local search on a tour, and nothing else.
import { AlgorithmCode, ProblemCode } from "../src/core/codes.portable";
import { tourStepsFor } from "../src/problems/tsp/local-search/index.portable";
import { LocalSearch } from "./local-search";
import { Search } from "./search";
import { settings, setup } from "./state";
import { Floats, Workspace } from "./workspace";

export * from "./boundary";

export function start(): bool {
  const problem = <i32>settings.problem;
  if (
    (problem !== ProblemCode.Tsp && problem !== ProblemCode.RuledTour) ||
    setup.algorithm !== AlgorithmCode.LocalSearch
  )
    return false;
  Search.current = new LocalSearch(tourStepsFor(setup.size, changetype<Floats>(setup.data), new Workspace()));
  return true;
}
