import { FileError } from "../faults.ts";
import { CsvSplitter } from "../text/csv.ts";
import { isNumber, NumberReader } from "../text/numbers.ts";
import { blankAt, textOf } from "../text/utf8.ts";
import { RowIndex, unclosed } from "./row-index.ts";

/** What keeps a spreadsheet from running a cell, as csv.ts writes it. */
const FORMULA_GUARD = /^'(?='*[=+\-@\t])/;
/** The rows that readings weigh are kept as strings: up to so many, with up to so many cells. */
const SAMPLED_ROWS = 200;
const SAMPLED_CELLS = 100_000;
/** Rows that are read in their order are split so many bytes at a time. */
const BLOCK_BYTES = 2 ** 14;

export function countNumbers(cells: readonly string[]): number {
  return cells.reduce((count, cell) => count + Number(isNumber(cell)), 0);
}

/** The rows of CSV, TSV or plain text that hold anything. */
export class Table {
  readonly length: number;
  /** The first rows. */
  readonly sample: string[][] = [];
  private readonly splitter: CsvSplitter;
  private readonly index: RowIndex;
  /** The rows that were split last, and the number of the first. */
  private block: string[][] = [];
  private blockStart = 0;
  /** Columns that a sheet leaves empty at its left. */
  private margin = 0;

  constructor(
    private readonly bytes: Uint8Array,
    readonly delimiter: string,
    /** What faults are counted in. A row of a sheet or an entry of a document is one, even if its text has several lines. */
    readonly unit: "line" | "row" | "entry" = "line",
  ) {
    this.splitter = new CsvSplitter(delimiter);
    this.index = new RowIndex(bytes, this.splitter, unit === "line");
    this.length = this.index.length;
    this.takeSample();
    const margins = this.sample.flatMap((cells) =>
      cells.filter(Boolean).length > 1 ? [cells.findIndex(Boolean)] : [],
    );
    this.margin = margins.length > 0 ? Math.min(...margins) : 0;
    if (this.margin > 0) this.takeSample();
  }

  lineOf(row: number): number {
    return this.index.lineOf(row);
  }

  /** Without the empty cells at its end. */
  widthOf(row: number): number {
    const cells = this.split(row);
    let width = cells.length;
    while (width > 0 && cells[width - 1].trim() === "") width--;
    return width;
  }

  /** With them. */
  cellsIn(row: number): number {
    return this.split(row).length;
  }

  /** A delimiter within a cell would shift the others. Headings that end in one have room for a column without a name. */
  refuseIfWider(row: number, width: number, headed?: number): void {
    if (this.cellsIn(row) <= width || this.widthOf(row) <= width) return;
    if (headed !== undefined && (this.unit === "row" || this.cellsIn(headed) === this.cellsIn(row))) return;
    throw new FileError(this.lineOf(row), `expected ${width} cells, found ${this.widthOf(row)}`);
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
    const cell = this.split(row)[column]?.trim() ?? "";
    const text = cell[0] === "'" && this.unit === "line" ? cell.replace(FORMULA_GUARD, "").trim() : cell;
    return text.includes("\r") ? text.replaceAll("\r", "") : text;
  }

  opensWith(row: number, mark: string): boolean {
    let at = this.index.startOf(row);
    while (this.bytes[at] !== 9 && blankAt(this.bytes, at) > 0) at += blankAt(this.bytes, at);
    return this.bytes[at] === mark.charCodeAt(0);
  }

  /** NaN unless the cell is a plain number. Then its text tells more. */
  scan(reader: NumberReader, row: number, column: number): number {
    return reader.scanText(this.split(row)[column]?.trim() ?? "");
  }

  number(reader: NumberReader, row: number, column: number, what: string): number {
    const value = this.scan(reader, row, column);
    return Number.isNaN(value) ? reader.read(this.text(row, column), this.lineOf(row), what) : value;
  }

  newReader(): NumberReader {
    return new NumberReader(this.delimiter === ";");
  }

  private takeSample(): void {
    this.sample.length = 0;
    this.block = [];
    for (let row = 0, cells = 0; row < Math.min(this.length, SAMPLED_ROWS) && cells < SAMPLED_CELLS; row++) {
      this.sample.push(this.cells(row));
      cells += this.sample[row].length;
    }
  }

  private split(row: number): string[] {
    if (row < this.blockStart || row >= this.blockStart + this.block.length) this.splitFrom(row);
    return this.block[row - this.blockStart];
  }

  private splitFrom(first: number): void {
    const { index, margin } = this;
    const start = index.startOf(first);
    const mostBytes = first === this.blockStart + this.block.length ? BLOCK_BYTES : 0;
    const followsAtOnce = (row: number): boolean => index.lineOf(row) === index.lineOf(row - 1) + 1;
    let end = first + 1;
    while (index.startOf(end) - start < mostBytes && followsAtOnce(end)) end++;
    const { rows, faultyRow = Infinity } = this.splitter.split(textOf(this.bytes, start, index.startOf(end)));
    if (first + faultyRow < end) throw unclosed(this.lineOf(first + faultyRow));
    rows.length = end - first;
    if (margin > 0) for (const cells of rows) cells.splice(0, Math.min(margin, cells.findIndex(Boolean)));
    [this.block, this.blockStart] = [rows, first];
  }
}
