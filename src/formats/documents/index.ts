import { LineError } from "../faults.ts";
import type { Lines } from "../lines.ts";
import type { Hints } from "../reading.ts";
import { gpxDocument } from "./gpx.ts";
import { jsonDocument } from "./json.ts";
import type { Document } from "./records.ts";

/** The content of a JSON or XML file, and undefined for any other. */
export function documentOf(lines: Lines, hints: Hints): Document | undefined {
  const opening = lines
    .head(2)
    .map(({ text }) => text)
    .join(" ");
  if (/^<(\?xml|!--|(\w+:)?(gpx|kml)\b)/i.test(opening)) return gpxDocument(lines.bytes);
  return /^(\{\s*["}]|\[\s*[-\d[{\]])/.test(opening) ? jsonDocument(lines.bytes, hints) : undefined;
}

/** Runs a reader of a document's table, whose rows are the document's entries and not its lines. */
export function inDocument<Value>({ headed }: Document, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    throw error instanceof LineError ? new LineError(Math.max(1, error.line - headed), error.message, "entry") : error;
  }
}
