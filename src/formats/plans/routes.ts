// CVRPLIB's .sol: a line for each route, with the customers numbered from 1 and without the depot, and then the cost.
import { checkInteger } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { assess, breachInWords } from "../../plan/assess.ts";
import { type Groups, groupsOf, type PlanData, solutionOf } from "../../plan/data.ts";
import type { TabulatedProblem } from "../../plan/model.ts";
import type { PlanProblem } from "../../problems/index.ts";
import { atLine, FileError, inFile } from "../faults.ts";
import type { ParsedSolution } from "../solutions/parse.ts";
import { decodeInput, type FileContent, unpackInput } from "../text/decode.ts";
import { fieldsOf, Lines } from "../text/lines.ts";
import { isNumber, toNumber } from "../text/numbers.ts";
import { textOf } from "../text/utf8.ts";

export function formatRoutes(groups: Groups, cost: number): string {
  const routes = groups
    .filter(({ length }) => length > 0)
    .map((members, k) => `Route #${k + 1}: ${members.map((item) => item + 1).join(" ")}\n`);
  return `${routes.join("")}Cost ${formatValue(cost)}\n`;
}

/** The groups and the unused items, and the cost if it is stated. Undefined for a file without routes. */
function readRoutes(
  content: FileContent,
  data: PlanData,
): { groups: number[][]; stated?: number | undefined } | undefined {
  const groups: number[][] = [];
  const unused = new Set(Array(data.items).keys());
  let stated: number | undefined;
  for (const line of new Lines(decodeInput(unpackInput(content)))) {
    const [, list] = /^\s*Route\s*#?\s*\d+\s*:(.*)/is.exec(textOf(line.bytes, line.start, line.end)) ?? [];
    if (/^Cost\b/i.test(line.text)) stated = toNumber(fieldsOf(line).at(-1));
    const take = (field: string): number => {
      const item =
        atLine(line, () => checkInteger("a customer", isNumber(field) ? Number(field) : field, 1, data.items)) - 1;
      if (!unused.delete(item)) throw new FileError(line.number, `customer ${field} occurs twice`);
      return item;
    };
    if (list !== undefined) groups.push((list.match(/\S+/g) ?? []).map(take));
  }
  if (groups.length === 0) return undefined;
  if (groups.length > data.groups)
    throw new InputError(`it has ${groups.length} routes, and the problem has at most ${data.groups}`);
  if (unused.size > data.most[data.groups]) throw new InputError(`no route has customer ${[...unused][0] + 1}`);
  return {
    groups: [...groups, ...Array.from({ length: data.groups - groups.length }, (): number[] => []), [...unused]],
    stated,
  };
}

export function parseRoutes(content: FileContent, problem: PlanProblem, fileName: string): ParsedSolution | undefined {
  const { data, labels } = problem as TabulatedProblem;
  const { groups, stated } = inFile(fileName, () => readRoutes(content, data)) ?? {};
  if (!groups) return undefined;
  const plan = assess(data, groups);
  const isOff = stated !== undefined && Math.abs(stated - plan.value) > 0.005;
  const misstated = isOff
    ? `the file states the cost ${stated}, but its routes cost ${formatValue(plan.value)}`
    : undefined;
  return {
    solution: solutionOf(groups, data),
    note: plan.feasible ? misstated : `it ${breachInWords(plan, (item) => labels[item])}`,
  };
}

export function routesOf(problem: PlanProblem, solution: ArrayLike<number>): string {
  const { data } = problem as TabulatedProblem;
  const { groups, value } = assess(data, groupsOf(solution, data));
  return formatRoutes(groups, value);
}
