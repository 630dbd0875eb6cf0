import { checkNumber } from "../../core/checks.ts";
import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Algorithm } from "../algorithm.ts";
import { CLIMBER } from "../climbing/climbing.ts";
import { methodIn } from "../settings.ts";
import { checkLambda, labelOf } from "./lambda/choice.ts";
import { checkDomain, whyNoFastForward } from "./lambda/index.ts";

export const ga: Algorithm = {
  ...CLIMBER,
  name: "ga",
  code: AlgorithmCode.Ga,
  lambda({ problem }, option, { mutationFactor }) {
    const lambda = checkLambda(option ?? "log");
    checkDomain(lambda, problem);
    if (typeof lambda === "number")
      checkNumber("lambda times mutationFactor", lambda * mutationFactor, 0, LIMITS.lambda);
    return { lambda, lambdaLabel: labelOf(lambda) };
  },
  checkSettings({ problem, kind, model }, { crossover, move }) {
    if (crossover !== "cycle") return;
    if (!kind.space.moves.includes("jump"))
      throw new InputError(
        `the cycle crossover needs orders, and ${problem.name} has ${kind.space.noun}, where subsample does the same`,
      );
    if (move !== "exchange" && model.size > LIMITS.lambda)
      throw new InputError(
        `under the move ${move} a cycle may pass through every position, so the cycle crossover takes at most ${LIMITS.lambda} items`,
      );
  },
  whyNoFastForward: (settings) =>
    Object.keys(methodIn(settings)).length > 0
      ? "knows the paper's GA only, with no factors and no other crossover"
      : whyNoFastForward(settings.lambda),
};
