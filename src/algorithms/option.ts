import { checkChoice, checkInteger, checkNumber, checkType } from "../core/checks.ts";
import { parseNumber } from "../core/text/notation.ts";

export const ALGORITHM_NAMES = [
  "ga",
  "ea",
  "rls",
  "anneal",
  "ils",
  "exact",
  "plan",
  "steady-state",
  "one-plus-lambda",
] as const;
/** Results call a generator of your own `custom`. */
export type AlgorithmName = (typeof ALGORITHM_NAMES)[number] | "custom";

/**
 * Where an option may be given, beside `solve`.
 * - `method`: it makes another algorithm, so results state it unless it is the default. A sweep gives it to its takers.
 * - `own`: the algorithms of a sweep share it, unless one has its own, as in `rls:move=jump`.
 * - `shared`: all the runs of a sweep share it.
 * - `single`: it belongs to one run.
 */
export type Scope = "method" | "own" | "shared" | "single";

/** The values that an option takes. */
interface Values<Value> {
  /** Returns the value, or throws. What depends on the problem is checked later. */
  check(name: string, value: unknown): Value;
  /** From a flag or an algorithm's text. Left out where the text is the value. */
  parse?(name: string, text: string): Value;
}

export interface Option extends Values<unknown> {
  readonly scope: Scope;
  readonly default?: unknown;
  /** The algorithms that it changes; left out for all. The others refuse it, unless it `isHarmless`. */
  readonly takers?: readonly (AlgorithmName | "auto")[];
  readonly isHarmless?: boolean;
}

export const numbers = (least: number, most?: number): Values<number> => ({
  check: (name, value) => checkNumber(name, value, least, most),
  parse: parseNumber,
});

export const COUNTS: Values<number> = {
  check: (name, value) => (value === Infinity ? value : checkInteger(name, value, 1)),
  parse: parseNumber,
};

export const ofType = <Value>(type: "boolean" | "function"): Values<Value> => ({
  check: (name, value) => checkType(name, value, type) as Value,
});

export const BOOLEANS: Values<boolean> = {
  ...ofType<boolean>("boolean"),
  parse: (name, text) => checkChoice(`value of ${name}`, text, ["true", "false"]) === "true",
};

export const oneOf = <Choice extends string>(choices: readonly Choice[]): Values<Choice> => ({
  check: (name, value) => checkChoice(name, value, choices),
});

/** For what is checked where it is used. */
export const unchecked = <Value>(): Values<Value> => ({ check: (_, value) => value as Value });
