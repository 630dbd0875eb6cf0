import { AlgorithmCode } from "../../core/codes.portable.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { Annealing } from "./cooling.ts";
import { MoveLearner, movesToLearn } from "./move-learner.ts";

export const anneal: Algorithm = {
  name: "anneal",
  code: AlgorithmCode.Anneal,

  stepsDown: true,
  defaultBudget(task, move) {
    const isSure = task.known?.theory && task.known.isClimbedBy(move);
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
