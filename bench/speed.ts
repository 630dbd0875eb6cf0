// npm run bench [-- section …]. ROUNDS sets the number of rounds that the medians are over.
import { runSections } from "./harness.ts";
import { browser } from "./speed/browser.ts";
import { bundles } from "./speed/bundles.ts";
import { concurrency } from "./speed/concurrency.ts";
import { phases, wholeRuns } from "./speed/ham.ts";
import { awkwardFunctions, learnedMoves } from "./speed/learned.ts";
import { floorAndSize, reporting, spreadCost, steering } from "./speed/overheads.ts";
import { ownFunction } from "./speed/own-function.ts";
import { againstSalesman, problems } from "./speed/problems.ts";
import { startUp, threads } from "./speed/processes.ts";
import { sameSource } from "./speed/same-source.ts";

await runSections({
  whole: wholeRuns,
  own: ownFunction,
  learned: learnedMoves,
  awkward: awkwardFunctions,
  "same-source": sameSource,
  phases,
  floor: floorAndSize,
  steering,
  spread: spreadCost,
  reporting,
  problems,
  salesman: againstSalesman,
  start: startUp,
  bundles,
  browser,
  threads,
  concurrency,
});
