import { InputError } from "../../core/errors.ts";
import { kindOf, type Problem } from "../../problems/index.ts";
import { checkSolutionOf } from "../../problems/kind.ts";
import { inverseOf } from "../../spaces/permutation.ts";
import { looksLikeTsplib } from "../benchmarks/tsplib-outline.ts";
import { tableOfFields } from "../documents/as-table.ts";
import { documentOf } from "../documents/index.ts";
import { parseJson } from "../documents/json-text.ts";
import { inFile, inUnit } from "../faults.ts";
import { openFile } from "../open.ts";
import { NO_HINTS } from "../reading.ts";
import { readTable } from "../tables/delimiter.ts";
import { Table } from "../tables/table.ts";
import type { FileContent } from "../text/decode.ts";
import type { Lines } from "../text/lines.ts";
import { type Listed, readList, readTour, toSolution } from "./lists.ts";
import { readRows } from "./rows.ts";

export interface ParsedSolution {
  /** Numbered from 0. */
  solution: number[];
  /** Set if the file states a value that its solution does not have. */
  note?: string;
}

function noteOn(stated: number | undefined, problem: Problem, solution: number[]): string | undefined {
  const valueOf = (order: ArrayLike<number>): number => kindOf(problem).value(problem, order);
  if (stated === undefined || stated === valueOf(solution)) return undefined;
  const inverse = valueOf(inverseOf(solution));
  const verdict =
    inverse === stated ? "its inverse matches the stated cost" : `its inverse does not match either (${inverse})`;
  return `the file states the cost ${stated}, but the permutation as written costs ${valueOf(solution)}; ${verdict}`;
}

function readAny(lines: Lines, problem: Problem): number[] | Listed {
  const head = lines
    .head(30)
    .map(({ text }) => text)
    .join("\n");
  if (head.startsWith("{") && !/"type"\s*:\s*"Feature/.test(head)) {
    const { solution } = parseJson(lines.bytes) as { solution?: number[] };
    if (solution) return Array.isArray(solution) ? solution.flat() : solution;
  }
  const document = /^(\[\s*)?[{<]/.test(head) ? documentOf(lines, NO_HINTS) : undefined;
  if (document) {
    const solution =
      document.holds === "records" &&
      inUnit("entry", 1, () => readRows(tableOfFields(document.fields), problem, document.kept?.gpx !== undefined));
    if (solution) return solution;
    throw new InputError("it holds neither a solution nor the problem's stops");
  }
  if (looksLikeTsplib(lines)) return readTour(lines, problem.n);
  if (!/\p{L}/u.test(head)) return readList(lines, problem);
  // A name on each line may hold any delimiter.
  return (
    readRows(readTable(lines.bytes), problem) ??
    readRows(new Table(lines.bytes, "\x1f"), problem) ??
    readList(lines, problem)
  );
}

/** Reads a solution as lambdaperm, TSPLIB, QAPLIB, Concorde, linkern, a script or a spreadsheet writes it. */
export function parseSolution(content: FileContent, problem: Problem, fileName?: string): ParsedSolution {
  return inFile(fileName, () => {
    const opened = openFile(content, NO_HINTS);
    const read =
      "lines" in opened
        ? readAny(opened.lines, problem)
        : inUnit(opened.table.unit, 0, () => readRows(opened.table, problem));
    if (!read) throw new InputError("no column of it names the problem's items");
    const listed = "lastLine" in Object(read) ? (read as Listed) : undefined;
    const solution = listed ? toSolution(listed, problem) : (read as number[]);
    checkSolutionOf({ problem, kind: kindOf(problem) }, "the solution", solution, 1);
    return { solution, note: noteOn(listed?.statedValue, problem, solution) };
  });
}
