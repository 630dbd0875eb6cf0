import { InputError, printable } from "../core/errors.ts";
import { AS_FLAGS, type Cure, inWords, type Wording } from "./remarks.ts";

interface Fields {
  readonly file?: string | undefined;
  /** What `line` counts, where a file is not laid out in lines. */
  readonly unit?: string;
  readonly cures?: readonly Cure[];
  /** The option under which the fault came up. */
  readonly option?: string;
  /** The cell at fault, in the table of the items or in that of the groups, and what is wrong with it. */
  readonly cell?: { row: number; column: number; reason: string; isOfGroup?: boolean };
  /** Two columns, from 0, of which it is open whether they hold degrees. They are one where a cell has both. */
  readonly axes?: readonly number[];
}

function messageFor(line: number, reason: string, fields: Fields, wording = AS_FLAGS): string {
  const { file, unit = "line", cures = [], option } = fields;
  const place = [file && printable(file), line > 0 && `${unit} ${line}`].filter(Boolean).join(", ");
  return [place, option && wording.optionName(option), inWords({ reason, cures }, wording)].filter(Boolean).join(": ");
}

/** A fault at a line of a file, or at line 0 if it is of the whole. */
export class FileError extends InputError {
  constructor(
    readonly line: number,
    readonly reason: string,
    readonly fields: Fields = {},
  ) {
    super(messageFor(line, reason, fields), { code: fields.cures?.length ? "unsettled" : "file" });
  }

  inWords(wording?: Wording): string {
    return messageFor(this.line, this.reason, this.fields, wording);
  }
}

/** A refusal of a whole file that an option would settle. */
export function unsettled(reason: string, ...cures: Cure[]): FileError {
  return new FileError(0, reason, { cures });
}

/** Runs a reader, and puts another complaint in the place of its own. */
export function rewording<Value>(read: () => Value, reword: (fault: FileError) => FileError): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw reword(error instanceof FileError ? error : new FileError(0, error.message));
  }
}

export function inFile<Value>(file: string | undefined, read: () => Value): Value {
  return rewording(read, ({ line, reason, fields }) => new FileError(line, reason, { file, ...fields }));
}

/** Runs a check of a value from a file, so that its complaint names the line. */
export function atLine<Value>(at: { number: number }, check: () => Value): Value {
  return rewording(check, ({ line, reason, fields }) => new FileError(line || at.number, reason, fields));
}

/** Runs a reader of rows that are not a file's lines. So many rows of `headings` do not count. */
export function inUnit<Value>(unit: string, headings: number, read: () => Value): Value {
  return rewording(
    read,
    ({ line, reason, fields }) => new FileError(line && Math.max(1, line - headings), reason, { ...fields, unit }),
  );
}
