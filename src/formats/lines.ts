import { InputError, printable } from "../base/errors.ts";

export interface Line {
  /** From 1, counting blank lines. */
  readonly number: number;
  readonly text: string;
}

/** A fault at a line of a file that `inFile` has yet to name. */
export class LineError extends InputError {
  constructor(
    readonly line: number,
    cause: string,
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
    const place = [file && printable(file), error instanceof LineError && `line ${error.line}`].filter(Boolean);
    throw place.length > 0 ? new InputError(`${place.join(", ")}: ${error.message}`) : error;
  }
}

/** The lines that hold anything, trimmed. A spreadsheet leaves separators on empty rows. */
export function linesOf(text: string): Line[] {
  const lines: Line[] = [];
  for (let start = 0, number = 1; start < text.length; number++) {
    const end = text.indexOf("\n", start);
    const line = text.slice(start, end < 0 ? undefined : end);
    if (/[^\s;,]/.test(line)) lines.push({ number, text: line.trim() });
    start += line.length + 1;
  }
  if (lines.length === 0) throw new InputError("it is empty");
  return lines;
}

export function fieldsOf(line: Line): string[] {
  return line.text.match(/[^\s;]+/g) ?? [];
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
