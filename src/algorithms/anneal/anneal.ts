import { AlgorithmCode } from "../../core/codes.portable.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { Annealing } from "./cooling.ts";
import { MoveLearner, movesToLearn } from "./move-learner.ts";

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
  strategy(search, _words, saved) {
    const { engine, tally, settings, task } = search;
    const learner =
      settings.move === "learned"
        ? new MoveLearner(engine, tally, movesToLearn(task.model), saved.learning)
        : undefined;
    return new Annealing(engine, tally, settings, () => search.elapsed, saved, learner);
  },
};
