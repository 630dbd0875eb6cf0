import { checkChoice, checkKeys, checkType } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import type { Problem } from "../problems/index.ts";
import { isSpherical, type Metric, METRICS } from "../problems/points.ts";
import { warnOnce } from "../solver/settings/options.ts";
import { readBestFit } from "./choose.ts";
import { decodeInput, type FileContent } from "./decode.ts";
import { describe, type Reading } from "./description.ts";
import { documentOf, inDocument } from "./documents/index.ts";
import type { Document } from "./documents/records.ts";
import { inFile } from "./faults.ts";
import { LIBRARY_READERS, libraryByKeywords, sizedFits } from "./libraries/index.ts";
import { Lines } from "./lines.ts";
import { isNumber } from "./numbers.ts";
import {
  type Columns,
  type Fit,
  type Format,
  FORMATS,
  type Found,
  type Hints,
  type Items,
  ROLES,
  Strength,
} from "./reading.ts";
import { readTable } from "./tables/delimiter.ts";
import { tableFits } from "./tables/index.ts";

export interface ParseOptions {
  /** Names the file in messages, and the problem if the file does not. */
  fileName?: string | undefined;
  /** Told from the content when left out. */
  format?: Format | undefined;
  /** Which flow shop of a file with several: its position from 1, or its name. */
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
  onNotice?: ((message: string) => void) | undefined;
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

function hintsFor({ fileName, format, instance, columns, metric, mirror }: ParseOptions): Hints {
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

/** The readings that the flags leave. */
function allowed(fits: readonly Fit[], { format, metric }: Hints): Fit[] {
  const wanted = format ?? (metric && "points");
  const left = fits.filter((fit) => (wanted ?? fit.format) === fit.format);
  const best = Math.max(...fits.map(({ strength }) => strength));
  // A metric makes no points of what is plainly something else.
  if (!format && best > Strength.Shape && left.every(({ strength }) => strength < best)) return [...fits];
  if (left.length === 0) throw new InputError(`it does not begin as ${format} does`);
  return left;
}

/** What the form of a document settles. Arrays of numbers have no headings or labels, whatever they begin with. */
function settledBy({ table, headed, holds }: Document, hints: Hints): Partial<Hints> & { guess?: string } {
  const { format, columns, metric } = hints;
  if (holds === "places") return { columns: { lat: 1, lon: 2, ...columns } };
  const bare =
    headed === 0 &&
    Object.keys(columns).length === 0 &&
    table.sample[0].every((cell) => isNumber(cell) || cell === "null");
  const width = table.sample[0].length;
  const square = table.length === width && (width > 3 || table.sample.every((cells, k) => !Number(cells[k])));
  if (holds === "distances" || (bare && (format ?? (square && !metric && "matrix")) === "matrix")) {
    return {
      format: "matrix",
      columns: { name: "none" },
      guess: holds || format ? undefined : "a square array is a matrix of distances",
    };
  }
  if (!bare || (format ?? "points") !== "points" || width < 2 || width > 3) return {};
  if (isSpherical(metric)) return { columns: { lat: 1, lon: 2 }, guess: "the latitude comes first" };
  return {
    columns: { x: 1, y: 2, ...(width === 3 && { z: 3 }) },
    guess: metric ? undefined : "the points lie on a plane, not on the globe",
  };
}

function readDocument(document: Document, given: Hints): Found & { format: Format } {
  const { table, unit, warning } = document;
  const { guess, ...settled } = settledBy(document, given);
  const hints = { ...given, ...settled };
  const found = inDocument(document, () => readBestFit(allowed(tableFits(table, hints), hints)));
  return { ...found, unit, guesses: [guess, ...(found.guesses ?? [])], warnings: [warning, ...(found.warnings ?? [])] };
}

function readBytes(bytes: Uint8Array, hints: Hints): Found & { format: Format } {
  const lines = new Lines(bytes);
  if (lines.head(1).length === 0) throw new InputError("it is empty");
  const document = documentOf(lines, hints);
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
  return readBestFit(allowed([...sizedFits(lines, hints), ...tableFits(readTable(bytes), hints)], hints));
}

function checkFlagsApplied({ problem, format, columns }: Found & { format: Format }, hints: Hints): void {
  const { instance, metric } = hints;
  if (instance !== undefined && format !== "flow-shop" && String(instance) !== "1" && instance !== problem.name) {
    throw new InputError(`it holds one problem, and no instance ${quote(instance)}`);
  }
  if (metric && !(problem.type === "tsp" && problem.points))
    throw new InputError(`--metric applies to points, and this reads as ${format}`);
  const isTable = columns || format === "matrix" || format === "flow-shop";
  if (!isTable && Object.keys(hints.columns).length > 0)
    throw new InputError(`--columns applies to tables, and this reads as ${format}`);
}

export interface ReadFile {
  problem: Problem;
  reading: Reading;
  items?: Items;
}

export function readProblem(content: FileContent, options: ParseOptions): ReadFile {
  const hints = hintsFor(options);
  return inFile(options.fileName, () => {
    const guesses: string[] = [];
    const found = readBytes(
      decodeInput(content, (guess) => guesses.push(guess)),
      hints,
    );
    found.guesses = [...guesses, ...(found.guesses ?? [])];
    checkFlagsApplied(found, hints);
    return { problem: found.problem, reading: describe(found), items: found.items };
  });
}

/** Reads the benchmark libraries' files, tables, JSON, GeoJSON and GPX, gzipped or not. */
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
  for (const warning of reading.warnings) onNotice(fileName ? `${fileName}: ${warning}` : warning);
  onRead?.(reading);
  return problem;
}
