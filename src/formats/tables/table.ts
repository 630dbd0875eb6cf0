import { LineError } from "../faults.ts";
import { isNumber, NumberReader } from "../text/numbers.ts";
import { blankAt, LINE_FEED, textOf } from "../text/utf8.ts";

const QUOTE = 34;
const APOSTROPHE = 39;
/** What keeps a spreadsheet from running a cell, as csv.ts writes it. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t])/;
const SPACE = 32;
const MOST_COLUMNS = 2 ** 20;
/** The rows that readings weigh are kept as strings: up to so many, with up to so many cells. */
const SAMPLED_ROWS = 200;
const SAMPLED_CELLS = 100_000;

function grown(array: Int32Array, length: number): Int32Array {
  if (length <= array.length) return array;
  const larger = new Int32Array(2 * length);
  larger.set(array);
  return larger;
}

export function countNumbers(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + Number(isNumber(cell)), 0);
}

/** The rows of CSV, TSV or plain text that hold anything. It keeps where each begins, and splits one at a time. */
export class Table {
  length = 0;
  /** The first rows. */
  readonly sample: string[][] = [];
  /** Each row's first byte and its line. */
  private rows: Int32Array = new Int32Array(0);
  /** Each cell's first byte and its end, in the row that was split last. */
  private bounds: Int32Array = new Int32Array(0);
  private current = -1;
  private width = 0;
  /** With the empty cells at the end. */
  private cellCount = 0;
  private readonly separator: number;
  /** Columns that a sheet leaves empty at its left. */
  private margin = 0;
  private skipped = 0;

  /** A space as the delimiter stands for any run of blanks. */
  constructor(
    private readonly bytes: Uint8Array,
    readonly delimiter: string,
    /** What faults are counted in. A row of a sheet or an entry of a document is one, even if its text has several lines. */
    readonly unit: "line" | "row" | "entry" = "line",
  ) {
    this.separator = delimiter.charCodeAt(0);
    this.findRows();
    this.takeSample();
    const margins = this.sample.flatMap((cells) =>
      cells.filter(Boolean).length > 1 ? [cells.findIndex(Boolean)] : [],
    );
    this.margin = margins.length > 0 ? Math.min(...margins) : 0;
    if (this.margin > 0) this.takeSample();
  }

  lineOf(row: number): number {
    return this.rows[2 * Math.min(row, this.length - 1) + 1];
  }

  /** Without the empty cells at its end. */
  widthOf(row: number): number {
    this.split(row);
    return this.width;
  }

  /** A delimiter within a cell would shift the others. Headings that end in one have room for a column without a name. */
  refuseIfWider(row: number, width: number, headed?: number): void {
    const found = this.widthOf(row);
    if (found <= width) return;
    if (headed !== undefined && (this.unit === "row" || this.cellsIn(row) === this.cellsIn(headed))) return;
    throw new LineError(this.lineOf(row), `expected ${width} cells, found ${found}`);
  }

  /** The first of the sampled rows that passes a test, or else row 0. */
  firstRowWhere(test: (cells: string[]) => boolean): number {
    return Math.max(0, this.sample.findIndex(test));
  }

  cells(row: number): string[] {
    return (
      this.sample[row] ??
      Array.from({ length: row >= 0 && row < this.length ? this.widthOf(row) : 0 }, (_, column) =>
        this.text(row, column),
      )
    );
  }

  text(row: number, column: number): string {
    if (column >= this.widthOf(row) || column < 0) return "";
    const start = this.bounds[2 * (column + this.skipped)];
    const text = textOf(this.bytes, start, this.bounds[2 * (column + this.skipped) + 1]);
    const cell = this.bytes[start - 1] === QUOTE ? text.replaceAll('""', '"').replaceAll("\r", "") : text;
    return (this.bytes[start] === APOSTROPHE && this.unit === "line" ? cell.replace(FORMULA_GUARD, "") : cell).trim();
  }

  opensWith(row: number, mark: string): boolean {
    return this.bytes[this.pastBlanks(this.rows[2 * row])] === mark.charCodeAt(0);
  }

  /** NaN unless the cell is a plain number. Then its text tells more. */
  scan(reader: NumberReader, row: number, column: number): number {
    if (column >= this.widthOf(row)) return NaN;
    return reader.scan(
      this.bytes,
      this.bounds[2 * (column + this.skipped)],
      this.bounds[2 * (column + this.skipped) + 1],
    );
  }

  number(reader: NumberReader, row: number, column: number, what: string): number {
    const value = this.scan(reader, row, column);
    return Number.isNaN(value) ? reader.read(this.text(row, column), this.lineOf(row), what) : value;
  }

  newReader(): NumberReader {
    return new NumberReader(this.delimiter === ";");
  }

  private cellsIn(row: number): number {
    this.split(row);
    return this.cellCount;
  }

  private takeSample(): void {
    this.sample.length = 0;
    this.current = -1;
    for (let row = 0, cells = 0; row < Math.min(this.length, SAMPLED_ROWS) && cells < SAMPLED_CELLS; row++) {
      this.sample.push(this.cells(row));
      cells += this.sample[row].length;
    }
  }

  private findRows(): void {
    const { bytes } = this;
    for (let start = 0, line = 1; start < bytes.length; line++) {
      let end = start;
      let [quoted, filled] = [false, false];
      for (; end < bytes.length && bytes[end] !== LINE_FEED; end++) {
        quoted ||= bytes[end] === QUOTE;
        filled ||= bytes[end] > SPACE && bytes[end] !== this.separator && bytes[end] !== 44 && bytes[end] !== 59;
      }
      const first = line;
      if (quoted) {
        const lineEnd = end;
        end = this.splitAt(start, line);
        filled = this.width > 0;
        for (let at = lineEnd; at < end && this.unit === "line"; at++) if (bytes[at] === LINE_FEED) line++;
      }
      if (filled) {
        this.rows = grown(this.rows, 2 * this.length + 2);
        this.rows[2 * this.length] = start;
        this.rows[2 * this.length++ + 1] = first;
      }
      start = end + 1;
    }
  }

  private split(row: number): void {
    if (row === this.current) return;
    this.current = row;
    this.splitAt(this.rows[2 * row], this.lineOf(row));
    this.skipped = 0;
    while (this.skipped < this.margin && this.bounds[2 * this.skipped] === this.bounds[2 * this.skipped + 1])
      this.skipped++;
    this.width -= this.skipped;
  }

  /** Returns where the row ends. */
  private splitAt(at: number, line: number): number {
    const { bytes, separator } = this;
    const byBlanks = separator === SPACE;
    this.width = 0;
    for (let count = 0; ; at += byBlanks ? 0 : 1) {
      at = this.pastBlanks(at);
      let start = at;
      let end: number;
      if (bytes[at] === QUOTE) {
        end = this.closingQuote(++start, line);
        at = this.pastBlanks(end + 1);
        if (!byBlanks && at < bytes.length && bytes[at] !== separator && bytes[at] !== LINE_FEED) throw unclosed(line);
      } else {
        while (
          at < bytes.length &&
          bytes[at] !== LINE_FEED &&
          (byBlanks ? blankAt(bytes, at) === 0 : bytes[at] !== separator)
        )
          at++;
        for (end = at; end > start && bytes[end - 1] <= SPACE;) end--;
      }
      if (count === MOST_COLUMNS) throw new LineError(line, `a row can have at most ${MOST_COLUMNS} cells`);
      this.bounds = grown(this.bounds, 2 * count + 2);
      this.bounds[2 * count] = start;
      this.bounds[2 * count++ + 1] = end;
      if (end > start) this.width = count;
      this.cellCount = count;
      if (at >= bytes.length || bytes[at] === LINE_FEED) return at;
    }
  }

  private pastBlanks(at: number): number {
    const { bytes, separator } = this;
    while (bytes[at] !== LINE_FEED && (bytes[at] !== separator || separator === SPACE) && blankAt(bytes, at) > 0)
      at += blankAt(bytes, at);
    return at;
  }

  private closingQuote(from: number, line: number): number {
    let at = this.bytes.indexOf(QUOTE, from);
    while (at >= 0 && this.bytes[at + 1] === QUOTE) at = this.bytes.indexOf(QUOTE, at + 2);
    if (at < 0) throw unclosed(line);
    return at;
  }
}

function unclosed(line: number): LineError {
  return new LineError(line, "a quoted cell is not closed properly");
}
