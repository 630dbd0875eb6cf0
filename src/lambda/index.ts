import { LIMITS } from "../base/limits.ts";
import { log } from "../portable/math.ts";
import { kindOf, type Problem } from "../problems/index.ts";
import { freshStream, Stream } from "../random/generator.ts";
import { controlByValue } from "./by-value.ts";
import type { LambdaChoice } from "./choice.ts";
import type { ControlState, LambdaControl } from "./control.ts";
import { OneFifthRule } from "./one-fifth.ts";
import { PowerLaw, powerLawMixture } from "./power-law.ts";
import { UserPolicy } from "./user-policy.ts";

export interface ControlSetting {
  problem: Problem;
  moveCount: number;
  seed: number;
  fastForward: boolean;
}

export function createControl(choice: LambdaChoice, setting: ControlSetting, saved?: ControlState): LambdaControl {
  const { problem } = setting;
  const { n } = problem;
  if (typeof choice === "number") return controlByValue(() => choice);
  if (typeof choice === "function") return new UserPolicy(choice, n, saved);
  const { name, factor = 1.5, beta = 2.5, max } = choice;
  const capped = (lambda: number): number => Math.max(1, Math.min(lambda, max ?? LIMITS.lambda));
  switch (name) {
    case "log":
    case "log-moves": {
      const lambda = capped(2 * log((name === "log" ? n : setting.moveCount) + 1));
      return controlByValue(() => lambda);
    }
    case "theory": {
      const lambdaAt = kindOf(problem).theoryLambda?.(problem) ?? (() => 1);
      return controlByValue((value) => capped(lambdaAt(value)));
    }
    case "one-fifth":
      return new OneFifthRule(factor, max ?? capped(n), saved);
    case "one-fifth-log":
      return new OneFifthRule(factor, max ?? capped(2 * log(n + 1)), saved);
    case "power-law": {
      const cap = Math.floor(max ?? capped(n));
      if (setting.fastForward) return powerLawMixture(beta, cap);
      return new PowerLaw(beta, cap, saved?.words ?? freshStream(setting.seed, Stream.Policy), saved?.upcoming);
    }
  }
}
