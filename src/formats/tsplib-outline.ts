import { quote } from "../base/errors.ts";
import { type Line, LineError } from "./lines.ts";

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
  readonly line: Line;
  /** Empty for a header. */
  readonly body: Line[];
}

/** The headers and sections of a TSPLIB file, by keyword, and the first line that is neither. */
export interface Outline {
  readonly entries: Map<string, Entry>;
  readonly fault: LineError | undefined;
}

export function looksLikeTsplib(lines: readonly Line[]): boolean {
  const sure = /^(?:(?:DIMENSION|EDGE_WEIGHT_(?:TYPE|FORMAT)|TYPE)\s*:|[A-Z_]+_SECTION\b)/i;
  return lines.some((line) => sure.test(line.text));
}

export function outlineOf(lines: readonly Line[]): Outline {
  const entries = new Map<string, Entry>();
  let section: Line[] | undefined;
  let fault: LineError | undefined;
  for (const line of lines) {
    const [start = "", word = "", colon] = /^([a-z][a-z_]*)(?![^\s:;])[\s;]*(:?)/i.exec(line.text) ?? [];
    const key = word.toUpperCase();
    const rest = { number: line.number, text: line.text.slice(start.length).replace(/^[\s;]+|(?<![\s;])[\s;]+$/g, "") };
    // Before the first keyword stands a title, which may begin with any word.
    const isHeader = HEADERS.includes(key) && (colon !== "" || entries.size > 0);
    if (key === "EOF" && entries.size > 0) break;
    if (isHeader || SECTIONS.includes(key)) {
      const repeats = entries.has(key) && key !== "COMMENT" && !(isHeader && entries.get(key)?.line.text === rest.text);
      if (repeats) fault ??= new LineError(line.number, `${key} occurs twice`);
      section = isHeader ? undefined : rest.text === "" ? [] : [rest];
      entries.set(key, { line: rest, body: section ?? [] });
    } else if (UNSUPPORTED.test(key)) {
      fault ??= new LineError(line.number, `${key} is not supported`);
      section = [];
    } else if (section) {
      section.push(line);
    } else if (entries.size > 0) {
      fault ??= new LineError(line.number, `expected a TSPLIB keyword, found ${quote(line.text)}`);
    }
  }
  return { entries, fault };
}

/** The first word of a header's value, in capitals: TYPE may carry a remark. */
export function wordOf(entry: Entry): string {
  return entry.line.text.split(/[\s(]/, 1)[0].toUpperCase();
}
