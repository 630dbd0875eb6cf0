import { AlgorithmCode } from "../../portable/codes.ts";
import { Annealing } from "../strategies/annealing.ts";
import { type Algorithm, usualBudget } from "./algorithm.ts";

export const anneal: Algorithm = {
  name: "anneal",
  code: AlgorithmCode.Anneal,
  takes: ["move"],
  stepsDown: true,
  defaultBudget(task, move) {
    // It is no pure climb, so a known optimum ends its run only on a problem with no plateaus or traps.
    const isSure = task.optimum !== undefined && !task.kind.reachesOptimum && move === task.model.defaultMove;
    return isSure ? Infinity : usualBudget(task);
  },
  strategy: (search, _words, saved) =>
    new Annealing(search.engine, search.tally, search.settings, () => search.elapsed, saved),
};
