import { LIMITS } from "../base/limits.ts";
import { log } from "../portable/math.ts";
import { kindOf, type Problem } from "../problems/index.ts";
import { freshStream, Stream } from "../random/generator.ts";
import { controlByValue } from "./by-value.ts";
import type { LambdaChoice, NamedPolicy } from "./choice.ts";
import type { ControlState, LambdaControl } from "./control.ts";
import { OneFifthRule } from "./one-fifth.ts";
import { optimalOnHam } from "./optimal.ts";
import { PowerLaw, powerLawMixture } from "./power-law.ts";
import { RollbackRule } from "./rollback.ts";
import { UserPolicy } from "./user-policy.ts";

export interface ControlSetting {
  problem: Problem;
  moveCount: number;
  seed: number;
  fastForward: boolean;
}

function capped(lambda: number, max: number = LIMITS.lambda): number {
  return Math.max(1, Math.min(lambda, max));
}

/** λ at each value, for the policies that depend on nothing else. */
export function scheduleOf(
  choice: number | NamedPolicy,
  { problem, moveCount }: Pick<ControlSetting, "problem" | "moveCount">,
): ((value: number) => number) | undefined {
  if (typeof choice === "number") return () => choice;
  const { name, max } = choice;
  if (name === "log" || name === "log-moves") {
    const lambda = capped(2 * log((name === "log" ? problem.n : moveCount) + 1), max);
    return () => lambda;
  }
  const lambdaAt =
    name === "optimal"
      ? optimalOnHam(problem.n)
      : name === "theory"
        ? kindOf(problem).theoryLambda?.(problem)
        : undefined;
  return lambdaAt && ((value) => capped(lambdaAt(value), max));
}

export function createControl(choice: LambdaChoice, setting: ControlSetting, saved?: ControlState): LambdaControl {
  const { n } = setting.problem;
  if (typeof choice === "function") return new UserPolicy(choice, n, saved);
  const schedule = scheduleOf(choice, setting);
  if (schedule) return controlByValue(schedule);
  const { name, factor = 1.5, beta = 2.5, max } = choice as NamedPolicy;
  const cap = max ?? capped(name === "one-fifth-log" ? 2 * log(n + 1) : n);
  if (name === "one-fifth-rollback") return new RollbackRule(factor, cap, saved);
  if (name !== "power-law") return new OneFifthRule(factor, cap, saved);
  if (setting.fastForward) return powerLawMixture(beta, Math.floor(cap));
  return new PowerLaw(beta, Math.floor(cap), saved?.words ?? freshStream(setting.seed, Stream.Policy), saved?.upcoming);
}
