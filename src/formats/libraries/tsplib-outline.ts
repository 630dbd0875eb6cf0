import { quote } from "../../base/errors.ts";
import { LineError } from "../faults.ts";
import { HEAD, Lines } from "../lines.ts";

const HEADERS = [
  "NAME",
  "TYPE",
  "COMMENT",
  "DIMENSION",
  "EDGE_WEIGHT_TYPE",
  "EDGE_WEIGHT_FORMAT",
  "NODE_COORD_TYPE",
  "DISPLAY_DATA_TYPE",
];
const SECTIONS = ["NODE_COORD_SECTION", "EDGE_WEIGHT_SECTION", "DISPLAY_DATA_SECTION", "TOUR_SECTION"];
const UNSUPPORTED = /_SECTION$|^CAPACITY$|^EDGE_DATA_FORMAT$/;

export interface Entry {
  /** Its text is what follows the keyword. */
  readonly line: { number: number; text: string };
  /** What follows the keyword: for a section, up to the next one. */
  body: Lines;
}

/** The headers and sections of a TSPLIB file, by keyword, and the first line that is neither. */
export interface Outline {
  readonly entries: Map<string, Entry>;
  readonly fault: LineError | undefined;
}

export function looksLikeTsplib(lines: Lines): boolean {
  const sure = /^(?:(?:DIMENSION|EDGE_WEIGHT_(?:TYPE|FORMAT)|TYPE)\s*:|[A-Z_]+_SECTION\b)/i;
  return lines.head(HEAD).some((line) => sure.test(line.text));
}

/** `onHeader` sees each header as it comes, so that a size past the limit is refused before the rest is looked at. */
export function outlineOf(lines: Lines, onHeader?: (key: string, entry: Entry) => void): Outline {
  const entries = new Map<string, Entry>();
  let section: Pick<Entry, "body"> | undefined;
  let fault: LineError | undefined;
  for (const line of lines) {
    if (section && !line.isWordy) continue;
    const { text, number } = line;
    const [start = "", word = "", colon] = /^([a-z][a-z_]*)(?![^\s:;])[\s;]*(:?)/i.exec(text) ?? [];
    const key = word.toUpperCase();
    // Before the first keyword stands a title, which may begin with any word.
    const isHeader = HEADERS.includes(key) && (colon !== "" || entries.size > 0);
    const isEnd = key === "EOF" && entries.size > 0;
    if (!isHeader && !isEnd && !SECTIONS.includes(key) && !UNSUPPORTED.test(key)) {
      if (!section && entries.size > 0)
        fault ??= new LineError(number, `expected a TSPLIB keyword, found ${quote(text)}`);
      continue;
    }
    if (section) section.body = section.body.before(line);
    if (isEnd) break;
    const rest = { number, text: text.slice(start.length).replace(/^[\s;]+|(?<![\s;])[\s;]+$/g, "") };
    const bodyStart = line.bytes.indexOf(text.charCodeAt(0), line.start) + start.length;
    const entry = { line: rest, body: new Lines(line.bytes, bodyStart, isHeader ? line.end : lines.end, number) };
    section = isHeader ? undefined : entry;
    const repeats = entries.has(key) && key !== "COMMENT" && !(isHeader && entries.get(key)?.line.text === rest.text);
    if (repeats) fault ??= new LineError(number, `${key} occurs twice`);
    if (isHeader || SECTIONS.includes(key)) entries.set(key, entry);
    else fault ??= new LineError(number, `${key} is not supported`);
    if (isHeader) onHeader?.(key, entry);
  }
  return { entries, fault };
}

/** The first word of a header's value, in capitals: TYPE may carry a remark. */
export function wordOf(entry: Entry): string {
  return entry.line.text.split(/[\s(]/, 1)[0].toUpperCase();
}
