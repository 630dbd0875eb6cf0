import { checkChoice, checkKeys, checkType } from "../core/checks.ts";
import { InputError, quote } from "../core/errors.ts";
import { type Notify, warnOnce } from "../core/notices.ts";
import type { Problem } from "../problems/index.ts";
import { type Metric, METRICS } from "../problems/tsp/distances/points.ts";
import { LIBRARY_READERS, libraryByKeywords, sizedFits } from "./benchmarks/index.ts";
import { readBestFit, tableFits } from "./choose.ts";
import type { OpenedTable } from "./containers/sheet.ts";
import { type Audience, describe, type Reading } from "./description.ts";
import { withNotes } from "./documents/document.ts";
import { documentOf } from "./documents/index.ts";
import { readDocument } from "./documents/read.ts";
import { FileError, inFile, inUnit } from "./faults.ts";
import type { Items } from "./items.ts";
import { openFile } from "./open.ts";
import { type Columns, type Format, FORMATS, type Hints, type Read, ROLES } from "./reading.ts";
import { readTable } from "./tables/delimiter.ts";
import type { FileContent } from "./text/decode.ts";
import type { Lines } from "./text/lines.ts";

export interface ParseOptions {
  /** Names the file in messages, and the problem if the file does not. */
  fileName?: string | undefined;
  /** Told from the content when left out. */
  format?: Format | undefined;
  /** Which flow shop, sheet or array of a file with several: its position from 1, or its name. */
  instance?: number | string | undefined;
  /** Which columns of a table to use: `{ lat: "Breite", lon: "Länge" }`, or the same as `"lat=Breite,lon=Länge"`. */
  columns?: Columns | string | undefined;
  /** How to measure between points, in place of what the file suggests. */
  metric?: Metric | undefined;
  /** `false` keeps distances that are given one way only from holding both ways. */
  mirror?: boolean | undefined;
  /** Told what the file was taken for. */
  onRead?: ((reading: Reading) => void) | undefined;
  /** Told of suspicious data. By default each notice goes to console.warn once. */
  onNotice?: Notify | undefined;
}

function checkColumns(option: ParseOptions["columns"] = {}): Columns {
  const entryOf = (part: string): string[] => {
    if (!part.includes("=")) throw new InputError(`columns are written like lat=Breite,lon=3, not ${quote(part)}`);
    return [part.slice(0, part.indexOf("=")).trim().toLowerCase(), part.slice(part.indexOf("=") + 1)];
  };
  const columns =
    typeof option === "string" ? (Object.fromEntries(option.split(/,(?=\s*\w+\s*=)/).map(entryOf)) as Columns) : option;
  checkKeys("column role", columns, ROLES);
  return Object.fromEntries(Object.entries(columns).filter(([, column]) => column !== undefined));
}

export function hintsFor({ fileName, format, instance, columns, metric, mirror }: ParseOptions): Hints {
  checkType("mirror", mirror, "boolean");
  const base = fileName?.split(/[\\/]/).at(-1)?.replace(/\.gz$/i, "");
  const [, name, extension = ""] = /^(.+?)(?:\.(geojson|[a-z]\w{0,4}))?$/is.exec(base ?? "") ?? [];
  return {
    name,
    extension: extension.toLowerCase(),
    format: format === undefined ? undefined : checkChoice("format", format, FORMATS),
    instance,
    mirror: mirror ?? true,
    columns: checkColumns(columns),
    metric: metric === undefined ? undefined : checkChoice("metric", metric, Object.keys(METRICS) as Metric[]),
  };
}

function readLines(lines: Lines, hints: Hints, document = documentOf(lines, hints)): Read {
  if (document) return readDocument(document, hints);
  const { format = libraryByKeywords(lines) } = hints;
  if (
    format === "tsplib" ||
    format === "qaplib" ||
    format === "lolib" ||
    (format === "flow-shop" && libraryByKeywords(lines))
  ) {
    return { ...LIBRARY_READERS[format](lines, hints), format };
  }
  return readBestFit([...sizedFits(lines, hints), ...tableFits(readTable(lines.bytes), hints)], hints);
}

function readSureTable({ table, instance, unknownCells }: OpenedTable, hints: Hints): Read {
  try {
    const found = inUnit(table.unit, 0, () => readBestFit(tableFits(table, hints), hints));
    return withNotes(found, { instance, warnings: [unknownCells] });
  } catch (error) {
    throw error instanceof InputError && unknownCells ? new InputError(unknownCells) : error;
  }
}

function checkFlagsApplied({ problem, format, columns, instance: picked }: Read, hints: Hints): void {
  const { instance, metric } = hints;
  if (
    instance !== undefined &&
    picked === undefined &&
    format !== "flow-shop" &&
    String(instance) !== "1" &&
    instance !== problem.name
  ) {
    throw new InputError(`it holds one problem, and no instance ${quote(instance)}`);
  }
  if (metric && !(problem.type === "tsp" && problem.points))
    throw new FileError(0, `it applies to points, and this reads as ${format}`, { option: "metric" });
  const isTable = columns || format === "matrix" || format === "flow-shop";
  if (!isTable && Object.keys(hints.columns).length > 0)
    throw new FileError(0, `it applies to tables, and this reads as ${format}`, { option: "columns" });
}

export interface ReadFile {
  problem: Problem;
  reading: Reading;
  items?: Items;
  axes?: Read["axes"];
}

interface Leeway extends Pick<Hints, "onSeveral">, Audience {
  /** For a file that was stored as it was read then: doubts are only warnings. */
  despiteDoubts?: boolean;
}

export function readProblem(
  content: FileContent,
  options: ParseOptions,
  { onSeveral, despiteDoubts, ...audience }: Leeway = {},
): ReadFile {
  const hints = { ...hintsFor(options), onSeveral };
  return inFile(options.fileName, () => {
    const opened = openFile(content, hints);
    const found = "lines" in opened ? readLines(opened.lines, hints, opened.document) : readSureTable(opened, hints);
    found.guesses = [...opened.guesses, ...(found.guesses ?? [])];
    checkFlagsApplied(found, hints);
    const doubts = (found.doubts ?? []).filter((doubt) => doubt instanceof FileError);
    if (doubts.length > 0 && !despiteDoubts) throw doubts[0];
    found.warnings = [...doubts.map((doubt) => doubt.inWords(audience.wording)), ...(found.warnings ?? [])];
    return { problem: found.problem, reading: describe(found, audience), items: found.items, axes: found.axes };
  });
}

/** Reads the benchmark libraries' files, tables, workbooks, JSON, GeoJSON, GPX and KML, gzipped or not. */
export function parseProblem(content: FileContent, options: ParseOptions = {}): Problem {
  checkKeys("parse option", options, [
    "fileName",
    "format",
    "instance",
    "columns",
    "metric",
    "mirror",
    "onRead",
    "onNotice",
  ]);
  const { fileName, onRead, onNotice = warnOnce } = options;
  checkType("fileName", fileName, "string");
  checkType("onRead", onRead, "function");
  checkType("onNotice", onNotice, "function");
  const { problem, reading } = readProblem(content, options);
  for (const warning of reading.warnings) onNotice(fileName ? `${fileName}: ${warning}` : warning, "data");
  onRead?.(reading);
  return problem;
}

/** What `instance` may be for a file. Empty if it holds one problem, or cannot be read. */
export function instancesOf(content: FileContent, options: ParseOptions): string[] {
  const found: string[][] = [];
  try {
    readProblem(content, { ...options, instance: undefined }, { onSeveral: (choices) => found.push(choices) });
  } catch (error) {
    // Reading each of them will say what is wrong.
    if (!(error instanceof InputError)) throw error;
  }
  return found[0] ?? [];
}
