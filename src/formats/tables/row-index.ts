import { FileError } from "../faults.ts";
import type { CsvSplitter } from "../text/csv.ts";
import { LINE_FEED, textOf } from "../text/utf8.ts";

const [SPACE, QUOTE, COMMA, SEMICOLON] = [32, 34, 44, 59];
const MOST_COLUMNS = 2 ** 20;

/** Where the rows that hold anything begin. A file's bytes lie outside the heap, and only a few rows at a time become strings. */
export class RowIndex {
  length = 0;
  /** Each row's first byte and its line. */
  private entries: Int32Array = new Int32Array(64);

  /** Unless `countsLines`, a row is one line even if its text has several. */
  constructor(
    private readonly bytes: Uint8Array,
    splitter: CsvSplitter,
    countsLines: boolean,
  ) {
    const separator = splitter.delimiter.charCodeAt(0);
    for (let start = 0, line = 1; start < bytes.length; line++) {
      let end = start;
      let separators = 0;
      let isQuoted = false;
      let isFilled = false;
      for (; end < bytes.length && bytes[end] !== LINE_FEED; end++) {
        const byte = bytes[end];
        if (byte === QUOTE) isQuoted = !isQuoted;
        else if (byte === separator && !isQuoted) separators++;
        else isFilled ||= byte > SPACE && (isQuoted || (byte !== COMMA && byte !== SEMICOLON));
      }
      if (separators >= MOST_COLUMNS) throw new FileError(line, `a row can have at most ${MOST_COLUMNS} cells`);
      if (isFilled || isQuoted) this.add(start, line);
      const lineEnd = end;
      if (isQuoted) end = this.endOfRow(splitter, start, end);
      for (let at = lineEnd; at < end && countsLines; at++) line += Number(bytes[at] === LINE_FEED);
      start = end + 1;
    }
  }

  startOf(row: number): number {
    return row < this.length ? this.entries[2 * row] : this.bytes.length;
  }

  lineOf(row: number): number {
    return this.entries[2 * Math.min(row, this.length - 1) + 1];
  }

  private add(start: number, line: number): void {
    if (this.entries.length === 2 * this.length) {
      const larger = new Int32Array(4 * this.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries[2 * this.length] = start;
    this.entries[2 * this.length++ + 1] = line;
  }

  /** For a line with an odd number of quotes, which may open a cell or only be an inch mark. */
  private endOfRow(splitter: CsvSplitter, start: number, end: number): number {
    const { bytes } = this;
    if (splitter.split(textOf(bytes, start, end)).faultyRow === undefined) return end;
    let isQuoted = true;
    for (; end < bytes.length && (isQuoted || bytes[end] !== LINE_FEED); end++)
      if (bytes[end] === QUOTE) isQuoted = !isQuoted;
    if (isQuoted) throw unclosed(this.lineOf(this.length - 1));
    return end;
  }
}

export function unclosed(line: number): FileError {
  return new FileError(line, "a quoted cell is not closed properly");
}
