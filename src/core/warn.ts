const warned = new Set<string>();

/** The default of `onNotice`. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`lambdaperm: ${message}`);
  warned.add(message);
}
