import { checkInteger } from "../../core/checks.ts";
import { quote } from "../../core/errors.ts";
import { columnCalled, labelOf, wordsOf } from "../columns.ts";
import { FileError, rewording } from "../faults.ts";
import type { Cure } from "../remarks.ts";
import { isNumber } from "../text/numbers.ts";

/** A cell of a column that the user has named, or the value of an option. */
export interface Cell {
  readonly text: string;
  readonly heading: string;
  /** −1 for the value of an option. */
  readonly row: number;
  /** Names the row and the column, or else the option. */
  refuse(reason: string, ...cures: Cure[]): never;
}

export function optionCell(option: string, text: string): Cell {
  const refuse = (reason: string, ...cures: Cure[]): never => {
    throw new FileError(0, reason, { option, cures });
  };
  return { text: text.trim(), heading: "", row: -1, refuse };
}

/** Case, blanks, Unicode form and a last full stop make no difference between labels or names. */
export const keyOf = (text: string): string =>
  text
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .replace(/\s+|\.$/g, "");

export const isBlank = (text: string): boolean => /^([-–—]*|none|#?n\/a|null)$/.test(keyOf(text));

/** The rows of a table as the items of a plan, with every cell as it was written. */
export class Roster {
  readonly names: readonly string[];

  constructor(
    readonly headings: readonly string[],
    readonly rows: readonly (readonly string[])[],
    names: readonly string[] | undefined,
    readonly delimiter = ",",
  ) {
    this.names = rows.map((_, row) => names?.[row] || `row ${row + 1}`);
  }

  get hasDecimalCommas(): boolean {
    const has = (mark: string): boolean =>
      this.rows.some((cells) => cells.some((cell) => cell.includes(mark) && isNumber(cell)));
    return has(",") || (this.delimiter === ";" && !has("."));
  }

  /** The first column whose heading, without its blanks and in lower case, is such a word; or −1. */
  columnHeaded(word: RegExp): number {
    return this.headings.findIndex((heading) => word.test(wordsOf(heading).join("")));
  }

  /** A column by its heading, or its position from 1. */
  positionOf(option: string, name: string): number {
    return rewording(
      () =>
        checkInteger("a column's position", columnCalled(name.trim(), this.headings) + 1, 1, this.headings.length) - 1,
      ({ reason }) => new FileError(0, reason, { option }),
    );
  }

  column(option: string, name: string): Cell[] {
    const column = this.positionOf(option, name);
    const heading = labelOf({ headings: [...this.headings] }, column);
    return this.rows.map((cells, row) => ({
      text: cells[column] ?? "",
      heading,
      row,
      refuse: (reason, ...cures) => {
        throw new FileError(0, `${quote(heading)} of ${this.label(row)}: ${reason}`, {
          option,
          cures,
          cell: { row, column, reason },
        });
      },
    }));
  }

  label(row: number): string {
    const name = this.names[row];
    return quote(name) + (this.names.indexOf(name) === this.names.lastIndexOf(name) ? "" : ` in row ${row + 1}`);
  }
}
