import { InputError, printable } from "../core/errors.ts";

/** A fault at a line of a file that `inFile` has yet to name. */
export class FileError extends InputError {
  constructor(
    public line: number,
    cause: string,
    /** What `line` counts, where a file is not laid out in lines. */
    public unit = "line",
  ) {
    super(cause);
  }
}

/** A fault that is settled by saying what two columns hold; at line 0 if it is of all lines. They count from 0, and are one where a cell has both. */
export class AxesError extends FileError {
  constructor(
    line: number,
    cause: string,
    readonly columns: readonly number[],
  ) {
    super(line, cause);
  }
}

/** Runs a reader, and puts the file and the line before its complaint. */
export function inFile<Value>(file: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = [
      file && printable(file),
      error instanceof FileError && error.line > 0 && `${error.unit} ${error.line}`,
    ].filter(Boolean);
    throw place.length > 0 ? new InputError(`${place.join(", ")}: ${error.message}`, { cause: error }) : error;
  }
}

/** Runs a check of a value from a file, so that its complaint names the line. */
export function atLine<Value>(line: { number: number }, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError && !(error instanceof FileError)
      ? new FileError(line.number, error.message)
      : error;
  }
}

/** Runs a reader of rows that are not a file's lines. So many rows of `headings` do not count. */
export function inUnit<Value>(unit: string, headings: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (error instanceof FileError) Object.assign(error, { line: Math.max(1, error.line - headings), unit });
    throw error;
  }
}
