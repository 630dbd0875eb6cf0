import { checkNumber } from "../../core/checks.ts";
import { AlgorithmCode } from "../../core/codes.portable.ts";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Algorithm } from "../algorithm.ts";
import { CLIMBER } from "../climbing/climbing.ts";
import { methodIn } from "../settings.ts";
import { TUNING_OPTIONS, tuningOf } from "./mutations.ts";

export const rls: Algorithm = { ...CLIMBER, name: "rls", code: AlgorithmCode.Rls };

export const ea: Algorithm = {
  ...CLIMBER,
  name: "ea",
  code: AlgorithmCode.Ea,
  warning: ({ model }, { mutation }) =>
    tuningOf(mutation) === "beta" && model.size > LIMITS.lambda
      ? `${mutation} draws k from 1 to ${LIMITS.lambda} here, not up to n`
      : undefined,
  checkSettings({ model }, settings) {
    const { mutation, mutationFactor } = settings;
    const idle = TUNING_OPTIONS.find((name) => name in methodIn(settings) && name !== tuningOf(mutation));
    if (idle) throw new InputError(`${idle} does not apply to the mutation ${methodIn(settings).mutation ?? mutation}`);
    // The practical variant would draw for ever.
    if (mutation === "scramble")
      checkNumber("the mutationFactor of a scramble", mutationFactor, 0, Math.max(1, model.size));
  },
  whyNoFastForward: ({ mutation, mutationFactor }) =>
    mutation === "binomial" && mutationFactor === 1 ? undefined : "knows the paper's mutation only",
};
