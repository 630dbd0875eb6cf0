import { InputError, quote } from "./errors.ts";

/** The first step of each stored format's `migrate`. */
export function checkFormatVersion(what: string, version: unknown, newest: number): void {
  if (typeof version === "number" && Number.isInteger(version) && version >= 1 && version <= newest) return;
  throw new InputError(`${what} has format version ${quote(version)}, which needs a newer lambdaperm`);
}
