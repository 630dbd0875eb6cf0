import { InputError, messageOf, printable } from "../../core/errors.ts";

/** Faults that a user puts right by naming another path. A full disk is not one of them. */
const WRONG_PATH: Record<string, string> = {
  ENOENT: "no such file or folder",
  EISDIR: "it is a folder, not a file",
  ENOTDIR: "a part of that path is not a folder",
  EEXIST: "it is a file, not a folder",
  EACCES: "permission denied",
  EPERM: "permission denied",
  READ_ONLY: "the file is read-only",
  ELOOP: "its links lead round in a circle",
  EROFS: "the file system is read-only",
  ENAMETOOLONG: "the name is too long",
};

/** A failure of the machine or the network: reported in one line, with exit code 1. */
export class OperationError extends Error {
  override name = "OperationError";
}

export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Runs a file operation, and gives its failure a message that names the path. */
export function withPath<Value>(verb: string, path: string, operation: () => Value): Value {
  try {
    return operation();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined || error instanceof InputError) throw error;
    const start = `cannot ${verb} ${printable(path)}`;
    if (code in WRONG_PATH) throw new InputError(`${start}: ${WRONG_PATH[code]}`);
    throw new OperationError(`${start}: ${messageOf(error)}`);
  }
}
