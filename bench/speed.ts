// npm run bench [-- section …]. ROUNDS sets the number of rounds that the medians are over.
import { browser } from "./browser.ts";
import { bundles } from "./bundles.ts";
import { concurrency } from "./concurrency.ts";
import { phases, wholeRuns } from "./ham.ts";
import { runSections } from "./harness.ts";
import { learnedMoves } from "./learned.ts";
import { floorAndSize, reporting, spreadCost, steering } from "./overheads.ts";
import { ownFunction } from "./own-function.ts";
import { againstSalesman, problems } from "./problems.ts";
import { startUp, threads } from "./processes.ts";
import { sameSource } from "./same-source.ts";

await runSections({
  whole: wholeRuns,
  own: ownFunction,
  learned: learnedMoves,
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
