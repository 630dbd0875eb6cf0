import { InputError } from "../../../core/errors.ts";
import type { Problem } from "../../../problems/index.ts";
import { labelOf, type LambdaChoice, type NamedPolicy } from "./choice.ts";
import { controlByValue, type ControlState, type LambdaControl } from "./control.ts";
import { POLICIES } from "./policies.ts";
import { capped, type ControlSetting, type LambdaByValue, type Policy, type ScheduleSetting } from "./policy.ts";
import { UserPolicy } from "./user-policy.ts";

export function checkDomain(choice: LambdaChoice, problem: Problem): void {
  if (typeof choice !== "object") return;
  const { domain }: Policy = POLICIES[choice.name];
  if (!domain || domain.includes(problem)) return;
  throw new InputError(`the ${choice.name} policy is defined for ${domain.name} only, not for ${problem.name}`);
}

/** Why fast-forward cannot follow a policy, if it cannot. */
export function whyNoFastForward(choice: LambdaChoice): string | undefined {
  if (typeof choice === "function") return "must know λ in the iterations it skips, so it needs a built-in policy";
  const policy: Policy | undefined = typeof choice === "object" ? POLICIES[choice.name] : undefined;
  return policy?.counts ? `skips the mutants whose values the policy ${labelOf(choice)} counts` : undefined;
}

function withCap(schedule: LambdaByValue, max?: number): LambdaByValue {
  return (value) => capped(schedule(value), max);
}

/** λ at each value, for the policies that depend on nothing else. */
export function lambdaByValue(choice: number | NamedPolicy, setting: ScheduleSetting): LambdaByValue | undefined {
  if (typeof choice === "number") return () => choice;
  const policy: Policy = POLICIES[choice.name];
  return "schedule" in policy ? withCap(policy.schedule(setting), choice.max) : undefined;
}

export function createControl(choice: LambdaChoice, setting: ControlSetting, saved?: ControlState): LambdaControl {
  if (typeof choice === "function") return new UserPolicy(choice, setting, saved);
  if (typeof choice === "number") return controlByValue(() => choice);
  const policy: Policy = POLICIES[choice.name];
  if ("schedule" in policy) return controlByValue(withCap(policy.schedule(setting), choice.max));
  return policy.control(choice, setting, saved);
}
