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

/** As in `gap=3:width=2`. */
export function paramMarks(params: Params = {}): string[] {
  return Object.entries(params).map(([name, value]) => `${name}=${value}`);
}

/** Params as a user's code gets them. */
export interface HandedParams {
  readonly params: Params;
  /** The names that the code has not yet read. */
  readonly unread: ReadonlySet<string>;
}

/** A name that the code's text takes from `params` counts as read, since that branch may be rare. */
export function handOver(given: Params = {}, code: readonly unknown[]): HandedParams {
  const text = code.join();
  const isInText = (name: string): boolean =>
    new RegExp(`params\\W{1,3}${name}\\b|\\b${name}\\b[^{}]*}\\s*=\\s*[\\w.]*params`).test(text);
  const unread = new Set(Object.keys(given).filter((name) => !isInText(name)));
  const params = { ...given };
  for (const name of unread)
    Object.defineProperty(params, name, {
      get() {
        unread.delete(name);
        return given[name];
      },
    });
  return { params: Object.freeze(params), unread };
}

export function refuseUnread({ unread }: HandedParams, reader: string): void {
  for (const name of unread)
    throw new InputError(`${reader} never reads the param ${name}, so it would change nothing`);
}
