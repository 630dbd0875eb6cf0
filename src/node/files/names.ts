/** A part of a file's name that any file system takes. */
export function fileSafe(text: string): string {
  return text
    .replace(/[^\w.=-]+/g, "-")
    .replace(/-$/, "")
    .slice(0, 120);
}
