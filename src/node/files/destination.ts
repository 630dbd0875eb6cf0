import { accessSync, constants, fstatSync, lstatSync, readlinkSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { InputError, printable } from "../../core/errors.ts";
import { withPath } from "./system-errors.ts";

const MOST_LINKS = 40;
/** Where the open descriptors of a process are listed. */
const DESCRIPTORS = /^\/(dev|proc\/\d+(\/task\/\d+)?)\/fd$/;
const STANDARD_STREAMS = [1, 2];

/** Where a path leads, past all links. */
export interface Destination {
  /** It need not exist. */
  path: string;
  stats: Stats | undefined;
  /** Set where it is a file that the shell has opened for us, as in `--out /dev/stdout >> log`. */
  descriptor?: number;
}

function failure(code: string): Error {
  return Object.assign(new Error(code), { code });
}

const isSameFile = (a: Stats, b: Stats): boolean => a.dev === b.dev && a.ino === b.ino;

export function destinationOf(given: string): Destination {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) return { path: given, stats };
  let path = given;
  for (let links = 0; links < MOST_LINKS; links++) {
    const folder = realpathSync.native(dirname(path));
    path = join(folder, basename(path));
    if (DESCRIPTORS.test(folder)) return { path, stats, descriptor: Number(basename(path)) };
    if (!lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink())
      return {
        path,
        stats,
        descriptor: stats && STANDARD_STREAMS.find((stream) => isSameFile(fstatSync(stream), stats)),
      };
    const target = readlinkSync(path);
    // Not joined, since that would resolve a ".." without regard to links.
    path = isAbsolute(target) ? target : folder + sep + target;
  }
  throw failure("ELOOP");
}

/** A rename would replace a read-only file, and root may write to one; neither is what its owner wants. */
export function refuseReadOnly({ path, stats }: Destination): void {
  if (!stats) return;
  if (stats.isFile() && (stats.mode & 0o222) === 0) throw failure("READ_ONLY");
  accessSync(path, constants.W_OK);
}

function identityOf(given: string): string {
  const stats = statSync(given, { throwIfNoEntry: false });
  if (stats) return `${stats.dev}:${stats.ino}`;
  if (!statSync(dirname(given), { throwIfNoEntry: false })) return given;
  const { path } = destinationOf(given);
  // Elsewhere the usual file systems ignore case.
  return process.platform === "linux" ? path : path.toLowerCase();
}

/** Finds out before a long run that an output cannot be written, or would replace one of the `others`. */
export function checkWritable(path: string, others: readonly string[]): void {
  withPath("write", path, () => {
    if (/[\\/]$|^$/.test(path)) throw failure("EISDIR");
    const destination = destinationOf(path);
    const { stats, descriptor } = destination;
    if (stats?.isDirectory()) throw failure("EISDIR");
    if (descriptor === undefined) refuseReadOnly(destination);
    if (descriptor === undefined && stats?.isFile() !== false) accessSync(dirname(destination.path), constants.W_OK);
    if (others.some((other) => identityOf(other) === identityOf(path))) {
      throw new InputError(`cannot write ${printable(path)}: this command already uses that file for something else`);
    }
  });
}
