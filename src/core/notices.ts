/** What a notice is about. docs/reference/solve.md explains each. */
export type NoticeCode =
  "infeasible" | "cut-off" | "data" | "function" | "settings" | "engine" | "snapshot" | "folder" | "export" | "queue";

export type Notify = (message: string, code: NoticeCode) => void;

const warned = new Set<string>();

/** The default of `onNotice`. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`lambdaperm: ${message}`);
  warned.add(message);
}
