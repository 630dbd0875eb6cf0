// For the content of a document that has to be weighed as a table is.
import { Table } from "../tables/table.ts";
import { bytesOf, joinBytes } from "../text/utf8.ts";
import { cellOf, type Fields } from "./fields.ts";

const PIECE = 100_000;

function quoted(value: unknown): string {
  if (typeof value === "number" || value === null) return String(value);
  return value === undefined ? "" : `"${cellOf(value).replaceAll('"', '""')}"`;
}

/** Gathers rows of values. An empty one is passed over by a table, but keeps its number. */
export class TableWriter {
  private readonly parts: Uint8Array[] = [];
  private text = "";
  length = 0;

  add(row: readonly unknown[]): void {
    const line = `${Array.from(row, quoted).join()}\n`;
    this.text += line;
    this.length += line.length;
    if (this.text.length < PIECE) return;
    this.parts.push(bytesOf(this.text));
    this.text = "";
  }

  finish(unit: "row" | "entry"): Table {
    return new Table(joinBytes([...this.parts, bytesOf(this.text)]), ",", unit);
  }
}

export function tableOf(rows: Iterable<readonly unknown[]>): Table {
  const writer = new TableWriter();
  // An empty entry should be refused, and not passed over.
  for (const row of rows) writer.add(row.some((cell) => cell !== undefined && cell !== "") ? row : [null]);
  return writer.finish("entry");
}

export function tableOfFields({ count, headings, all }: Fields): Table {
  function* rows(): Generator<unknown[]> {
    yield headings;
    for (let row = 0; row < count; row++) yield all.map((field) => field.valueAt(row));
  }
  return tableOf(rows());
}
