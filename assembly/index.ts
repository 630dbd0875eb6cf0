// The kernel of the main entry, with every problem.
import { AlgorithmCode, ProblemCode } from "../src/core/codes.portable";
import { ShopData } from "../src/problems/flow-shop/layout.portable";
import { stepsFor } from "../src/problems/local-search/index.portable";
import { QapData } from "../src/problems/qap/layout.portable";
import { FastForwardSearch } from "./fast-forward/search";
import { LocalSearch } from "./local-search";
import { floatAt } from "./memory";
import { MoveBuffer } from "./moves/move-buffer";
import { Custom } from "./problems/custom";
import { FlowShop } from "./problems/flow-shop";
import { LabelledHam } from "./problems/ham/labelled";
import { Ham } from "./problems/ham/plain";
import { LinearOrdering } from "./problems/linear-ordering";
import { OneMax } from "./problems/one-max";
import { Qap } from "./problems/qap";
import { Sorting } from "./problems/sorting";
import { Tsp } from "./problems/tsp";
import { Search, searchOn } from "./search";
import { settings, setup } from "./state";
import { Floats, Workspace } from "./workspace";

export * from "./boundary";

/** Sets the search up, once the run is configured. Returns whether this kernel has the problem. */
export function start(): bool {
  const problem = <i32>settings.problem;
  if (setup.algorithm !== AlgorithmCode.LocalSearch) Search.current = searchFor(problem, setup.data);
  else Search.current = new LocalSearch(stepsFor(problem, setup.size, changetype<Floats>(setup.data), new Workspace()));
  return Search.current !== null;
}

function searchFor(problem: ProblemCode, data: usize): Search | null {
  switch (problem) {
    case ProblemCode.LabelledHam: {
      const ham = LabelledHam.setUp();
      return setup.fastForward ? new FastForwardSearch(ham) : searchOn(ham);
    }
    case ProblemCode.Ham:
      return searchOn(new Ham());
    case ProblemCode.OneMax:
      return searchOn(new OneMax());
    case ProblemCode.Tsp:
      return searchOn(new Tsp(data));
    case ProblemCode.Qap:
      return floatAt(data, QapData.Narrow) !== 0 ? searchOn(new Qap<i32>(data)) : searchOn(new Qap<f64>(data));
    case ProblemCode.FlowShop:
      return floatAt(data, ShopData.Narrow) !== 0
        ? searchOn(new FlowShop<i32>(data))
        : searchOn(new FlowShop<f64>(data));
    case ProblemCode.LinearOrdering:
      return searchOn(new LinearOrdering(data));
    case ProblemCode.Sorting:
      return searchOn(new Sorting(<i32>floatAt(data, 0)));
    case ProblemCode.Custom:
    case ProblemCode.RuledTour:
      return searchOn(new Custom());
    default:
      return null;
  }
}

/** Draws moves and does nothing with them: the floor under every algorithm's cost. */
export function discardMoves(count: i32): void {
  for (; count > 0; count -= 64) {
    MoveBuffer.peek(64);
    MoveBuffer.skip(64);
  }
}
