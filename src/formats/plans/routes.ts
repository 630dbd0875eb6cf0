// CVRPLIB's .sol: a line for each route, and then the cost. Where the vans differ each has its line, and a depot in it is a reload.
import { checkInteger } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { formatValue } from "../../core/text/notation.ts";
import { assess, breachInWords } from "../../plan/assess.ts";
import { decoded, type Groups, type PlanData, type Reloads, solutionOf } from "../../plan/data.ts";
import type { TabulatedProblem } from "../../plan/model.ts";
import type { PlanProblem } from "../../problems/index.ts";
import { atLine, FileError, inFile } from "../faults.ts";
import type { ParsedSolution } from "../solutions/parse.ts";
import { decodeInput, type FileContent, unpackInput } from "../text/decode.ts";
import { fieldsOf, Lines } from "../text/lines.ts";
import { isNumber, toNumber } from "../text/numbers.ts";
import { textOf } from "../text/utf8.ts";
import type { Numbering } from "./instance.ts";

/** PyVRP's files state a cost in tenths or thousandths, and round each leg to those. */
const SCALES = [10, 1000];

const numberingOf = (problem: PlanProblem): Numbering =>
  (problem as { numbering?: Numbering }).numbering ?? { firstCustomer: 1 };

export function formatRoutes(
  groups: Groups,
  reloads: Reloads,
  cost: number,
  { firstCustomer, vans }: Numbering,
): string {
  const lists = groups.map((members, group) =>
    members.flatMap((item) => [...(reloads.has(item) ? [vans?.reloadDepots[group] ?? 0] : []), item + firstCustomer]),
  );
  const routes =
    vans?.kinds.map((_, van) => lists[vans.kept.indexOf(van)] ?? []) ?? lists.filter(({ length }) => length > 0);
  return `${routes.map((route, k) => `${[`Route #${k + 1}:`, ...route].join(" ")}\n`).join("")}Cost ${formatValue(cost)}\n`;
}

interface ReadRoutes {
  /** With the unused items last. */
  groups: number[][];
  reloads: Reloads;
  stated: number | undefined;
}

/** The first group that is still empty and has such a van. */
function groupFor(route: number, groups: Groups, { vans }: Numbering): number {
  if (vans) checkInteger("the number of a route", route, 1, vans.kinds.length);
  const suits = (group: number): boolean => !vans || vans.kinds[vans.kept[group]] === vans.kinds[route - 1];
  const group = groups.findIndex(({ length }, each) => length === 0 && suits(each));
  if (group >= 0) return group;
  throw new InputError(
    vans ? `no van is left for route ${route}` : `it has more routes than the problem's ${groups.length}`,
  );
}

/** Undefined for a file without routes. */
function readRoutes(content: FileContent, data: PlanData, numbering: Numbering): ReadRoutes | undefined {
  const { firstCustomer, vans } = numbering;
  const groups = Array.from({ length: data.groups }, (): number[] => []);
  const [unused, reloads] = [new Set(Array(data.items).keys()), new Set<number>()];
  let stated: number | undefined;
  let hasRoutes = false;
  for (const line of new Lines(decodeInput(unpackInput(content)))) {
    const [, route, list] = /^\s*Route\s*#?\s*(\d+)\s*:(.*)/is.exec(textOf(line.bytes, line.start, line.end)) ?? [];
    if (/^Cost\b/i.test(line.text)) stated = toNumber(fieldsOf(line).at(-1));
    hasRoutes ||= route !== undefined;
    const numbers = list?.match(/\S+/g)?.map((field) => (isNumber(field) ? Number(field) : field)) ?? [];
    const group = numbers.length > 0 ? atLine(line, () => groupFor(Number(route), groups, numbering)) : -1;
    for (const [at, number] of numbers.entries()) {
      if (number === vans?.reloadDepots[group]) continue;
      const item =
        atLine(line, () => checkInteger("a customer", number, firstCustomer, firstCustomer + data.items - 1)) -
        firstCustomer;
      if (!unused.delete(item)) throw new FileError(line.number, `customer ${number} occurs twice`);
      if (groups[group].push(item) > 1 && numbers[at - 1] === vans?.reloadDepots[group]) reloads.add(item);
    }
  }
  if (!hasRoutes) return undefined;
  if (unused.size > data.most[data.groups])
    throw new InputError(`no route has customer ${[...unused][0] + firstCustomer}`);
  return { groups: [...groups, [...unused]], reloads, stated };
}

export function parseRoutes(content: FileContent, problem: PlanProblem, fileName: string): ParsedSolution | undefined {
  const { data, labels } = problem as TabulatedProblem;
  const read = inFile(fileName, () => readRoutes(content, data, numberingOf(problem)));
  if (!read) return undefined;
  const { groups, reloads } = read;
  const plan = assess(data, groups, reloads);
  const { stated = plan.value } = read;
  const isScaled = SCALES.some(
    (scale) => Math.abs(stated - scale * plan.value) <= (scale / 1000) * Math.sqrt(data.items),
  );
  const isOff = Math.abs(stated - plan.value) > 0.005 + 1e-9 && !isScaled;
  const misstated = isOff
    ? `the file states the cost ${stated}, but its routes cost ${formatValue(plan.value)}`
    : undefined;
  return {
    solution: solutionOf(groups, data, reloads),
    note: plan.feasible ? misstated : `it ${breachInWords(plan, (item) => labels[item])}`,
  };
}

export function routesOf(problem: PlanProblem, solution: ArrayLike<number>): string {
  const { data } = problem as TabulatedProblem;
  const [all, reloads] = decoded(solution, data);
  const { groups, value } = assess(data, all, reloads);
  return formatRoutes(groups, reloads, value, numberingOf(problem));
}
