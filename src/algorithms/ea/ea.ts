import { AlgorithmCode } from "../../core/codes.portable.ts";
import { LIMITS } from "../../core/limits.ts";
import type { Algorithm } from "../algorithm.ts";
import { CLIMBER } from "../climbing/climbing.ts";

export const rls: Algorithm = { ...CLIMBER, name: "rls", code: AlgorithmCode.Rls };

export const ea: Algorithm = {
  ...CLIMBER,
  name: "ea",
  code: AlgorithmCode.Ea,
  warning: ({ model }, { mutation }) =>
    (mutation === "power-law" || mutation === "power-law-scramble") && model.size > LIMITS.lambda
      ? `${mutation} draws k from 1 to ${LIMITS.lambda} here, not up to n`
      : undefined,
  whyNoFastForward: ({ mutation }) => (mutation === "binomial" ? undefined : "knows the paper's mutation only"),
};
