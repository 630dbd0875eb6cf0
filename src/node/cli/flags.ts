import type { Command } from "commander";
import { MUTATION_NAMES } from "../../algorithms/ea/mutations.ts";
import { FACTOR_KEYS, type RunOptions } from "../../algorithms/options.ts";
import { InputError } from "../../core/errors.ts";
import { parseNumber } from "../../core/text/notation.ts";
import { MOVES } from "../../spaces/moves.ts";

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
}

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
    .option("--size <n>", "the size for a module that is a family", numeric("--size"))
    .option(...DATA_FLAG)
    .option("--open", "a path that does not return to its start")
    .option("--first <stop>", "the stop that comes first: its number from 1, or its name")
    .option("--last <stop>", "the stop that comes last");
}

/** The flags that `solve` and `sweep` share. They go under the group that the caller has opened. */
export function addSearchFlags(command: Command): Command {
  const moves = Object.entries(MOVES).map(([name, { gloss }]) => (gloss ? `${name} (${gloss})` : name));
  return command
    .option("--variant <name>", "practical (default) or plain")
    .option("--move <name>", `${moves.join(", ")} (default: suits the problem)`)
    .option("--mutation <name>", `for ea: ${MUTATION_NAMES.join(", ")}, or a .mjs module (default: binomial)`)
    .option(
      "--mutation-factor <number>",
      "for ga: times the chance λ/m of a move in a mutant",
      numeric("--mutation-factor"),
    )
    .option(
      "--crossover-factor <number>",
      "for ga: times the chance 1/λ of a move in an offspring",
      numeric("--crossover-factor"),
    )
    .option(
      "--offspring-factor <number>",
      "for ga: times the λ offspring of the crossover",
      numeric("--offspring-factor"),
    )
    .option("--no-restarts", "stay in a local optimum, where by default stagnation restarts the search")
    .option("--fast-forward", "on Ham, simulate the runtime by skipping idle iterations (an approximation)")
    .option(
      "--concurrency <count>",
      "calls of a module's asynchronous function under way at once (default: 1)",
      numeric("--concurrency"),
    )
    .option("--engine <name>", "wasm (default) or ts")
    .optionsGroup("Stopping (the first one met ends a run):")
    .option(
      "--max-evaluations <count>",
      "never exceeded (default with no other limit and no known optimum: 1e7)",
      numeric("--max-evaluations"),
    )
    .option("--time-limit <seconds>", "seconds of searching", numeric("--time-limit"))
    .option("--patience <count>", "stop after so many evaluations without an improvement", numeric("--patience"))
    .option("--target <value>", "stop at this value or a better one", numeric("--target"));
}

const SEARCH_KEYS = [
  "variant",
  "move",
  ...FACTOR_KEYS,
  "restarts",
  "fastForward",
  "engine",
  "maxEvaluations",
  "timeLimit",
  "patience",
  "target",
  "concurrency",
] as const;

export type SearchFlags = Pick<RunOptions, (typeof SEARCH_KEYS)[number]> & { mutation?: string };

export function searchOptions(flags: SearchFlags): SearchFlags {
  const { mutation, restarts } = flags;
  // Commander makes `restarts` true when --no-restarts is absent, which is no request for them.
  return {
    ...Object.fromEntries(SEARCH_KEYS.map((key) => [key, flags[key]])),
    mutation,
    restarts: restarts && undefined,
  };
}
