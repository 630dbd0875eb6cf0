import { InputError, quote } from "./errors.ts";

export function checkInteger(name: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (typeof value === "number" && Number.isInteger(value) && value >= least && value <= most) return value + 0;
  const limit = most === Number.MAX_SAFE_INTEGER ? "2^53 − 1" : most;
  throw new InputError(`${name} must be a whole number from ${least} to ${limit}, not ${quote(value)}`);
}

export function checkNumber(name: string, value: unknown, least: number, most = Infinity): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  const range = most === Infinity ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new InputError(`${name} must be a number ${range}, not ${quote(value)}`);
}

export function checkFinite(name: string, value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new InputError(`${name} must be a finite number, not ${quote(value)}`);
}

/** For options that may be left out. */
export function checkType(name: string, value: unknown, type: "boolean" | "function" | "string"): unknown {
  if (value === undefined || typeof value === type) return value;
  throw new InputError(`${name} must be ${type === "boolean" ? "true or false" : `a ${type}`}, not ${quote(value)}`);
}

export function checkChoice<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new InputError(`unknown ${name} ${quote(value)}; ${suggest(String(value), choices)}`);
}

/** Checks that `value` is an object with none but the known keys. */
export function checkKeys(name: string, value: unknown, known: readonly string[]): void {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(`${name}s must come in an object, not ${quote(value)}`);
  }
  for (const key of Object.keys(value)) checkChoice(name, key, known);
}

export function checkList(name: string, value: unknown): ArrayLike<unknown> {
  if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) return value as ArrayLike<unknown>;
  throw new InputError(`${name} must be an array, not ${quote(value)}`);
}

function suggest(word: string, choices: readonly string[]): string {
  const close = choices.find((choice) => editDistance(word.slice(0, 40), choice) <= Math.min(2, choice.length / 3));
  return close === undefined ? `choose from ${choices.join(", ")}` : `did you mean "${close}"?`;
}

export function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, column) => column);
  for (const letter of from.toLowerCase()) {
    const next = [row[0] + 1];
    for (let k = 0; k < to.length; k++) {
      next.push(Math.min(row[k + 1] + 1, next[k] + 1, row[k] + (letter === to[k].toLowerCase() ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}
