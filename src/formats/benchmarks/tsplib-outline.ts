import { quote } from "../../core/errors.ts";
import { FileError } from "../faults.ts";
import { HEAD, type Line, Lines } from "../text/lines.ts";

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
/** These change nothing. */
const REMARKS =
  /^(AUTHORS?|SOURCE|REFERENCE|DATE|DESCRIPTION|OPT(IMAL|IMUM)?(_\w+)?|BEST(_\w+)?|BKS|(LOWER|UPPER)_BOUND)$/;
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
  readonly fault: FileError | undefined;
}

export function looksLikeTsplib(lines: Lines): boolean {
  const sure = /^(?:(?:DIMENSION|EDGE_WEIGHT_(?:TYPE|FORMAT)|TYPE)\s*:|[A-Z_]+_SECTION\b)/i;
  return lines.head(HEAD).some((line) => sure.test(line.text));
}

interface Keyword {
  key: string;
  role: "header" | "section" | "unsupported" | "end";
  /** Of the keyword with its colon. */
  length: number;
}

/** Before the first keyword stands a title, which may begin with any word. */
function keywordOf(text: string, isPastTitle: boolean, more?: RegExp): Keyword | undefined {
  const [{ length } = "", word = "", colon] = /^([a-z][a-z_]*)(?![^\s:;])[\s;]*(:?)/i.exec(text) ?? [];
  const key = word.toUpperCase();
  if (more?.test(key)) return { key, role: key.endsWith("_SECTION") ? "section" : "header", length };
  if (HEADERS.includes(key) && (colon !== "" || isPastTitle)) return { key, role: "header", length };
  if (REMARKS.test(key) && colon !== "" && isPastTitle) return { key: "REMARK", role: "header", length };
  if (key === "EOF" && isPastTitle) return { key, role: "end", length };
  if (SECTIONS.includes(key)) return { key, role: "section", length };
  return UNSUPPORTED.test(key) ? { key, role: "unsupported", length } : undefined;
}

function entryAt(line: Line, { role, length }: Keyword, fileEnd: number): Entry {
  const { text, number, bytes } = line;
  const bodyStart = bytes.indexOf(text.charCodeAt(0), line.start) + length;
  return {
    line: { number, text: /[^\s;](.*[^\s;])?/s.exec(text.slice(length))?.[0] ?? "" },
    body: new Lines(bytes, bodyStart, role === "header" ? line.end : fileEnd, number),
  };
}

function faultOf({ key, role }: Keyword, { line }: Entry, earlier: Entry | undefined): FileError | undefined {
  if (role === "unsupported") return new FileError(line.number, `${key} is not supported`);
  const isHarmless =
    !earlier || key === "COMMENT" || key === "REMARK" || (role === "header" && earlier.line.text === line.text);
  return isHarmless ? undefined : new FileError(line.number, `${key} occurs twice`);
}

/** `onHeader` sees each header as it comes, so that a size past the limit is refused before the rest is looked at. `more` are the keywords of a variant. */
export function outlineOf(lines: Lines, onHeader?: (key: string, entry: Entry) => void, more?: RegExp): Outline {
  const entries = new Map<string, Entry>();
  let section: Pick<Entry, "body"> | undefined;
  let fault: FileError | undefined;
  for (const line of lines) {
    if (section && !line.isWordy) continue;
    const keyword = keywordOf(line.text, entries.size > 0, more);
    if (!keyword) {
      if (!section && entries.size > 0)
        fault ??= new FileError(line.number, `expected a TSPLIB keyword, found ${quote(line.text)}`);
      continue;
    }
    const { key, role } = keyword;
    if (section) section.body = section.body.before(line);
    if (role === "end") break;
    const entry = entryAt(line, keyword, lines.end);
    section = role === "header" ? undefined : entry;
    fault ??= faultOf(keyword, entry, entries.get(key));
    if (role !== "unsupported") entries.set(key, entry);
    if (role === "header") onHeader?.(key, entry);
  }
  return { entries, fault };
}

/** The first word of a header's value, in capitals: TYPE may carry a remark. */
export function wordOf(entry: Entry): string {
  return entry.line.text.split(/[\s(]/, 1)[0].toUpperCase();
}
