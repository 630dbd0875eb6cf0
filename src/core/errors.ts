const BRAND = Symbol.for("lambdaperm.InputError");

/** A wrong call or a bad file. Its message is one line that names the cause. */
export class InputError extends Error {
  override name = "InputError";

  /** `file`: what a file holds is wrong. `unsettled`: it could mean several things, and an option must say which. */
  readonly code: "argument" | "file" | "unsettled";

  constructor(message?: string, options?: { cause?: unknown; code?: InputError["code"] }) {
    super(message, options);
    this.code = options?.code ?? "argument";
  }

  /** A program may hold several copies of the class: one imported, one required, one in the worker entry. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return this === InputError ? BRAND in Object(value) : super[Symbol.hasInstance](value);
  }
}
Object.defineProperty(InputError.prototype, BRAND, { value: true });

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Text from a user, made safe for one line of a terminal. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu, "\ufffd");
}

/** Any value, short enough for a message. */
export function quote(value: unknown): string {
  if (typeof value === "string") return `"${printable(value.length > 40 ? `${value.slice(0, 40)}…` : value)}"`;
  if (typeof value === "bigint") return `the BigInt ${value}`;
  if (typeof value === "function") return "a function";
  if (value instanceof Date) return "a Date";
  if (typeof value === "object" && value !== null) return Array.isArray(value) ? "an array" : "an object";
  return String(value);
}

/** For what a smaller entry leaves out. */
export function needsMainEntry(what: string): InputError {
  return new InputError(`${what} is only in the main entry: import from "lambdaperm"`);
}
