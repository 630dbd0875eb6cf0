import { randomBytes } from "node:crypto";
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, resolve } from "node:path";
import { InputError, printable } from "../base/errors.ts";
import { withPath } from "./system-errors.ts";
import { writeAll } from "./write-all.ts";

function copyOwnership(file: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(file, mode);
    fchownSync(file, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no modes.
  }
}

function writeDraft(draft: string, text: string, replaced: Stats | undefined): void {
  const file = openSync(draft, "wx");
  try {
    if (replaced) copyOwnership(file, replaced);
    writeAll(file, Buffer.from(text));
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/**
 * Writes each file whole or not at all, and replaces none until all are on the disk, so a full disk leaves files that
 * belong together as they were. A device or a pipe cannot be replaced, so it is simply written to.
 */
export function writeTogether(files: Iterable<readonly [path: string, text: string]>): void {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const [path, text] of files) {
      withPath("write", path, () => {
        const stats = statSync(path, { throwIfNoEntry: false });
        if (stats?.isFile() === false) return writeFileSync(path, text);
        const target = stats ? realpathSync(path) : path;
        const draft = join(dirname(target), `.lambdaperm-${randomBytes(6).toString("hex")}.tmp`);
        drafts.push({ path, draft, target });
        writeDraft(draft, text, stats);
      });
    }
    for (const { path, draft, target } of drafts) withPath("write", path, () => renameSync(draft, target));
  } catch (error) {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    throw error;
  }
}

export function writeWhole(path: string, text: string): void {
  writeTogether([[path, text]]);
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
