import { InputError, quote } from "../core/errors.ts";
import { FileError, inFile } from "./faults.ts";
import { openFile } from "./open.ts";
import { NO_HINTS } from "./reading.ts";
import { readTable } from "./tables/delimiter.ts";
import type { Table } from "./tables/table.ts";
import type { FileContent } from "./text/decode.ts";
import { isNumber } from "./text/numbers.ts";

export interface BestKnown {
  /** The instance's name; or its file's, without folder and extension. */
  name: string;
  n?: number;
  value: number;
}

const HEADINGS = {
  name: /^(instance|name|problem)( ?name)?$/,
  file: /^file( ?name)?$/,
  n: /^(n|size|dimension)$/,
  value:
    /^(value|best|best ?known( ?(value|solution))?|bks|bkv|opt|optimum|optimal( ?value)?|ub|upper ?bound|cost|length|makespan)$/,
};

function columnsOf(cells: readonly string[], role: keyof typeof HEADINGS): number[] {
  return cells.flatMap((cell, k) => (HEADINGS[role].test(cell.toLowerCase().replace(/[_-]/g, " ")) ? k : []));
}

function layoutOf(table: Table): { first: number; name: number; isFile?: boolean; n?: number; value: number } {
  const head = table.sample.findIndex((cells) => cells.length > 1 && columnsOf(cells, "value").length > 0);
  if (head < 0 && table.cells(0).length === 2 && isNumber(table.text(0, 1))) return { first: 0, name: 0, value: 1 };
  const cells = table.cells(Math.max(head, 0));
  const [[name], [file], [n], values] = (["name", "file", "n", "value"] as const).map((role) => columnsOf(cells, role));
  if (values.length > 1)
    throw new InputError(
      `${values.map((k) => quote(cells[k])).join(" and ")} could each be the best known value: keep one`,
    );
  if (values.length === 0 || (name ?? file) === undefined)
    throw new InputError('expected the columns "instance" and "value", or just a name and a value on each line');
  return { first: head + 1, name: name ?? file, isFile: name === undefined, n, value: values[0] };
}

/** Reads a table of the best known value of each instance. A row with no value is passed over. */
export function parseBestKnown(content: FileContent, fileName: string): BestKnown[] {
  return inFile(fileName, () => {
    const opened = openFile(content, NO_HINTS);
    const table = "table" in opened ? opened.table : readTable(opened.lines.bytes);
    const layout = layoutOf(table);
    const reader = table.newReader();
    const rows: BestKnown[] = [];
    for (let row = layout.first; row < table.length; row++) {
      table.refuseIfWider(row, table.widthOf(Math.max(0, layout.first - 1)));
      if (table.text(row, layout.value) === "") continue;
      const written = table.text(row, layout.name);
      if (written === "") throw new FileError(table.lineOf(row), "a value has no instance");
      const size = layout.n === undefined ? "" : table.text(row, layout.n);
      rows.push({
        name: layout.isFile ? written.replace(/.*[\\/]/, "").replace(/(\.[a-z]\w{0,4})+$/i, "") : written,
        n: /^\d+$/.test(size) ? Number(size) : undefined,
        value: table.number(reader, row, layout.value, "a value"),
      });
    }
    reader.finish();
    return rows;
  });
}
