// The paper's algorithms, which take no step down.
import { AlgorithmCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import { freshStream, Stream } from "../../core/random/generator.ts";
import { type Algorithm, usualBudget } from "../algorithm.ts";
import { OwnMutation } from "../ea/own-mutation.ts";
import { checkLambda, labelOf } from "../ga/lambda/choice.ts";
import { checkDomain, createControl, whyNoFastForward } from "../ga/lambda/index.ts";
import { Climbing } from "./climbing.ts";
import { Restarts } from "./restarts.ts";

const climber: Omit<Algorithm, "name" | "code"> = {
  takes: ["move", "restarts", "fastForward"],
  defaultBudget(task, move, { mutation }) {
    const isSure = task.known?.isClimbedBy(move) && typeof mutation !== "function";
    return isSure ? Infinity : (task.known?.climbBudget ?? usualBudget(task));
  },
  strategy({ engine, tally, settings, task }, words, saved) {
    const { lambda, moveCount, seed, fastForward } = settings;
    const control = createControl(lambda, { problem: task.problem, moveCount, seed, fastForward }, saved.control);
    const restarts = settings.restarts
      ? new Restarts(settings, saved.restarts ?? { count: 0, words: words.save() })
      : undefined;
    const { mutation } = settings;
    const own =
      typeof mutation === "function"
        ? new OwnMutation(engine, task, mutation, saved.mutation ?? freshStream(seed, Stream.Policy))
        : undefined;
    return new Climbing(engine, tally, task.unit, control, restarts, own);
  },
};

export const rls: Algorithm = { ...climber, name: "rls", code: AlgorithmCode.Rls };

export const ea: Algorithm = {
  ...climber,
  name: "ea",
  code: AlgorithmCode.Ea,
  takes: [...climber.takes, "mutation"],
  warning: ({ model }, { mutation }) =>
    (mutation === "power-law" || mutation === "power-law-scramble") && model.size > LIMITS.lambda
      ? `${mutation} draws k from 1 to ${LIMITS.lambda} here, not up to n`
      : undefined,
  whyNoFastForward: ({ mutation }) => (mutation === "binomial" ? undefined : "knows the paper's mutation only"),
};

export const ga: Algorithm = {
  ...climber,
  name: "ga",
  code: AlgorithmCode.Ga,
  takes: [...climber.takes, "factors"],
  lambda({ problem }, option) {
    const lambda = checkLambda(option ?? "log");
    checkDomain(lambda, problem);
    return { lambda, lambdaLabel: labelOf(lambda) };
  },
  whyNoFastForward: ({ lambda, factors }) =>
    Object.keys(factors).length > 0 ? "knows the paper's GA only, with no factors" : whyNoFastForward(lambda),
};
