import { accessSync, constants, statSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import writeFileAtomic from "write-file-atomic";
import { InputError, printable } from "../base/errors.ts";
import { withPath } from "./system-errors.ts";

/** Writes a file whole or not at all. A device or a pipe cannot be replaced, so it is simply written to. */
export function writeWhole(path: string, text: string): void {
  withPath("write", path, () => {
    if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) writeFileSync(path, text);
    else writeFileAtomic.sync(path, text);
  });
}

function identityOf(path: string): string {
  const stats = statSync(path, { throwIfNoEntry: false });
  return stats ? `${stats.dev}:${stats.ino}` : resolve(path);
}

/** Finds out before a long run that an output cannot be written, or would replace one of the `others`. */
export function checkWritable(path: string, others: readonly string[]): void {
  withPath("write", path, () => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats?.isDirectory() || /[\\/]$|^$/.test(path)) throw Object.assign(new Error(), { code: "EISDIR" });
    accessSync(stats && !stats.isFile() ? path : dirname(resolve(path)), constants.W_OK);
    if (others.some((other) => identityOf(other) === identityOf(path))) {
      throw new InputError(`cannot write ${printable(path)}: this command already uses that file for something else`);
    }
  });
}
