import { checkChoice, checkKeys, checkNumber } from "../../../core/checks.ts";
import { InputError, quote } from "../../../core/errors.ts";
import { LIMITS } from "../../../core/limits.ts";
import { codeLabel } from "../../../core/own-code.ts";
import { POLICIES, POLICY_NAMES, type PolicyName } from "./policies.ts";
import type { PolicyParameters } from "./policy.ts";
import type { LambdaPolicy } from "./user-policy.ts";

export interface NamedPolicy extends PolicyParameters {
  name: PolicyName;
}

export type LambdaChoice = number | NamedPolicy | LambdaPolicy;

/** A name may carry its parameters, as in `one-fifth:factor=2:max=50`. */
export type LambdaOption = LambdaChoice | PolicyName | `${PolicyName}:${string}`;

function parseNamed(text: string): NamedPolicy {
  const [name, ...parameters] = text.split(":");
  const entries = parameters.map((parameter) => {
    const [, key, value] = /^(\w+)=(.+)$/.exec(parameter) ?? [];
    if (key === undefined) throw new InputError(`a policy's parameter is written like max=50, not ${quote(parameter)}`);
    return [key, Number.isNaN(Number(value)) ? value : Number(value)];
  });
  return { ...Object.fromEntries(entries), name } as NamedPolicy;
}

export function checkLambda(option: unknown): LambdaChoice {
  if (typeof option === "function") return option as LambdaPolicy;
  if (typeof option !== "string" && (typeof option !== "object" || option === null)) {
    return checkNumber("lambda", option, 1, LIMITS.lambda);
  }
  const policy = typeof option === "string" ? parseNamed(option) : (option as NamedPolicy);
  const name = checkChoice("lambda policy", policy.name, POLICY_NAMES);
  checkKeys(`${name} parameter`, policy, ["name", ...POLICIES[name].parameters]);
  const { factor, beta, max } = policy;
  if (factor !== undefined) checkNumber("factor", factor, 1.0001, 100);
  if (beta !== undefined) checkNumber("beta", beta, 0, 100);
  if (max !== undefined) checkNumber("max", max, 1, LIMITS.lambda);
  return { name, factor, beta, max };
}

/** How results name a choice. A built-in one is read back by `checkLambda`. */
export function labelOf(choice: LambdaChoice): number | string {
  if (typeof choice !== "object") return typeof choice === "number" ? choice : codeLabel(choice);
  const given = POLICIES[choice.name].parameters.filter((key) => choice[key] !== undefined);
  return [choice.name, ...given.map((key) => `${key}=${choice[key]}`)].join(":");
}
