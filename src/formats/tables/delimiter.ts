import { hasThousands, isNumber } from "../text/numbers.ts";
import { textOf } from "../text/utf8.ts";
import { countNumbers, Table } from "./table.ts";

/** In order of preference: a comma may be a decimal comma, so it comes last. A space stands for any run of blanks. */
const DELIMITERS = ["\t", ";", "|", " ", ","];
const SAMPLED_BYTES = 100_000;

/** Rows of two numbers count most; then a row of headings as wide as they are; then any rows of several cells. */
function scoreOf(lines: readonly string[], delimiter: string): number {
  const rows = lines
    .map((line) => (delimiter === " " ? line.trim().split(/\s+/) : line.split(delimiter).map((cell) => cell.trim())))
    // Blanks cannot be the delimiter of rows that hold another, unless that is a decimal comma.
    .filter((cells) => delimiter !== " " || cells.every((cell) => isNumber(cell) || !/[,;|]/.test(cell)));
  const first = rows.findIndex((cells) => countNumbers(cells) >= 2);
  if (first < 0) return rows.filter((cells) => cells.length >= 2).length / 1e6;
  const headed = first > 0 && rows[first - 1].length === rows[first].length;
  const numeric = rows.filter((cells) => countNumbers(cells) >= Math.min(2, cells.length)).length;
  return numeric + Number(headed) / 2;
}

/** Splits CSV, TSV or plain text by the delimiter that fits best. What stands in quotes has no say in that. */
export function readTable(bytes: Uint8Array): Table {
  const lines = textOf(bytes, 0, Math.min(bytes.length, SAMPLED_BYTES))
    .replace(
      /(^|[\t;| ,])"((?:[^"]|"")*)"/gm,
      (_, before: string, cell: string) => before + (isNumber(cell) || hasThousands(cell) ? "0" : cell && "text"),
    )
    .split("\n")
    .filter((line) => /[^\s;,]/.test(line));
  // The last line of a sample is cut.
  if (bytes.length > SAMPLED_BYTES && lines.length > 1) lines.pop();
  const scores = DELIMITERS.map((delimiter) => scoreOf(lines, delimiter));
  return new Table(bytes, DELIMITERS[scores.indexOf(Math.max(...scores))]);
}
