import { InputError, quote } from "../base/errors.ts";
import { checkSolution, kindOf, type Problem } from "../problems/index.ts";
import { inverseOf, permutationFault } from "../problems/permutation.ts";
import { decodeText, type FileContent } from "./decode.ts";
import { inFile, type Line, LineError, linesOf } from "./lines.ts";
import { isAllNumbers, isNumber } from "./numbers.ts";
import { readTable } from "./table.ts";
import { readDimension } from "./tsplib.ts";
import { looksLikeTsplib, outlineOf } from "./tsplib-outline.ts";

export interface ParsedSolution {
  /** Numbered from 0. */
  solution: number[];
  /** Set if the file states a value that its solution does not have. */
  note?: string;
}

interface Listed {
  items: { value: number; line: number }[];
  lastLine: number;
  statedValue?: number;
}

function itemOf(field: string, line: number): Listed["items"][number] {
  if (!isNumber(field)) throw new LineError(line, `expected a number, found ${quote(field)}`);
  return { value: Number(field), line };
}

function itemsOn(lines: readonly Line[]): Listed["items"] {
  return lines.flatMap(({ text, number }) => (text.match(/[^\s,;]+/g) ?? []).map((field) => itemOf(field, number)));
}

function readTour(lines: readonly Line[], n: number): Listed {
  const { entries, fault } = outlineOf(lines);
  const section = entries.get("TOUR_SECTION");
  if (fault) throw fault;
  if (!section) throw new LineError(lines[lines.length - 1].number, "the file ends without TOUR_SECTION");
  const dimension = entries.get("DIMENSION");
  if (dimension && readDimension(dimension, Number.MAX_SAFE_INTEGER) !== n) {
    throw new LineError(
      dimension.line.number,
      `the tour has DIMENSION ${dimension.line.text}, but the problem has ${n}`,
    );
  }
  const items = itemsOn(section.body);
  const end = items.findIndex(({ value }) => value === -1);
  return { items: end < 0 ? items : items.slice(0, end), lastLine: (section.body.at(-1) ?? section.line).number };
}

/** A bare list, or a QAPLIB `.sln`: n and a cost, then the list. */
function readList(lines: readonly Line[], n: number): Listed {
  const start = lines.findIndex((line) => isAllNumbers({ ...line, text: line.text.replaceAll(",", " ") }));
  const items = itemsOn(lines.slice(Math.max(0, start)));
  const lastLine = lines[lines.length - 1].number;
  const headed = items.length !== n && items[0]?.value === n && items.length > 2 && items[2].line > items[1].line;
  const isSln = headed || (items.length === n + 2 && items[0].value === n);
  return isSln ? { items: items.slice(2), lastLine, statedValue: items[1].value } : { items, lastLine };
}

/** The CSV that `--out` writes. */
function readCsv(text: string): Listed {
  const { rows } = readTable(text);
  const header = rows.findIndex((row) => row.cells[1]?.toLowerCase() === "item");
  const items = rows.slice(header + 1).map((row) => itemOf(row.cells[1] ?? "", row.number));
  return { items, lastLine: rows[rows.length - 1].number };
}

function readJson(text: string): unknown {
  try {
    const parsed = JSON.parse(text) as { solution?: unknown };
    return Array.isArray(parsed) ? parsed : parsed.solution;
  } catch {
    throw new InputError("it is not valid JSON");
  }
}

function toSolution({ items, lastLine }: Listed, problem: Problem): number[] {
  const values = items.map(({ value }) => value);
  if (values.length !== problem.n) {
    throw new LineError(items[problem.n]?.line ?? lastLine, `expected ${problem.n} items, found ${values.length}`);
  }
  if (problem.type === "onemax") return values;
  const first = values.includes(0) && !values.includes(problem.n) ? 0 : 1;
  const fault = permutationFault(values, first);
  if (fault) throw new LineError(items[fault.index].line, fault.cause);
  return values.map((value) => value - first);
}

function noteOn(stated: number | undefined, problem: Problem, solution: number[]): string | undefined {
  const valueOf = (order: ArrayLike<number>): number => kindOf(problem).value(problem, order);
  if (stated === undefined || stated === valueOf(solution)) return undefined;
  const inverse = valueOf(inverseOf(solution));
  const verdict =
    inverse === stated ? "its inverse matches the stated cost" : `its inverse does not match either (${inverse})`;
  return `the file states the cost ${stated}, but the permutation as written costs ${valueOf(solution)}; ${verdict}`;
}

/** Reads a TSPLIB tour, a QAPLIB `.sln`, a list of items (from 1, or from 0), or our own CSV or JSON. */
export function parseSolution(content: FileContent, problem: Problem, fileName?: string): ParsedSolution {
  return inFile(fileName, () => {
    const text = decodeText(content);
    const lines = linesOf(text);
    let listed: Listed | undefined;
    if (/^[[{]/.test(lines[0].text)) listed = undefined;
    else if (lines.some((line) => /^"?position"?\W+item\b/i.test(line.text))) listed = readCsv(text);
    else listed = looksLikeTsplib(lines) ? readTour(lines, problem.n) : readList(lines, problem.n);
    const solution = listed ? toSolution(listed, problem) : (readJson(text) as number[]);
    checkSolution(problem, "the solution", solution);
    return { solution, note: noteOn(listed?.statedValue, problem, solution) };
  });
}
