// A download of this page that is opened again. Its positions, times and legs are of the old order.
import Papa from "papaparse";
import { InputError } from "../../src/core/errors.ts";
import { OWN_PREFIX } from "../../src/formats/items.ts";
import { openFile } from "../../src/formats/open.ts";
import { NO_HINTS } from "../../src/formats/reading.ts";
import { readTable } from "../../src/formats/tables/delimiter.ts";
import type { Table } from "../../src/formats/tables/table.ts";
import type { Source } from "../page/keep.ts";

/** The headings that export.ts adds, each followed by a line feed. */
const ADDED = /^(van\n)?position\n(arrive\nstart\nfinish\n(then\n)?)?(aboard\n)?[^\n]+ to next\n/;

function addedColumns(rows: readonly (readonly string[])[]): number[] {
  const bare = rows[0].map((heading) => `${heading.replace(new RegExp(`^(${OWN_PREFIX})+`), "")}\n`);
  const added: number[] = [];
  for (let first = 0; first < bare.length; first++) {
    const count = (ADDED.exec(bare.slice(first).join(""))?.[0].split("\n").length ?? 1) - 1;
    // Beside one round without times or loads, a column called van may be the user's own.
    const mayBeOwn =
      bare[first] === "van\n" && count === 3 && rows.filter((cells) => cells[first + 1] === "1").length < 2;
    if (count === 0 || mayBeOwn) continue;
    added.push(...Array.from({ length: count }, (_, k) => first + k));
    first += count - 1;
  }
  return added;
}

function tableIn({ bytes }: Source): Table | undefined {
  try {
    const opened = openFile(bytes, NO_HINTS);
    if ("table" in opened) return opened.table;
    return opened.lines.text.includes(" to next") ? readTable(opened.lines.bytes) : undefined;
  } catch (error) {
    // The reader will say what is wrong.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Without the added columns, and with the depot once, though each round and each reload repeats it. Any other file is left as it is. */
export function asBeforeDownload(source: Source): Source {
  const table = tableIn(source);
  if (!table?.cells(0).some((heading) => heading.endsWith(" to next"))) return source;
  const all = Array.from({ length: table.length }, (_, row) => table.cells(row));
  const added = addedColumns(all);
  if (added.length === 0) return source;
  const own = all.map((cells) =>
    Array.from({ length: Math.max(all[0].length, cells.length) }, (_, column) => cells[column] ?? "").filter(
      (_, column) => !added.includes(column),
    ),
  );
  const position = added.findLast((column) => all[0][column].endsWith("position")) ?? -1;
  const starts = own.filter((_, row) => all[row][position] === "1").map((cells) => JSON.stringify(cells));
  const depot = new Set(starts).size === 1 && added.length > 2 ? starts[0] : undefined;
  const firstDepot = own.findIndex((cells) => JSON.stringify(cells) === depot);
  const rows = own.filter((cells, row) => row === firstDepot || JSON.stringify(cells) !== depot);
  return {
    ...source,
    bytes: new TextEncoder().encode(Papa.unparse(rows, { delimiter: table.delimiter, newline: "\n" })),
  };
}
