import { sameHeading } from "../../src/formats/columns.ts";
import { OWN_PREFIX } from "../../src/formats/items.ts";
import type { Roster } from "../../src/formats/plans/roster.ts";
import { toCsv } from "../../src/formats/text/csv.ts";
import { isNumber } from "../../src/formats/text/numbers.ts";

export type Cell = string | number;

/** A file's ending and its text. */
export type Download = [ending: string, text: string];

export function hasDecimalCommas({ rows, hasSemicolons }: Pick<Roster, "rows" | "hasSemicolons">): boolean {
  const has = (mark: string): boolean =>
    rows.some((cells) => cells.some((cell) => cell.includes(mark) && isNumber(cell)));
  return has(",") || (hasSemicolons && !has("."));
}

/** The user's rows, each with some cells added, in the delimiter and the decimal mark of their own table. */
export function csvWith(
  roster: Roster,
  added: readonly string[],
  rows: readonly [row: number, cells: Cell[]][],
): Download {
  const hasCommas = hasDecimalCommas(roster);
  const written = (cell: Cell): string =>
    typeof cell === "number" && hasCommas ? String(cell).replace(".", ",") : String(cell);
  const headings = [...roster.headings];
  for (let name of added) {
    while (headings.some((heading) => sameHeading(heading, name))) name = OWN_PREFIX + name;
    headings.push(name);
  }
  const lines = rows.map(([row, cells]) => [
    ...roster.headings.map((_, k) => roster.rows[row][k] ?? ""),
    ...cells.map(written),
  ]);
  const text = toCsv([headings, ...lines], roster.hasSemicolons || hasCommas ? ";" : ",");
  // Without a byte-order mark, Excel does not take the file for UTF-8.
  return ["csv", /[^\0-~]/.test(text) ? `\ufeff${text}` : text];
}

/** `suffix` keeps the name apart from that of the user's own file, which it could otherwise replace. */
export function save(sourceName: string, suffix: string, [ending, text]: Download): void {
  const stem = sourceName.replace(/(\.\w{1,7})+$/, "").replace(/[^\p{L}\d_.-]+/gu, "-");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  link.download = `${stem.slice(0, 60)}-${suffix}.${ending}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
