import { checkKeys } from "./checks.ts";
import { InputError, quote } from "./errors.ts";

/** The settings of a baseline, of a family, or of your own algorithm, policy, mutation or crossover. */
export type Params = Readonly<Record<string, number | string | boolean>>;

/** Returns a copy, in the order of the names, or none where there are none. */
export function checkParams(_name: string, value: unknown): Params | undefined {
  checkKeys("param", value, Object.keys(Object(value) as object));
  const entries = Object.entries(value as Params).sort(([a], [b]) => (a < b ? -1 : 1));
  for (const [key, entry] of entries) {
    if (!/^[a-z_]\w*$/i.test(key)) throw new InputError(`a param's name is a word such as depth, not ${quote(key)}`);
    if (Number.isFinite(entry) || typeof entry === "boolean" || typeof entry === "string") continue;
    throw new InputError(`params.${key} must be a finite number, a text, true or false, not ${quote(entry)}`);
  }
  return entries.length > 0 ? Object.freeze(Object.fromEntries(entries)) : undefined;
}
