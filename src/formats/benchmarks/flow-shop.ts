import { checkInteger } from "../../core/checks.ts";
import { printable, quote } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { flowShop } from "../../problems/flow-shop/flow-shop.ts";
import { atLine, FileError, unsettled } from "../faults.ts";
import type { Found, Hints } from "../reading.ts";
import { cure } from "../remarks.ts";
import { fieldsOf, HEAD, type Line, type Lines } from "../text/lines.ts";
import { headerOf, isAllNumbers, NumberStream, splitHeader } from "../text/number-stream.ts";

const TAILLARD_START = /^number of jobs/i;
const TAILLARD_TIMES = /^processing times/i;
const ORLIB_START = /^instance\s+(\S+)$/i;
const ORLIB_RULE = /^\+{3}/;

/** Taillard's files name no instance, but everyone numbers them in this order of sizes, ten of each. */
const TAILLARD_SIZES = "20x5 20x10 20x20 50x5 50x10 50x20 100x5 100x10 100x20 200x10 200x20 500x20".split(" ");

interface Instance {
  name?: string;
  times: number[][];
  guess?: string | false;
}

export function hasFlowShopWords(lines: Lines): boolean {
  const head = lines.head(HEAD);
  const has = (pattern: RegExp): boolean => head.some((line) => pattern.test(line.text));
  return (has(TAILLARD_START) && head.some(isAllNumbers)) || (has(ORLIB_START) && has(ORLIB_RULE));
}

/** If the body opens with a row of (machine, time) pairs, the number of the first machine: 0 or 1. */
export function firstMachineOf(body: Lines, machines: number): number | undefined {
  const rows = body.head(3);
  const opens = (line: Line | undefined, first: number): boolean =>
    line?.fieldCount === 2 * machines &&
    fieldsOf(line)
      .slice(0, 200)
      .every((field, k) => k % 2 === 1 || Number(field) === first + k / 2);
  if (opens(rows[0], 0)) return 0;
  // Times of 1, 2, 3 are far likelier than those that begin with 0, so they need more rows to bear them out.
  return machines > 1 && rows.length > 1 && rows.every((line) => opens(line, 1)) ? 1 : undefined;
}

function readTime(stream: NumberStream, what: string): number {
  const time = stream.next(what);
  if (time < 0) throw new FileError(stream.number, `a processing time cannot be negative, as ${time} is`);
  return time;
}

function readPairs(stream: NumberStream, jobs: number, machines: number, first: number): number[][] {
  const times: number[][] = [];
  for (let job = 1; job <= jobs; job++) {
    const row: number[] = [];
    for (let machine = first; machine < first + machines; machine++) {
      const stated = stream.next(`machine ${machine} of job ${job} of ${jobs}`);
      if (stated !== machine) {
        throw new FileError(
          stream.number,
          `expected machine ${machine}, found ${stated}: in a flow shop every job passes the machines in order`,
        );
      }
      row.push(readTime(stream, `a time of job ${job} of ${jobs}`));
    }
    times.push(row);
  }
  return times;
}

function readByJob(stream: NumberStream, jobs: number, machines: number): number[][] {
  return Array.from({ length: jobs }, () => Array.from({ length: machines }, () => readTime(stream, "a time")));
}

function readByMachine(stream: NumberStream, jobs: number, machines: number): number[][] {
  const times: number[][] = [];
  for (let machine = 1; machine <= machines; machine++) {
    const what = `a time on machine ${machine} of ${machines}`;
    for (let job = 0; job < jobs; job++) {
      times[job] ??= [];
      times[job].push(readTime(stream, what));
    }
  }
  return times;
}

function readTimes(lines: Lines, hints: Hints): Instance {
  const { header, sizes, body: rest } = splitHeader(lines, "the numbers of jobs and machines");
  if (![2, 4, 5].includes(sizes.length)) {
    throw new FileError(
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
  const [next] = rest.head(1);
  const worded = next !== undefined && TAILLARD_TIMES.test(next.text);
  const body = worded ? rest.after(next) : rest;
  let [rows, rowsOfJobs] = [0, 0];
  for (const line of body) {
    rows++;
    if (line.fieldCount === machines) rowsOfJobs++;
  }
  const first = machines > 1 || rows === jobs ? firstMachineOf(body, machines) : undefined;
  const byJob = first === undefined && jobs !== machines && machines > 1 && rows === jobs && rowsOfJobs === jobs;
  // With two machines the rows may be points too, and the choice between the two is put to the user.
  if (byJob && !hints.format && machines > 2) {
    throw new FileError(
      body.head(1)[0].number,
      `expected a row for each of ${machines} machines, found one for each job; transpose the times`,
      { cures: [cure("format", "flow-shop", "to read them as they are")] },
    );
  }
  const stream = new NumberStream(body);
  let times: number[][];
  if (first !== undefined) times = readPairs(stream, jobs, machines, first);
  else times = (byJob ? readByJob : readByMachine)(stream, jobs, machines);
  stream.finish(`the times of ${jobs} jobs on ${machines} machines`);
  return {
    times,
    guess:
      first === undefined &&
      jobs === machines &&
      !worded &&
      "each row is a machine, as in Taillard's files, and not a job",
  };
}

function linesMatching(lines: Lines, pattern: RegExp): Line[] {
  const found: Line[] = [];
  for (const line of lines)
    if ((line.isWordy || line.end - line.start < 200) && line.fieldCount < 20 && pattern.test(line.text))
      found.push(line);
  return found;
}

/** The segments that begin at the lines which match. */
function splitAt(lines: Lines, start: RegExp): Lines[] {
  if (!lines.head(HEAD).some((line) => start.test(line.text))) return [];
  return linesMatching(lines, start).map((line, k, all) => lines.from(line).before(all[k + 1]));
}

function readInstances(lines: Lines, hints: Hints): Instance[] {
  const named = splitAt(lines, ORLIB_START);
  if (named.length > 0) {
    return named.map((part) => {
      const [end] = linesMatching(part.after(headerOf(part) ?? part), ORLIB_RULE);
      return { ...readTimes(part.before(end), hints), name: ORLIB_START.exec(part.text)?.[1] };
    });
  }
  const parts = splitAt(lines, TAILLARD_START);
  if (parts.length === 0) return [readTimes(lines, hints)];
  return parts.map((part, index) => {
    const instance = readTimes(part, hints);
    const group =
      parts.length === 10 ? TAILLARD_SIZES.indexOf(`${instance.times.length}x${instance.times[0].length}`) : -1;
    return { ...instance, name: group < 0 ? undefined : `ta${String(10 * group + index + 1).padStart(3, "0")}` };
  });
}

export function readFlowShop(lines: Lines, hints: Hints): Found {
  const { name: fileName, instance: choice } = hints;
  const instances = readInstances(lines, hints);
  const several = instances.length > 1;
  const names = instances.map(({ name }, k) => name ?? (several ? `${fileName ?? "flow-shop"}#${k + 1}` : fileName));
  if (several) hints.onSeveral?.(names.map((_, k) => String(k + 1)));
  const wanted = String(choice ?? (several ? "" : 1)).toLowerCase();
  const index = /^\d+$/.test(wanted) ? Number(wanted) - 1 : names.findIndex((name) => name?.toLowerCase() === wanted);
  if (instances[index])
    return {
      problem: flowShop({ times: instances[index].times, name: names[index] }),
      guesses: [instances[index].guess],
    };
  const listed = instances.map(({ times }, k) => `${k + 1} ${names[k] ?? ""} (${times.length}×${times[0].length})`);
  const fault = choice === undefined ? `it holds ${instances.length} instances` : `it has no instance ${quote(choice)}`;
  throw unsettled(
    fault,
    cure("instance", undefined, `with a position or a name: ${printable(listed.slice(0, 120).join(", "))}`),
  );
}
