// Tries to read a file of stops, and finds what to ask the user where that fails.
import { FileError } from "../../src/formats/faults.ts";
import { openFile } from "../../src/formats/open.ts";
import { hintsFor, type ReadFile } from "../../src/formats/parse-problem.ts";
import { readTable } from "../../src/formats/tables/delimiter.ts";
import { isNumber, toNumber } from "../../src/formats/text/numbers.ts";
import { inPageWords } from "../page/wording.ts";
import type { Upload } from "./state.ts";
import { readUpload, tourIn } from "./stops.ts";

/** The top of a table that could not be read. */
export interface Glimpse {
  /** Empty where there are none. */
  headings: readonly string[];
  rows: readonly (readonly string[])[];
}

export interface Unsettled {
  /** Empty where the question says all. */
  message: string;
  /** Two columns that may hold degrees. */
  asked?: number[] | undefined;
  /** Where the roles of its columns would settle it. */
  glimpse?: Glimpse | undefined;
  /** Whether one of the file's options would. */
  needsOption?: boolean;
}

/** The columns of bare coordinates that could be a latitude and a longitude, in either order. */
function columnsInDoubt({ axes, problem }: ReadFile): number[] | undefined {
  const points = tourIn(problem)?.points;
  if (!axes?.isGuessed || axes.columns.length !== 2 || !points) return undefined;
  const isWithin = (axis: number, most: number): boolean => points.every((point) => Math.abs(point[axis]) <= most);
  const hasDecimals = points.some((point) => !point.every(Number.isInteger));
  return hasDecimals && [0, 1].some((axis) => isWithin(axis, 90) && isWithin(1 - axis, 360)) ? axes.columns : undefined;
}

/** Words with blanks between them may be any text, and count as a table only if the reader `isSure`. */
function glimpseOf({ bytes, options: { instance } }: Upload, isSure = true): Glimpse | undefined {
  try {
    const opened = openFile(bytes, hintsFor({ instance }));
    if ("lines" in opened && /^\s*[[{<]/.test(opened.lines.text)) return undefined;
    const table = "table" in opened ? opened.table : readTable(opened.lines.bytes);
    const [top, ...below] = table.sample.filter(({ length }) => length > 1);
    if (!top || (table.delimiter === " " && !isSure)) return undefined;
    return top.some((cell) => /^\W?\d/.test(cell))
      ? { headings: [], rows: [top, ...below] }
      : { headings: top, rows: below };
  } catch {
    // The reader's own complaint stands.
    return undefined;
  }
}

/** An id or a postcode has no decimals, so beside those, two columns that have are worth asking about. */
function fractionalPair({ rows }: Glimpse): number[] | undefined {
  const isFractional = (cell = ""): boolean => isNumber(cell) && !Number.isInteger(toNumber(cell));
  const columns = [...(rows[0] ?? []).keys()].filter((column) => rows.some((cells) => isFractional(cells[column])));
  return columns.length === 2 ? columns : undefined;
}

function unsettledBy(error: unknown, upload: Upload): Unsettled {
  if (!(error instanceof FileError)) return { message: inPageWords(error) };
  const { axes, cures = [] } = error.fields;
  const isByHand = upload.options.columns !== undefined;
  const needsRoles = cures.some(({ option }) => option === "columns");
  const glimpse = glimpseOf(upload, !!axes || isByHand || needsRoles);
  // The question takes the place of the cures, but a line at fault is worth naming.
  if (axes)
    return {
      message: error.line > 0 ? `Line ${error.line}: ${error.reason}.` : "",
      asked: [...axes].sort((a, b) => a - b),
      glimpse,
    };
  const asked = glimpse && glimpse.headings.length === 0 && !isByHand ? fractionalPair(glimpse) : undefined;
  return asked
    ? { message: "", asked, glimpse }
    : { message: inPageWords(error), glimpse, needsOption: cures.length > 0 && !(glimpse && needsRoles) };
}

export function attempt(upload: Upload): ReadFile | Unsettled {
  try {
    const read = readUpload(upload, false);
    const asked = columnsInDoubt(read);
    return asked ? { message: "", asked, glimpse: glimpseOf(upload) } : read;
  } catch (error) {
    return unsettledBy(error, upload);
  }
}
