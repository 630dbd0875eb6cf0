import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { LocalSearch } from "./strategy.ts";

export const ils: Algorithm = {
  name: "ils",
  code: AlgorithmCode.LocalSearch,

  timesPreparation: true,
  checkApplies({ problem, kind }) {
    if (!kind.localSearch) throw new InputError(`ils has no steps for ${problem.name}: use auto`);
  },
  warning: ({ problem, kind, model }) => kind.localSearch?.(problem, model).weakness,
  defaultBudget: (task) => task.kind.localSearch?.(task.problem, task.model).budget ?? usualBudget(task),
  strategy: ({ engine }, _words, saved) => new LocalSearch(engine, saved),
};
