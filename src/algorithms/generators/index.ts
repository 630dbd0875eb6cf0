// The algorithms that are generators: the two baselines, and a user's own.
import { checkInteger, checkKeys } from "../../core/checks.ts";
import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { optionOf } from "../../spaces/option.ts";
import { RULE_KEYS } from "../../spaces/rules/constraints.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { CLIMBER } from "../climbing/climbing.ts";
import { BASELINE_PARAMS, type BaselineName } from "./baseline-params.ts";
import type { OwnAlgorithm } from "./context.ts";
import { Driver } from "./driver.ts";
import { crossoverIn } from "./mating.ts";
import { onePlusLambda } from "./one-plus-lambda.ts";
import { steadyState } from "./steady-state.ts";

const MOST_INDIVIDUALS = 1e6;

function baseline(name: BaselineName, generator: OwnAlgorithm): Algorithm {
  return {
    name,
    code: AlgorithmCode.None,
    isGenerator: true,
    defaultBudget: CLIMBER.defaultBudget,
    checkSettings({ problem, kind }, { params = {} }) {
      checkKeys(`${name} param`, params, BASELINE_PARAMS[name]);
      for (const key of ["mu", "offspring"]) checkInteger(key, params[key] ?? 1, 1, MOST_INDIVIDUALS);
      if (name !== "steady-state") return;
      crossoverIn(optionOf(kind.space), params.crossover);
      const rule = RULE_KEYS.find((key) => Reflect.get(problem, key));
      if (rule && params.crossover !== "none")
        throw new InputError(`the crossovers of steady-state do not keep ${rule}: give it the crossover none`);
    },
    strategy: (search, words) => new Driver(search, generator, words),
  };
}

const custom: Algorithm = {
  name: "custom",
  code: AlgorithmCode.None,
  isGenerator: true,
  defaultBudget: (task) => task.known?.climbBudget ?? usualBudget(task),
  strategy: (search, words) => new Driver(search, search.settings.generator!, words),
};

export const GENERATORS = {
  "steady-state": baseline("steady-state", steadyState),
  "one-plus-lambda": baseline("one-plus-lambda", onePlusLambda),
  custom,
};
