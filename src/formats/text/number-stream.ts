import { quote } from "../../core/errors.ts";
import { markOwn } from "../../problems/own-rows.ts";
import { FileError } from "../faults.ts";
import { fieldsOf, gapAt, HEAD, type Line, Lines } from "./lines.ts";
import { isNumber, NumberReader } from "./numbers.ts";
import { LINE_FEED, textOf } from "./utf8.ts";

export function isAllNumbers(line: Line): boolean {
  // The text of a very long line is cut, perhaps within a number.
  return fieldsOf(line).slice(0, 100).every(isNumber);
}

/** The numbers on some lines, wherever those wrap. */
export class NumberStream {
  /** The line of the last number. */
  number: number;
  private readonly reader: NumberReader;
  private at: number;

  constructor(private readonly lines: Lines) {
    this.reader = new NumberReader(lines.head(2).some(({ text }) => text.includes(";")));
    this.at = lines.start;
    this.number = lines.number;
  }

  next(what: string): number {
    const { bytes, end } = this.lines;
    let { at, number } = this;
    // Commas before a gap or the end are what a spreadsheet leaves of an empty row.
    while (at < end) {
      const gap = gapAt(bytes, at) || Number(bytes[at] === 44 && !(bytes[at + 1] > 44));
      if (gap === 0) break;
      if (bytes[at] === LINE_FEED) number++;
      at += gap;
    }
    if (at >= end) throw new FileError(this.number, `the data ends where ${what} is due`);
    const start = at;
    while (at < end && gapAt(bytes, at) === 0) at++;
    this.at = at;
    this.number = number;
    const value = this.reader.scan(bytes, start, at);
    return Number.isNaN(value)
      ? this.reader.read(textOf(bytes, start, Math.min(at, start + 400)), number, what)
      : value;
  }

  /** Within the current line. */
  skipTo(at: number): void {
    this.at = at;
  }

  /** Rows are made as their numbers arrive, so a false size allocates little. */
  rows(count: number, width: (row: number) => number, name: string): number[][] {
    const rows: number[][] = [];
    for (let i = 0; i < count; i++) {
      const what = `a number in row ${i + 1} of ${count} of ${name}`;
      const row = new Array<number>(width(i));
      for (let j = 0; j < row.length; j++) row[j] = this.next(what);
      rows.push(row);
    }
    return markOwn(rows);
  }

  /** Checks that nothing is left but whole lines that `isTrailer` allows. */
  finish(after: string, isTrailer: (line: Line, index: number) => boolean = () => false): void {
    this.reader.finish();
    let index = 0;
    for (const line of new Lines(this.lines.bytes, this.at, this.lines.end, this.number)) {
      if (line.number > this.number && isTrailer(line, index++)) continue;
      throw new FileError(
        line.number,
        `expected nothing after ${after}, found ${quote(fieldsOf(line)[0])}: is the size right?`,
      );
    }
  }
}

/** The first line of nothing but numbers. What stands above it is a title, which may hold digits. */
export function headerOf(lines: Lines): Line | undefined {
  let left = HEAD;
  for (const line of lines) if (isAllNumbers(line) || --left === 0) return left > 0 ? line : undefined;
  return undefined;
}

export function splitHeader(lines: Lines, what: string): { header: Line; sizes: number[]; body: Lines } {
  const header = headerOf(lines);
  if (!header) throw new FileError(lines.number, `expected ${what}, but no line holds only numbers`);
  const stream = new NumberStream(header);
  return {
    header,
    sizes: Array.from({ length: Math.min(header.fieldCount, 99) }, () => stream.next(what)),
    body: lines.after(header),
  };
}
