// How an algorithm is written on the command line and in tables: `ga:one-fifth:max=50:move=jump`.
import { checkChoice } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { paramMarks, type Params } from "../core/params.ts";
import { parseNumber } from "../core/text/notation.ts";
import { type Budget, parseBudget } from "./budget.ts";
import { BASELINE_PARAMS, type BaselineName } from "./generators/baseline-params.ts";
import type { Scope } from "./option.ts";
import { namesIn, optionCalled, type OptionName, type OptionsIn, takes } from "./options.ts";
import type { Identity, Method } from "./settings.ts";

const POLICY_PARAMETERS = ["factor", "beta", "max"];
const OWN_NAMES: OptionName[] = ["lambda", ...namesIn("method", "own")];
const SETTING_NAMES = [...new Set(["lambda", ...POLICY_PARAMETERS, ...OWN_NAMES])];

export type WrittenAlgorithm = { algorithm: string; lambda?: number | string; params?: Params } & Method &
  Omit<OptionsIn<"own">, "maxEvaluations"> & { maxEvaluations?: Budget | undefined };

/** A flag's spelling, such as `mutation-factor`, serves too. */
export function inCamelCase(text: string): string {
  return text.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function settingName(text: string): string {
  return checkChoice("setting", inCamelCase(text), SETTING_NAMES);
}

/** The colon of a drive belongs to its path. */
function partsOf(text: string): string[] {
  const end = text.indexOf(":", /^[a-z]:[\\/]/i.test(text) ? 2 : 0);
  return end < 0 ? [text] : [text.slice(0, end), ...text.slice(end + 1).split(/:(?![\\/])/)];
}

/** Whether a name in an algorithm's text goes to its `params`: to a baseline's, or to those of a user's module. */
export function isParam(text: string, name: string): boolean {
  const parts = partsOf(text);
  const [algorithm] = parts;
  const isOption = OWN_NAMES.includes(name as OptionName) && !POLICY_PARAMETERS.includes(name);
  if (Object.hasOwn(BASELINE_PARAMS, algorithm))
    return (BASELINE_PARAMS[algorithm as BaselineName] as readonly string[]).includes(name);
  if (isModulePath(algorithm)) return !(isOption && takes("custom", name as OptionName));
  if (isOption || !parts.some(isModulePath)) return false;
  // The built-in policies keep the names of their own parameters.
  return (
    !POLICY_PARAMETERS.includes(name) ||
    algorithm !== "ga" ||
    parts.some((part) => isModulePath(part) && !/^crossover=/.test(part))
  );
}

/** The EA has a `beta` of its own. */
export function isOfPolicy(algorithm: string, name: string): boolean {
  return POLICY_PARAMETERS.includes(name) && !(algorithm === "ea" && name === "beta");
}

export function parseParam(text: string): Params[string] {
  if (text === "true" || text === "false") return text === "true";
  return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
}

/** Splits `ga:10` or `ea:mutation=scramble` into an algorithm, its λ and its settings. The solver checks them. */
export function parseAlgorithm(text: string): WrittenAlgorithm {
  const [algorithm, ...parts] = partsOf(text);
  const params: Record<string, Params[string]> = {};
  const policy: string[] = [];
  const settings: Record<string, unknown> = {};
  for (const part of parts) {
    const [, key, value = ""] = /^([\w-]+)=(.*)$/.exec(part) ?? [];
    if (key && isParam(text, inCamelCase(key))) {
      if (inCamelCase(key) in params) throw new InputError(`${key} is given twice in ${quote(text)}`);
      params[inCamelCase(key)] = parseParam(value);
      continue;
    }
    if (key && Object.hasOwn(BASELINE_PARAMS, algorithm))
      checkChoice("setting", inCamelCase(key), [
        ...BASELINE_PARAMS[algorithm as BaselineName],
        ...OWN_NAMES.filter((name) => takes(algorithm, name)),
      ]);
    const name = key && settingName(key);
    if (name === "lambda") policy.unshift(value);
    else if (!name || isOfPolicy(algorithm, name)) policy.push(part);
    else if (name in settings) throw new InputError(`${name} is given twice in ${quote(text)}`);
    else if (name === "maxEvaluations") settings[name] = parseBudget(name, value);
    else settings[name] = optionCalled(name as OptionName).parse?.(name, value) ?? value;
  }
  if (/^\w+=/.test(policy[0] ?? "")) policy.unshift("log");
  return {
    algorithm,
    ...(policy.length > 0 && { lambda: parseLambda(policy.join(":")) }),
    ...settings,
    ...(Object.keys(params).length > 0 && { params }),
  };
}

export function isModulePath(path: unknown): path is string {
  return typeof path === "string" && /\.[mc]?js$/i.test(path);
}

export function parseLambda(text: string): number | string {
  return /^[-+.\d]/.test(text) && !isModulePath(text) ? parseNumber("lambda", text) : text;
}

function marksOf(settings: object, scope: Scope): string[] {
  const given = new Map<string, unknown>(Object.entries(settings));
  return namesIn(scope).flatMap((name) => (given.get(name) === undefined ? [] : `${name}=${given.get(name)}`));
}

export function algorithmLabel(
  method: Pick<Identity, "module" | "params"> & { algorithm: string; lambda?: number | string | null } & Method,
): string {
  return [
    method.module ?? method.algorithm,
    ...[method.lambda ?? []].flat(),
    ...marksOf(method, "method"),
    ...paramMarks(method.params),
  ].join(":");
}

/** The settings that an algorithm has for itself in a sweep, as they end its label. */
export function ownSettings(written: WrittenAlgorithm): string | undefined {
  return marksOf(written, "own").join(":") || undefined;
}
