import { checkInteger } from "../base/checks.ts";
import { InputError, quote } from "../base/errors.ts";
import { parseNumber } from "../base/notation.ts";
import { importProblem, isModulePath } from "../files/problem-module.ts";
import type { Format } from "../formats/detect.ts";
import { ham } from "../problems/ham.ts";
import { type Problem, recheck } from "../problems/index.ts";
import { oneMax } from "../problems/one-max.ts";
import type { TspProblem } from "../problems/tsp.ts";
import type { ProblemFlags } from "./flags.ts";
import { warn } from "./terminal.ts";

async function readProblem(source: string, { format, instance }: ProblemFlags): Promise<Problem> {
  const [, family, size] = /^(ham|onemax)(?::(.*))?$/i.exec(source) ?? [];
  if ((family || isModulePath(source)) && (format ?? instance) !== undefined) {
    throw new InputError("--format and --instance apply to data files only");
  }
  if (family) {
    if (size === undefined) throw new InputError(`${family} needs a size, as in ${family}:1000`);
    return (family.toLowerCase() === "ham" ? ham : oneMax)(parseNumber("the size n", size));
  }
  if (isModulePath(source)) return importProblem(source);
  const { readInput } = await import("../files/read.ts");
  const { parseProblem } = await import("../formats/parse-problem.ts");
  return parseProblem(readInput(source), { fileName: source, format: format as Format | undefined, instance });
}

function stopOf({ n, names = [] }: TspProblem, flag: string, text: string): number {
  const named = names.indexOf(text);
  if (named !== names.lastIndexOf(text))
    throw new InputError(`${flag}: several stops are called ${quote(text)}; give its number`);
  if (named >= 0) return named;
  if (!/^[-+\d.]+$/.test(text)) throw new InputError(`${flag}: no stop is called ${quote(text)}`);
  return checkInteger(flag, Number(text), 1, n) - 1;
}

/** `ham:N`, `onemax:N`, a JavaScript module or a data file. */
export async function loadProblem(source: string, flags: ProblemFlags): Promise<Problem> {
  const problem = await readProblem(source, flags);
  const { open, first, last } = flags;
  if ((open ?? first ?? last) === undefined) return problem;
  if (problem.type !== "tsp") throw new InputError(`--open, --first and --last apply to tours, not to ${problem.type}`);
  return recheck({
    ...problem,
    open: open ?? problem.open,
    first: first === undefined ? problem.first : stopOf(problem, "--first", first),
    last: last === undefined ? problem.last : stopOf(problem, "--last", last),
  });
}

export async function loadSolution(path: string, problem: Problem): Promise<{ solution: number[]; note?: string }> {
  const { readInput } = await import("../files/read.ts");
  const { parseSolution } = await import("../formats/parse-solution.ts");
  const parsed = parseSolution(readInput(path), problem, path);
  if (parsed.note) warn(`${path}: ${parsed.note}`);
  return parsed;
}
