// Solutions that list items by their numbers.
import { quote } from "../../core/errors.ts";
import { kindOf, type Problem } from "../../problems/index.ts";
import { holdsOrders, permutationFault } from "../../spaces/permutation.ts";
import { readDimension } from "../benchmarks/tsplib.ts";
import { outlineOf } from "../benchmarks/tsplib-outline.ts";
import { FileError } from "../faults.ts";
import type { Line, Lines } from "../text/lines.ts";
import { isNumber } from "../text/numbers.ts";
import { textOf } from "../text/utf8.ts";

export interface Listed {
  values: number[];
  /** The line of each value. */
  lines: number[];
  lastLine: number;
  statedValue?: number;
}

/** Brackets, arrows and the [1] with which R opens a line only decorate a list. */
function fieldsIn({ bytes, start, end }: Line): string[] {
  return (
    textOf(bytes, start, end)
      .replace(/^\s*\[\d+\](?=\s+\d)|^\s*(np\.)?array|-+>|→/g, " ")
      .replace(/(\d)\s*-+\s+(?=\d)/g, "$1 ")
      .match(/[^\s,;[\](){}]+/g) ?? []
  );
}

function listOn(lines: Lines, most: number): Listed {
  const listed: Listed = { values: [], lines: [], lastLine: lines.number };
  for (const line of lines) {
    listed.lastLine = line.number;
    for (const field of fieldsIn(line)) {
      if (!isNumber(field)) throw new FileError(line.number, `expected a number, found ${quote(field)}`);
      listed.values.push(Number(field));
      listed.lines.push(line.number);
    }
    if (listed.values.length > most) break;
  }
  return listed;
}

function part(listed: Listed, keep: (index: number) => boolean): Listed {
  return { ...listed, values: listed.values.filter((_, k) => keep(k)), lines: listed.lines.filter((_, k) => keep(k)) };
}

export function readTour(lines: Lines, n: number): Listed {
  const { entries, fault } = outlineOf(lines);
  const section = entries.get("TOUR_SECTION");
  if (fault) throw fault;
  if (!section) throw new FileError(lines.lastNumber, "the file ends without TOUR_SECTION");
  const dimension = entries.get("DIMENSION");
  if (dimension && readDimension(dimension, Number.MAX_SAFE_INTEGER) !== n) {
    throw new FileError(
      dimension.line.number,
      `the tour has DIMENSION ${dimension.line.text}, but the problem has ${n}`,
    );
  }
  const listed = listOn(section.body, n + 2);
  const end = listed.values.indexOf(-1);
  return part(listed, (index) => end < 0 || index < end);
}

/** One number too many: Concorde's count before the list, or the start repeated after it. */
function withoutExtra(listed: Listed, problem: Problem): Listed {
  const { values, lines } = listed;
  const { n } = problem;
  const closed = problem.type === "tsp" && values[0] === values[n];
  const countApart = lines[0] < lines[1] && lines[1] === lines[2];
  if (closed && values[0] === n && !countApart && (problem.open || (problem.first ?? problem.last) !== undefined)) {
    throw new FileError(
      lines[0],
      `the first ${n} could be a count or the start of a closed list: remove the count, or the repeated stop`,
    );
  }
  if (closed && !(values[0] === n && countApart)) return part(listed, (index) => index < n);
  return values[0] === n ? part(listed, (index) => index > 0) : listed;
}

/** A bare list; a QAPLIB `.sln` (n and a cost first); Concorde's (n first); linkern's (a row for each leg). */
export function readList(lines: Lines, problem: Problem): Listed {
  const { n } = problem;
  const first = lines.head(50).find((line) => fieldsIn(line).every(isNumber));
  const listed = listOn(first ? lines.from(first) : lines, 3 * n + 2);
  const { values } = listed;
  if (values.length === n + 1 && holdsOrders(kindOf(problem).space)) return withoutExtra(listed, problem);
  if (values.length === 3 * n + 2 && values[0] === n && values[1] === n && n > 1) {
    const broken = values.findIndex(
      (value, k) => k % 3 === 0 && k > 0 && value !== values[k + 2 < values.length ? k + 2 : 2],
    );
    if (broken >= 0) throw new FileError(listed.lines[broken], "this leg does not end where the next one begins");
    return part(listed, (index) => index % 3 === 2);
  }
  const headed = values.length !== n && values[0] === n && values.length > 2 && listed.lines[2] > listed.lines[1];
  const isSln = headed || (values.length === n + 2 && values[0] === n);
  return isSln ? { ...part(listed, (index) => index > 1), statedValue: values[1] } : listed;
}

/** Numbers from 1, or from 0 if that is among them. */
export function toSolution({ values, lines, lastLine }: Listed, problem: Problem): number[] {
  if (values.length !== problem.n) {
    throw new FileError(
      lines[problem.n] ?? lastLine,
      `expected ${problem.n} items, found ${values.length > 3 * problem.n + 2 ? "more" : values.length}`,
    );
  }
  const { space } = kindOf(problem);
  if (!holdsOrders(space)) return values.map((value) => value - space.base);
  const first = values.includes(0) && !values.includes(problem.n) ? 0 : 1;
  const fault = permutationFault(values, first);
  if (fault) throw new FileError(lines[fault.index], fault.cause);
  return values.map((value) => value - first);
}
