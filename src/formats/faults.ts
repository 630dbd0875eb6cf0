import { InputError, printable } from "../core/errors.ts";

/** A fault at a line of a file that `inFile` has yet to name. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    cause: string,
    /** What `line` counts, where a file is not laid out in lines. */
    readonly unit = "line",
  ) {
    super(cause);
  }
}

/** Runs a reader, and puts the file and the line before its complaint. */
export function inFile<Value>(file: string | undefined, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const place = [file && printable(file), error instanceof LineError && `${error.unit} ${error.line}`].filter(
      Boolean,
    );
    throw place.length > 0 ? new InputError(`${place.join(", ")}: ${error.message}`) : error;
  }
}

/** Runs a check of a value from a file, so that its complaint names the line. */
export function atLine<Value>(line: { number: number }, check: () => Value): Value {
  try {
    return check();
  } catch (error) {
    throw error instanceof InputError && !(error instanceof LineError)
      ? new LineError(line.number, error.message)
      : error;
  }
}

/** Runs a reader of rows that are not a file's lines. So many rows of `headings` do not count. */
export function inUnit<Value>(unit: string, headings: number, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof LineError ? new LineError(Math.max(1, error.line - headings), error.message, unit) : error;
  }
}
