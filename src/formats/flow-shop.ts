import { checkInteger } from "../base/checks.ts";
import { InputError, printable, quote } from "../base/errors.ts";
import { LIMITS } from "../base/limits.ts";
import { flowShop, type FlowShopProblem } from "../problems/flow-shop.ts";
import { atLine, fieldsOf, type Line, LineError } from "./lines.ts";
import { isAllNumbers, NumberStream, splitHeader } from "./numbers.ts";

const TAILLARD_START = /^number of jobs/i;
const TAILLARD_TIMES = /^processing times/i;
const ORLIB_START = /^instance\s+(\S+)$/i;
const ORLIB_RULE = /^\+{3}/;

/** Taillard's files name no instance, but everyone numbers them in this order of sizes, ten of each. */
const TAILLARD_SIZES = "20x5 20x10 20x20 50x5 50x10 50x20 100x5 100x10 100x20 200x10 200x20 500x20".split(" ");

interface Instance {
  name?: string;
  times: number[][];
}

export function hasFlowShopWords(lines: readonly Line[]): boolean {
  const has = (pattern: RegExp): boolean => lines.some((line) => pattern.test(line.text));
  return (has(TAILLARD_START) && lines.some(isAllNumbers)) || (has(ORLIB_START) && has(ORLIB_RULE));
}

/** Whether the body opens with a row of (machine from 0, time) pairs. */
export function startsWithPairs(body: readonly Line[], machines: number): boolean {
  const fields = body.length > 0 ? fieldsOf(body[0]) : [];
  return fields.length === 2 * machines && fields.every((field, k) => k % 2 === 1 || Number(field) === k / 2);
}

function readTime(stream: NumberStream, what: string): number {
  const time = stream.next(what);
  if (time < 0) throw new LineError(stream.line.number, `a processing time cannot be negative, as ${time} is`);
  return time;
}

function readPairs(stream: NumberStream, jobs: number, machines: number): number[][] {
  const times: number[][] = [];
  for (let job = 1; job <= jobs; job++) {
    const row: number[] = [];
    for (let machine = 0; machine < machines; machine++) {
      const stated = stream.next(`machine ${machine} of job ${job} of ${jobs}`);
      if (stated !== machine) {
        throw new LineError(
          stream.line.number,
          `expected machine ${machine}, found ${stated}: in a flow shop every job passes the machines in order`,
        );
      }
      row.push(readTime(stream, `a time of job ${job} of ${jobs}`));
    }
    times.push(row);
  }
  return times;
}

function readByMachine(stream: NumberStream, jobs: number, machines: number): number[][] {
  const times: number[][] = [];
  for (let machine = 1; machine <= machines; machine++) {
    const what = `a time on machine ${machine} of ${machines}`;
    for (let job = 0; job < jobs; job++) (times[job] ??= []).push(readTime(stream, what));
  }
  return times;
}

function readTimes(lines: readonly Line[]): number[][] {
  const { header, sizes, body: rest } = splitHeader(lines, "the numbers of jobs and machines");
  if (![2, 4, 5].includes(sizes.length)) {
    throw new LineError(
      header.number,
      `expected jobs and machines in a header of 2, 4 or 5 numbers, found ${sizes.length}`,
    );
  }
  const [jobs, machines] = sizes;
  atLine(header, () => {
    checkInteger("the number of jobs", jobs, 1, LIMITS.flowShopTimes);
    checkInteger("the number of machines", machines, 1, LIMITS.flowShopTimes);
    checkInteger("jobs × machines", jobs * machines, 1, LIMITS.flowShopTimes);
  });
  const body = rest.length > 0 && TAILLARD_TIMES.test(rest[0].text) ? rest.slice(1) : rest;
  const pairs = startsWithPairs(body, machines) && (machines > 1 || body.length === jobs);
  if (
    !pairs &&
    jobs !== machines &&
    machines > 1 &&
    body.length === jobs &&
    body.every((line) => fieldsOf(line).length === machines)
  ) {
    throw new LineError(
      body[0].number,
      `expected a row for each of ${machines} machines, found one for each job: transpose the times, or write (machine, time) pairs`,
    );
  }
  const stream = new NumberStream(body, header);
  const times = (pairs ? readPairs : readByMachine)(stream, jobs, machines);
  stream.finish(`the times of ${jobs} jobs on ${machines} machines`);
  return times;
}

/** The stretches that begin at the lines which match. */
function splitAt(lines: readonly Line[], start: RegExp): Line[][] {
  const parts: Line[][] = [];
  for (const line of lines) {
    if (start.test(line.text)) parts.push([]);
    parts.at(-1)?.push(line);
  }
  return parts;
}

function readInstances(lines: readonly Line[]): Instance[] {
  const named = splitAt(lines, ORLIB_START);
  if (named.length > 0) {
    return named.map((part) => {
      const header = part.findIndex(isAllNumbers);
      const end = part.findIndex((line, k) => k > header && header >= 0 && ORLIB_RULE.test(line.text));
      return { name: ORLIB_START.exec(part[0].text)?.[1], times: readTimes(end < 0 ? part : part.slice(0, end)) };
    });
  }
  const parts = splitAt(lines, TAILLARD_START);
  if (parts.length === 0) return [{ times: readTimes(lines) }];
  return parts.map((part, index) => {
    const times = readTimes(part);
    const group = parts.length === 10 ? TAILLARD_SIZES.indexOf(`${times.length}x${times[0].length}`) : -1;
    return { name: group < 0 ? undefined : `ta${String(10 * group + index + 1).padStart(3, "0")}`, times };
  });
}

export function readFlowShop(lines: readonly Line[], fileName?: string, choice?: number | string): FlowShopProblem {
  const instances = readInstances(lines);
  const several = instances.length > 1;
  const names = instances.map(({ name }, k) => name ?? (several ? `${fileName ?? "flow-shop"}#${k + 1}` : fileName));
  const wanted = String(choice ?? (several ? "" : 1)).toLowerCase();
  const index = /^\d+$/.test(wanted) ? Number(wanted) - 1 : names.findIndex((name) => name?.toLowerCase() === wanted);
  if (instances[index]) return flowShop({ times: instances[index].times, name: names[index] });
  const listed = instances.map(({ times }, k) => `${k + 1} ${names[k] ?? ""} (${times.length}×${times[0].length})`);
  const fault = choice === undefined ? `it holds ${instances.length} instances` : `it has no instance ${quote(choice)}`;
  throw new InputError(
    `${fault}; pick one with --instance, by position or name: ${printable(listed.slice(0, 120).join(", "))}`,
  );
}
