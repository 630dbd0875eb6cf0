import { quote } from "../base/errors.ts";
import { fieldsOf, type Line, LineError } from "./lines.ts";

const NUMBER = /^[-+\u2212]?(?:\d+(?:[.,]\d*)?|[.,]\d+)(?:e[-+]?\d+)?$/i;
const COULD_BE_THOUSANDS = /^[-+\u2212]?[1-9]\d{0,2},\d{3}$/;

export function isNumber(field: string): boolean {
  return NUMBER.test(field) && !field.endsWith(",");
}

export function isAllNumbers(line: Line): boolean {
  return fieldsOf(line).every(isNumber);
}

/** Reads the numbers of one file, which may use decimal points or decimal commas, but not both. */
export class NumberReader {
  private mark: string | undefined;
  /** A number like 1,234, while no other has shown what the comma means. */
  private doubt: LineError | undefined;
  private commaIsDecimal: boolean;

  /** Between semicolons a comma is a decimal comma. */
  constructor(semicolons: boolean) {
    this.commaIsDecimal = semicolons;
  }

  read(field: string, line: number, what: string): number {
    if (!isNumber(field))
      throw new LineError(line, `expected ${what}, found ${field === "" ? "nothing" : quote(field)}`);
    const mark = field.includes(",") ? "," : field.includes(".") ? "." : undefined;
    if (mark !== undefined) this.noteMark(mark, field, line);
    const value = Number(
      mark === "," || field[0] === "\u2212" ? field.replace(",", ".").replace("\u2212", "-") : field,
    );
    if (!Number.isFinite(value)) throw new LineError(line, `${quote(field)} is too large a number`);
    return value;
  }

  /** Call after the last number. */
  finish(): void {
    if (this.doubt && !this.commaIsDecimal) throw this.doubt;
  }

  private noteMark(mark: string, field: string, line: number): void {
    if (mark !== (this.mark ??= mark)) {
      throw new LineError(
        line,
        `${quote(field)} mixes points and commas with the numbers before it: use one decimal mark and no thousands separators`,
      );
    }
    if (mark !== "," || this.commaIsDecimal) return;
    if (!COULD_BE_THOUSANDS.test(field)) this.commaIsDecimal = true;
    this.doubt ??= new LineError(
      line,
      `the comma in ${quote(field)} could mark decimals or thousands: write a point, or no separator`,
    );
  }
}

/** The numbers on some lines, wherever those wrap. */
export class NumberStream {
  private readonly reader: NumberReader;
  private index = -1;
  private fields: string[] = [];
  private used = 0;

  constructor(
    private readonly lines: readonly Line[],
    /** Where a section with no lines at all begins. */
    private readonly start: Line = lines[0],
  ) {
    this.reader = new NumberReader(lines.some((line) => line.text.includes(";")));
  }

  /** The line of the last number. */
  get line(): Line {
    return this.lines[this.index] ?? this.start;
  }

  next(what: string): number {
    while (this.used === this.fields.length) {
      if (this.index + 1 === this.lines.length)
        throw new LineError(this.line.number, `the data ends where ${what} is due`);
      this.fields = fieldsOf(this.lines[++this.index]);
      this.used = 0;
    }
    return this.reader.read(this.fields[this.used++], this.line.number, what);
  }

  /** Rows are made as their numbers arrive, so a false size allocates nothing. */
  rows(count: number, width: (row: number) => number, name: string): number[][] {
    const rows: number[][] = [];
    for (let i = 0; i < count; i++) {
      const what = `a number in row ${i + 1} of ${count} of ${name}`;
      const row: number[] = [];
      for (let left = width(i); left > 0; left--) row.push(this.next(what));
      rows.push(row);
    }
    return rows;
  }

  /** Checks that nothing is left but lines of words, if those are allowed. */
  finish(after: string, allowTrailer = false): void {
    this.reader.finish();
    const rest = this.lines.slice(this.index + 1);
    const stray = rest.find((line) => !allowTrailer || (isNumber(fieldsOf(line)[0]) && !/\p{L}{2}/u.test(line.text)));
    if (this.used === this.fields.length && stray === undefined) return;
    const [line, field] =
      this.used < this.fields.length ? [this.line, this.fields[this.used]] : [stray!, fieldsOf(stray!)[0]];
    throw new LineError(line.number, `expected nothing after ${after}, found ${quote(field)}: is the size right?`);
  }
}

/** Splits off the first line of nothing but numbers. What stands above it is a title, which may hold digits. */
export function splitHeader(lines: readonly Line[], what: string): { header: Line; sizes: number[]; body: Line[] } {
  const index = lines.findIndex(isAllNumbers);
  if (index < 0) throw new LineError(lines[0].number, `expected ${what}, but no line holds only numbers`);
  const header = lines[index];
  const stream = new NumberStream([header]);
  return { header, sizes: fieldsOf(header).map(() => stream.next(what)), body: lines.slice(index + 1) };
}
