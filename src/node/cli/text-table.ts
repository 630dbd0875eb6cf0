import { printable } from "../../core/errors.ts";

/** Columns of text: the first `leftColumns` aligned left, the rest right. */
export function formatTable(rows: readonly string[][], leftColumns: number): string {
  const widths = rows[0].map((_, column) => rows.reduce((most, row) => Math.max(most, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < leftColumns ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return rows.map((row) => printable(row.map(pad).join("  ").trimEnd())).join("\n");
}
