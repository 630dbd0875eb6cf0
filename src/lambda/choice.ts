import { checkChoice, checkKeys, checkNumber } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import type { LambdaPolicy } from "./user-policy.ts";

const PARAMETERS = {
  log: ["max"],
  "log-moves": ["max"],
  "one-fifth": ["factor", "max"],
  "one-fifth-log": ["factor", "max"],
  "one-fifth-rollback": ["factor", "max"],
  optimal: ["max"],
  "power-law": ["beta", "max"],
  theory: ["max"],
} as const;

export type PolicyName = keyof typeof PARAMETERS;

export interface NamedPolicy {
  name: PolicyName;
  /** F of the 1/5 rules; 1.5 by default. */
  factor?: number;
  /** β of the power law; 2.5 by default. */
  beta?: number;
  /** Takes the place of the policy's own cap on λ. */
  max?: number;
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
  const name = checkChoice("lambda policy", policy.name, Object.keys(PARAMETERS) as PolicyName[]);
  checkKeys(`${name} parameter`, policy, ["name", ...PARAMETERS[name]]);
  const { factor, beta, max } = policy;
  if (factor !== undefined) checkNumber("factor", factor, 1.0001, 100);
  if (beta !== undefined) checkNumber("beta", beta, 0, 100);
  if (max !== undefined) checkNumber("max", max, 1, LIMITS.lambda);
  return { name, factor, beta, max };
}

/** How results name a choice. A built-in one is read back by `checkLambda`. */
export function labelOf(choice: LambdaChoice): number | string {
  if (typeof choice !== "object") return typeof choice === "number" ? choice : "custom";
  const given = PARAMETERS[choice.name].filter((key) => choice[key] !== undefined);
  return [choice.name, ...given.map((key) => `${key}=${choice[key]}`)].join(":");
}
