import { randomBytes } from "node:crypto";
import {
  closeSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  openSync,
  renameSync,
  rmSync,
  type Stats,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { destinationOf, refuseReadOnly } from "./destination.ts";
import { codeOf, withPath } from "./system-errors.ts";
import { writeAll } from "./write-all.ts";

type Content = string | Uint8Array;

function copyOwnership(file: number, { mode, uid, gid }: Stats): void {
  try {
    fchmodSync(file, mode);
    fchownSync(file, uid, gid);
  } catch {
    // Only root may give a file away, and some file systems have no modes.
  }
}

function writeDraft(draft: string, text: Content, replaced: Stats | undefined): void {
  const file = openSync(draft, "wx");
  try {
    if (replaced) copyOwnership(file, replaced);
    writeAll(file, Buffer.from(text));
    fsyncSync(file);
  } finally {
    closeSync(file);
  }
}

/** Windows, some network file systems, and a folder that may be written but not read. */
const CANNOT_SYNC = ["EISDIR", "EPERM", "EINVAL", "ENOTSUP", "EBADF", "EACCES"];

/** A new name is on the disk only once its folder is. */
export function syncFolder(folder: string): void {
  try {
    const handle = openSync(folder, "r");
    try {
      fsyncSync(handle);
    } finally {
      closeSync(handle);
    }
  } catch (error) {
    if (!CANNOT_SYNC.includes(codeOf(error) ?? "")) throw error;
  }
}

/**
 * Writes each file whole or not at all, and replaces none until all are on the disk, so a full disk leaves files that
 * belong together as they were. A device, a pipe or a file that the shell has opened is simply written to.
 */
export function writeTogether(files: Iterable<readonly [path: string, text: Content]>): void {
  const drafts: { path: string; draft: string; target: string }[] = [];
  try {
    for (const [path, text] of files) {
      withPath("write", path, () => {
        const destination = destinationOf(path);
        const { path: target, stats, descriptor } = destination;
        if (descriptor !== undefined) return writeAll(descriptor, Buffer.from(text));
        if (stats?.isFile() === false) return writeFileSync(path, text);
        refuseReadOnly(destination);
        const draft = join(dirname(target), `.lambdaperm-${randomBytes(6).toString("hex")}.tmp`);
        drafts.push({ path, draft, target });
        writeDraft(draft, text, stats);
      });
    }
    for (const { path, draft, target } of drafts) withPath("write", path, () => renameSync(draft, target));
    for (const folder of new Set(drafts.map(({ target }) => dirname(target))))
      withPath("write", folder, () => syncFolder(folder));
  } catch (error) {
    for (const { draft } of drafts) rmSync(draft, { force: true });
    throw error;
  }
}

export function writeWhole(path: string, text: Content): void {
  writeTogether([[path, text]]);
}
