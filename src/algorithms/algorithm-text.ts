// How an algorithm is written on the command line and in tables: `ga:one-fifth:max=50:move=jump`.
import { checkChoice } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { parseNumber } from "../core/text/notation.ts";
import type { Scope } from "./option.ts";
import { namesIn, optionCalled, type OptionName, type OptionsIn } from "./options.ts";
import type { Method } from "./settings.ts";

export const POLICY_PARAMETERS = ["factor", "beta", "max"];
const SETTING_NAMES = ["lambda", ...POLICY_PARAMETERS, ...namesIn("method", "own")];

export type WrittenAlgorithm = { algorithm: string; lambda?: number | string } & Method & OptionsIn<"own">;

/** A flag's spelling, such as `mutation-factor`, serves too. */
export function settingName(text: string): string {
  return checkChoice(
    "setting",
    text.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase()),
    SETTING_NAMES,
  );
}

/** Splits `ga:10` or `ea:mutation=scramble` into an algorithm, its λ and its settings. The solver checks them. */
export function parseAlgorithm(text: string): WrittenAlgorithm {
  const [algorithm] = text.split(":");
  if (algorithm === text) return { algorithm };
  const policy: string[] = [];
  const settings: Record<string, unknown> = {};
  // The colon of a drive belongs to its path.
  for (const part of text.slice(algorithm.length + 1).split(/:(?![\\/])/)) {
    const [, key, value = ""] = /^([\w-]+)=(.*)$/.exec(part) ?? [];
    const name = key && settingName(key);
    if (name === "lambda") policy.unshift(value);
    else if (!name || POLICY_PARAMETERS.includes(name)) policy.push(part);
    else if (name in settings) throw new InputError(`${name} is given twice in ${quote(text)}`);
    else settings[name] = optionCalled(name as OptionName).parse?.(name, value) ?? value;
  }
  if (/^\w+=/.test(policy[0] ?? "")) policy.unshift("log");
  return { algorithm, ...(policy.length > 0 && { lambda: parseLambda(policy.join(":")) }), ...settings };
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

export function algorithmLabel(method: { algorithm: string; lambda?: number | string | null } & Method): string {
  return [method.algorithm, ...[method.lambda ?? []].flat(), ...marksOf(method, "method")].join(":");
}

/** The settings that an algorithm has for itself in a sweep, as they end its label. */
export function ownSettings(written: WrittenAlgorithm): string | undefined {
  return marksOf(written, "own").join(":") || undefined;
}
