// The user's rows with some cells added, in the form of their own table.
import { sameHeading } from "../columns.ts";
import { OWN_PREFIX } from "../items.ts";
import { toCsv } from "../text/csv.ts";
import type { Roster } from "./roster.ts";

export type AddedCell = string | number;

/** Some columns to add: their headings, and by row their cells, in the order in which the rows are to come. */
export interface Added {
  readonly headings: readonly string[];
  readonly rows: readonly (readonly [row: number, cells: readonly AddedCell[]])[];
}

/** With a prefix where the user has a column of that name. */
export function freeHeadings({ headings }: Roster, added: readonly string[]): string[] {
  const free = (name: string): string =>
    headings.some((heading) => sameHeading(heading, name)) ? free(OWN_PREFIX + name) : name;
  return added.map(free);
}

export function tableWith(roster: Roster, { headings, rows }: Added): AddedCell[][] {
  const own = (row: number): string[] => roster.headings.map((_, column) => roster.rows[row][column] ?? "");
  return [
    [...roster.headings, ...freeHeadings(roster, headings)],
    ...rows.map(([row, cells]) => [...own(row), ...cells]),
  ];
}

export function csvWith(roster: Roster, added: Added, delimiter = roster.delimiter): string {
  const hasCommas = roster.hasDecimalCommas;
  const written = (cell: AddedCell): AddedCell =>
    typeof cell === "number" && hasCommas ? String(cell).replace(".", ",") : cell;
  const text = toCsv(
    tableWith(roster, added).map((cells) => cells.map(written)),
    delimiter === " " ? "," : delimiter,
  );
  // Without a byte-order mark, Excel does not take the file for UTF-8.
  return /[^\0-~]/.test(text) ? `\ufeff${text}` : text;
}
