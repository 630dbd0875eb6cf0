import { checkChoice, checkKeys, checkType } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import type { Problem } from "../problems/index.ts";
import { decodeText, type FileContent } from "./decode.ts";
import { candidateFormats, type Format, FORMATS } from "./detect.ts";
import { readFlowShop } from "./flow-shop.ts";
import { inFile, linesOf } from "./lines.ts";
import { readMatrixTable } from "./matrix-table.ts";
import { readPointTable } from "./point-table.ts";
import { readLolib, readQaplib } from "./square-matrices.ts";
import { readTable, type Table } from "./table.ts";
import { readTsplib } from "./tsplib.ts";

export interface ParseOptions {
  /** Names the file in messages, and the problem if the file does not. */
  fileName?: string;
  /** Told from the content when left out. */
  format?: Format;
  /** Which flow shop of a file with several: its position from 1, or its name. */
  instance?: number | string;
}

function stemOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).at(-1) ?? "";
  return base.replace(/\.gz$/i, "").replace(/(?<=.)\.[a-z]\w{0,4}$/i, "");
}

/** The one format that fits. A second that fits is an error; so is none, with the complaint of the likeliest. */
function readOnlyFit(candidates: Format[], read: (format: Format) => Problem): [Format, Problem] {
  const fits: [Format, Problem][] = [];
  const faults: InputError[] = [];
  for (const format of candidates) {
    try {
      fits.push([format, read(format)]);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      faults.push(error);
    }
  }
  if (fits.length > 1)
    throw new InputError(`it reads both as ${fits[0][0]} and as ${fits[1][0]}: say which with --format`);
  if (fits.length === 0) throw faults[0];
  return fits[0];
}

function parseText(text: string, { fileName, format, instance }: ParseOptions): Problem {
  const lines = linesOf(text);
  const name = fileName === undefined ? undefined : stemOf(fileName);
  let cached: Table | undefined;
  const table = (): Table => (cached ??= readTable(text));
  const readers: Record<Format, () => Problem> = {
    tsplib: () => readTsplib(lines, name),
    qaplib: () => readQaplib(lines, name),
    lolib: () => readLolib(lines, name),
    "flow-shop": () => readFlowShop(lines, name, instance),
    points: () => readPointTable(table(), name),
    matrix: () => readMatrixTable(table(), name),
  };
  let candidates = format ? [format] : candidateFormats(lines, table);
  const namedQaplib = !format && /\.dat(\.gz)?$/i.test(fileName ?? "") && candidates.includes("lolib");
  if (namedQaplib) candidates = ["qaplib", "lolib"];
  const [found, problem] = readOnlyFit(candidates, (candidate) => readers[candidate]());
  if (namedQaplib && found === "lolib") {
    throw new InputError(
      "it reads both as a qaplib file cut after its first matrix and as lolib: if it is whole, pass --format lolib",
    );
  }
  if (instance !== undefined && found !== "flow-shop" && String(instance) !== "1" && instance !== problem.name) {
    throw new InputError(`it holds one problem, and no instance ${quote(instance)}`);
  }
  return problem;
}

/** Reads TSPLIB, QAPLIB, flow shop and LOLIB files and tables of points or distances, gzipped or not. */
export function parseProblem(content: FileContent, options: ParseOptions = {}): Problem {
  checkKeys("parse option", options, ["fileName", "format", "instance"]);
  checkType("fileName", options.fileName, "string");
  if (options.format !== undefined) checkChoice("format", options.format, FORMATS);
  return inFile(options.fileName, () => parseText(decodeText(content), options));
}
