import type { Command } from "commander";
import { type Budget, parseBudget } from "../../algorithms/budget.ts";
import { optionCalled, type OptionName, type OptionsIn, optionsIn, RUN_KEYS } from "../../algorithms/options.ts";
import { InputError } from "../../core/errors.ts";
import { parseNumber } from "../../core/text/notation.ts";
import { LIMIT_FLAGS, SEARCH_FLAGS } from "./option-flags.ts";

export function examples(...calls: string[]): string {
  return `\nExamples:\n${calls.map((call) => `  lambdaperm ${call}`).join("\n")}`;
}

export function numeric(flag: string): (text: string) => number {
  return (text) => parseNumber(flag, text);
}

export function checkFigureName(path: string, reason = "--plot writes SVG"): void {
  if (!/\.svg$/i.test(path)) throw new InputError(`${reason}: give it a name that ends in .svg`);
}

export interface FamilyFlags {
  size?: number;
  data?: string;
}

export const DATA_FLAG = ["--data <file>", "the numbers for a module that is a family"] as const;

export const BEST_KNOWN_FLAG = [
  "--best-known <file>",
  "a table with the columns instance and value, for gaps and hits",
] as const;

export interface ProblemFlags extends FamilyFlags {
  format?: string;
  instance?: string;
  columns?: string;
  metric?: string;
  mirror?: boolean;
  open?: boolean;
  first?: string;
  last?: string;
  groups?: number | "any";
}

export const groupCount = (text: string): number | "any" => (text === "any" ? text : parseNumber("--groups", text));

export function addProblemFlags(command: Command): Command {
  return command
    .optionsGroup("Reading the problem:")
    .option(
      "--format <name>",
      "tsplib, qaplib, flow-shop, lolib, points, matrix or pairs (default: told from the content)",
    )
    .option(
      "--instance <which>",
      "which flow shop, sheet or array of a file with several: its position from 1, or its name; in a sweep, all",
    )
    .option(
      "--columns <roles>",
      "a table's columns, by heading or position: lat=Breite,lon=Länge,name=1; also x, y, z, from, to, weight",
    )
    .option(
      "--metric <name>",
      "between points: euclidean, great-circle, manhattan, chebyshev, or one of TSPLIB's such as EUC_2D",
    )
    .option(
      "--no-mirror",
      "keep a half of zeros or NA as it is, and let a pair that is listed one way hold that way only",
    )
    .option("--groups <count>", "the most vans for a routing benchmark, or any (default: as the file says)", groupCount)
    .option("--size <n>", "the size for a module that is a family", numeric("--size"))
    .option(...DATA_FLAG)
    .option("--open", "a path that does not return to its start")
    .option("--first <stop>", "the stop that comes first: its number from 1, or its name")
    .option("--last <stop>", "the stop that comes last");
}

/** The flags that `solve` and `sweep` share. They go under the group that the caller has opened, and the limits under their own. */
export function addSearchFlags(command: Command, names = RUN_KEYS): Command {
  const add = (flags: Partial<Record<OptionName, readonly [string, string]>>): void => {
    for (const option of names) {
      const flag = flags[option];
      const parse = option === "maxEvaluations" ? parseBudget : optionCalled(option).parse;
      if (!flag) continue;
      const [name, argument] = flag[0].split(" ");
      if (option === "restarts")
        command.option("--restarts", "restart when the search stagnates, also in a sweep with a target");
      if (argument && parse) command.option(...flag, (text) => parse(name, text));
      else command.option(...flag);
    }
  };
  add(SEARCH_FLAGS);
  command.optionsGroup("Stopping (the first one met ends a run):");
  add(LIMIT_FLAGS);
  return command;
}

export type SearchFlags = Omit<OptionsIn<"method" | "own" | "shared">, "mutation" | "crossover" | "maxEvaluations"> & {
  maxEvaluations?: Budget | undefined;
  mutation?: string;
  crossover?: string;
};

export function searchOptions(flags: SearchFlags): SearchFlags {
  const { mutation, crossover, maxEvaluations } = flags;
  return { ...optionsIn(flags, "method", "own", "shared"), mutation, crossover, maxEvaluations };
}

export function addLookFlags(command: Command): Command {
  const help = 'what the figures call an algorithm, as in ga:log="Our GA"; give it once for each';
  return command
    .option("--label <algorithm=text>", help, (text, earlier: string[] = []) => [...earlier, text])
    .option(
      "--draw <algorithms>",
      "which get curves, as the summary names them (default: all, or of a grid the nine best)",
      (text) => text.split(",").map((name) => name.trim()),
    );
}
