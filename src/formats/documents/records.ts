import { Table } from "../tables/table.ts";
import { bytesOf, joinBytes } from "../utf8.ts";

/** What JSON and XML files come down to. Going through a table gives them the same readings, flags and checks. */
export interface Document {
  table: Table;
  /** How many rows at its top are headings. */
  headed: number;
  /** Set where the form of the file says what it holds. */
  holds?: "places" | "distances";
  unit?: string;
  warning?: string | false;
}

function cellOf(value: unknown): string {
  if (typeof value === "number") return String(value);
  const text = value === undefined ? "" : typeof value === "string" ? value : JSON.stringify(value);
  return `"${text.replaceAll('"', '""').replaceAll("\n", " ")}"`;
}

export function tableOf(rows: Iterable<readonly unknown[]>): Table {
  const parts: Uint8Array[] = [];
  let text = "";
  for (const row of rows) {
    // An empty row would be passed over, where it should be refused.
    text += `${row.some((cell) => cell !== undefined && cell !== "") ? row.map(cellOf).join() : "null"}\n`;
    if (text.length <= 1e5) continue;
    parts.push(bytesOf(text));
    text = "";
  }
  return new Table(joinBytes([...parts, bytesOf(text)]), ",");
}

/** Objects within an object give headings such as "location lat". */
function flattened(record: object, prefix = "", depth = 0): [string, unknown][] {
  return Object.entries(record).flatMap(([key, value]: [string, unknown]): [string, unknown][] =>
    typeof value === "object" && value !== null && !Array.isArray(value) && depth < 3
      ? flattened(value, `${prefix}${key} `, depth + 1)
      : [[prefix + key, value ?? undefined]],
  );
}

/** A row for each record, under all their keys. `leading` gives cells that go before a record's own. */
export function tableOfRecords(
  records: readonly object[],
  leadingHeadings: string[] = [],
  leading?: (index: number) => unknown[],
): Table {
  const keys = new Set<string>();
  for (const record of records) for (const [key] of flattened(record)) if (keys.size < 1000) keys.add(key);
  function* rows(): Generator<unknown[]> {
    yield [...leadingHeadings, ...keys];
    for (const [index, record] of records.entries()) {
      const own = new Map(flattened(record));
      yield [...(leading?.(index) ?? []), ...Array.from(keys, (key) => own.get(key))];
    }
  }
  return tableOf(rows());
}
