/** How a function that was loaded from a module is known: by the file's name, and by its text. */
export interface CodeIdentity {
  readonly name: string;
  readonly fingerprint: string;
}

/** Undefined for anything but a function from a module. */
export function codeIdentityOf(value: unknown): CodeIdentity | undefined {
  return typeof value === "function" ? (value as { lambdaperm?: CodeIdentity }).lambdaperm : undefined;
}

/** How results name a user's function. */
export function codeLabel(own: unknown): string {
  return codeIdentityOf(own)?.name ?? "custom";
}
