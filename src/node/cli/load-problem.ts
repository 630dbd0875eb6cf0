import { checkInteger } from "../../core/checks.ts";
import { InputError } from "../../core/errors.ts";
import { LIMITS } from "../../core/limits.ts";
import { parseNumber } from "../../core/text/notation.ts";
import { readingInWords } from "../../formats/description.ts";
import type { ParseOptions, ReadFile } from "../../formats/parse-problem.ts";
import type { FamilyInput } from "../../problems/custom/from-module.ts";
import type { Problem } from "../../problems/index.ts";
import type { Origin } from "../../search/task.ts";
import { importProblem, originOf } from "../files/problem-module.ts";
import { familyOf, moduleOf } from "./families.ts";
import type { FamilyFlags, ProblemFlags } from "./flags.ts";
import { warn } from "./terminal.ts";
import { withEnds } from "./tour-ends.ts";

/** A problem; and if it came from a data file, what that was taken for. */
export type Loaded = Pick<ReadFile, "problem"> & Partial<ReadFile> & { origin?: Origin };

export async function familyInput({ size, data }: FamilyFlags): Promise<FamilyInput> {
  const n = size === undefined ? undefined : checkInteger("the size n", size, 1, LIMITS.size);
  if (data === undefined) return { n };
  const { readInput } = await import("../files/read.ts");
  const { parseNumberList } = await import("../../formats/text/number-list.ts");
  return { n, data: parseNumberList(readInput(data), data) };
}

function parseOptions(fileName: string, { format, instance, columns, metric, mirror }: ProblemFlags): ParseOptions {
  return { fileName, format, instance, columns, metric, mirror } as ParseOptions;
}

async function readSource(source: string, flags: ProblemFlags): Promise<Loaded> {
  const { format, instance, columns, metric, mirror } = flags;
  const named = moduleOf(source);
  if (!named && (flags.size ?? flags.data) !== undefined)
    throw new InputError(
      "--size and --data apply to a module that is a family; a built-in function is named as in ham:1000",
    );
  const family = familyOf(source);
  if ((family || named) && ((format ?? instance ?? columns ?? metric) !== undefined || mirror === false)) {
    throw new InputError("--format, --instance, --columns, --metric and --no-mirror apply to data files only");
  }
  if (family) {
    const { name, size, make } = family;
    if (size === undefined) throw new InputError(`${name} needs a size, as in ${name}:1000`);
    return { problem: make(parseNumber("the size n", size)) };
  }
  if (named) {
    const input = { ...(await familyInput(flags)), params: named.params };
    const problem = await importProblem(named.module, input);
    return { problem, origin: originOf(named.module, problem, input) };
  }
  const { readInput } = await import("../files/read.ts");
  const { readProblem } = await import("../../formats/parse-problem.ts");
  const content = readInput(source);
  const routing =
    format === undefined
      ? (await import("../../formats/plans/index.ts")).readRouting(content, source, flags)
      : undefined;
  if (routing) {
    if (columns !== undefined || mirror === false || (instance ?? "1") !== "1")
      throw new InputError(
        `${source} is a routing benchmark (${routing.format}), so --columns, --instance and --no-mirror do not apply`,
      );
    for (const guess of routing.guesses ?? []) warn(`${source}: ${guess}`);
    const problem = (await import("../../plan/model.ts")).problemOf(routing.tabulated, routing.name);
    return { problem: Object.assign(problem, { numbering: routing.numbering }) };
  }
  if (flags.groups !== undefined) throw new InputError(`--groups applies to routing benchmarks, and ${source} is none`);
  const file = readProblem(content, parseOptions(source, flags));
  for (const warning of file.reading.warnings) warn(`${source}: ${warning}`);
  return file;
}

/** For commands whose standard output is taken up by something else. */
export function tellReading(source: string, { reading }: Loaded): void {
  if (reading)
    warn(
      `${source}: ${readingInWords(reading)
        .map((line) => line.join(" "))
        .join("; ")}`,
    );
}

/** A built-in function such as `ham:N`, a JavaScript module or a data file. */
export async function loadProblem(source: string, flags: ProblemFlags): Promise<Loaded> {
  const loaded = await readSource(source, flags);
  return { ...loaded, problem: withEnds(loaded.problem, flags) };
}

/** The same, or under `--instance all` each problem of a file. */
export async function loadInstances(source: string, flags: ProblemFlags): Promise<Loaded[]> {
  if (flags.instance !== "all" || familyOf(source)) return [await loadProblem(source, flags)];
  const { readInput } = await import("../files/read.ts");
  const { instancesOf } = await import("../../formats/parse-problem.ts");
  const choices = instancesOf(readInput(source), parseOptions(source, flags));
  if (choices.includes("all"))
    throw new InputError(`${source}: --instance all could mean every part of it, or the one called "all": rename that`);
  const all: Loaded[] = [];
  for (const instance of choices.length > 0 ? choices : [undefined])
    all.push(await loadProblem(source, { ...flags, instance }));
  if (new Set(all.map(({ problem }) => problem.name)).size === all.length) return all;
  return all.map(({ problem, ...rest }, k) => ({
    ...rest,
    problem: { ...problem, name: `${problem.name}#${choices[k]}` },
  }));
}

export async function loadSolution(path: string, problem: Problem): Promise<{ solution: number[]; note?: string }> {
  const { readInput } = await import("../files/read.ts");
  const { parseSolution } = await import("../../formats/solutions/parse.ts");
  const content = readInput(path);
  const routes =
    problem.type === "plan"
      ? (await import("../../formats/plans/routes.ts")).parseRoutes(content, problem, path)
      : undefined;
  const parsed = routes ?? parseSolution(content, problem, path);
  if (parsed.note) warn(`${path}: ${parsed.note}`);
  return parsed;
}
