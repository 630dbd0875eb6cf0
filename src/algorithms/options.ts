// Every option of a run, declared once. Their types, checks, flags, labels and sweeps derive from this table.
import { checkChoice, checkInteger, checkKeys } from "../core/checks.ts";
import type { Notify } from "../core/notices.ts";
import { checkParams } from "../core/params.ts";
import { parseNumber } from "../core/text/notation.ts";
import { type MoveName } from "../spaces/moves.ts";
import { COMMON_OPTIONS } from "./common-options.ts";
import { type Crossover, CROSSOVER_NAMES } from "./crossovers.ts";
import { type Mutation, MUTATION_NAMES } from "./ea/mutations.ts";
import type { LambdaOption } from "./ga/lambda/choice.ts";
import type { OwnAlgorithm } from "./generators/context.ts";
import {
  ALGORITHM_NAMES,
  type AlgorithmName,
  BOOLEANS,
  numbers,
  ofType,
  oneOf,
  type Option,
  type Scope,
  unchecked,
} from "./option.ts";

export type Variant = "practical" | "plain";

/** A run between two iterations, as plain JSON. Either engine can continue it. */
export interface Snapshot {
  readonly format: string;
  readonly version: number;
  readonly release: string;
  /** Private to the format. */
  readonly content: string;
  readonly checksum: string;
}

const CLIMBERS = ["ga", "ea", "rls"] as const;
const GENERATORS = ["steady-state", "one-plus-lambda", "custom"] as const;
const FACTOR = { ...numbers(0.01, 100), scope: "method", default: 1, takers: ["ga"] } as const;

/** Labels in stored folders list the options in this order. */
export const OPTIONS = {
  /** By default `auto`, which picks the best of the others; or `ga`, if an option of the GA is given. Your own is a generator. */
  algorithm: {
    check: (name, value): AlgorithmName | "auto" | OwnAlgorithm =>
      typeof value === "function"
        ? (value as OwnAlgorithm)
        : checkChoice(name, value, [...ALGORITHM_NAMES, "auto"] as const),
    scope: "single",
    default: "auto",
  },
  /** For `ga`: a number, a policy's name, a policy with parameters, or a function. `log` by default. */
  lambda: { ...unchecked<LambdaOption>(), scope: "single", takers: ["ga"] },
  /** For `ga` and `ea`: a mutant has this times the usual number of moves on average. 1 by default. */
  mutationFactor: { ...FACTOR, takers: ["ga", "ea"] },
  /** For `ga`: an offspring takes each move with this times the chance 1/λ. 1 by default. */
  crossoverFactor: FACTOR,
  /** For `ga`: the crossover phase makes this times λ offspring, rounded up. 1 by default. */
  offspringFactor: FACTOR,
  /** For `ea`: a name, or a function of your own. `binomial`, the paper's, by default. */
  mutation: {
    check: (name, value) =>
      typeof value === "function" ? (value as Mutation) : checkChoice(name, value, MUTATION_NAMES),
    scope: "method",
    default: "binomial",
    takers: ["ea"],
  },
  /** For `ea` with a heavy-tailed mutation: the exponent of its power law. 1.5 by default. */
  beta: { ...numbers(0, 10), scope: "method", default: 1.5, takers: ["ea"] },
  /** For `ga`: `subsample`, the paper's, by default; `cycle`; or a function of your own. */
  crossover: {
    check: (name, value) =>
      typeof value === "function" ? (value as Crossover) : checkChoice(name, value, CROSSOVER_NAMES),
    scope: "method",
    default: "subsample",
    takers: ["ga"],
  },
  /** Evaluates the parent again in each iteration, which counts. For noisy functions. */
  reevaluate: { ...BOOLEANS, scope: "method", default: false, takers: CLIMBERS },
  /** For a baseline, and for your own algorithm, policy, mutation or crossover. */
  params: { check: checkParams, scope: "single" },
  /** By default, the move that suits the problem. */
  move: { ...unchecked<MoveName>(), scope: "own", takers: [...CLIMBERS, "anneal", "auto", ...GENERATORS] },
  /** `practical` (the paper's experiments) by default; `plain` is its pseudocode as printed. */
  variant: {
    ...oneOf<Variant>(["practical", "plain"]),
    scope: "own",
    default: "practical",
    takers: ["ga", "ea", ...GENERATORS],
    isHarmless: true,
  },
  /** Whether stagnation restarts from a perturbed best solution. On by default where no optimum is known. */
  restarts: { ...BOOLEANS, scope: "own", takers: CLIMBERS },
  /** Simulate the runtime on Ham, skipping idle iterations. An approximation, for experiments. */
  fastForward: { ...BOOLEANS, scope: "shared", default: false, takers: CLIMBERS },
  /** How many calls of an asynchronous fitness function may be under way at once; 1 by default. */
  concurrency: {
    check: (name, value) => checkInteger(name, value ?? 1, 1),
    parse: parseNumber,
    scope: "shared",
    default: 1,
  },
  ...COMMON_OPTIONS,
  /** A warm start, numbered from 0. The result is never worse. */
  initial: { ...unchecked<ArrayLike<number> | ArrayLike<ArrayLike<number>>>(), scope: "single" },
  /** Record a thinned history of improvements in the result. */
  trace: { ...BOOLEANS, scope: "single", default: false },
  /** Continue a run from its snapshot. Settings that are left out are the snapshot's, but any limit drops all of its limits. */
  resume: { ...unchecked<Snapshot>(), scope: "single" },
  /** A `WebAssembly.Module` of `lambdaperm/lambdaperm.wasm`, for hosts that forbid compiling bytes. */
  wasmModule: { ...unchecked<object>(), scope: "single" },
  /** Told of things worth knowing, such as a fallback to TypeScript. By default each goes to console.warn once. */
  onNotice: { ...ofType<Notify>("function"), scope: "single" },
} satisfies Record<string, Option>;

type Table = typeof OPTIONS;
export type OptionName = keyof Table;
type NamesWhere<Entry> = { [Name in OptionName]: Table[Name] extends Entry ? Name : never }[OptionName];

export type RunOptions = { [Name in keyof Table]?: ReturnType<Table[Name]["check"]> | undefined };
export type OptionsIn<Some extends Scope> = Pick<RunOptions, NamesWhere<{ scope: Some }>>;
/** Those that only some algorithms take. */
export type SpecialOption = NamesWhere<{ takers: unknown }>;
export type CheckedOptions = RunOptions & { [Name in NamesWhere<{ default: unknown }>]: NonNullable<RunOptions[Name]> };

export const RUN_KEYS = Object.keys(OPTIONS) as OptionName[];

export const optionCalled = (name: OptionName): Option => OPTIONS[name];

export function namesIn(...scopes: Scope[]): OptionName[] {
  return RUN_KEYS.filter((name) => scopes.includes(OPTIONS[name].scope));
}

export function optionsIn<Some extends Scope>(options: object, ...scopes: Some[]): OptionsIn<Some> {
  return Object.fromEntries(namesIn(...scopes).map((name) => [name, (options as RunOptions)[name]])) as OptionsIn<Some>;
}

export function takes(algorithm: string, name: OptionName): boolean {
  return optionCalled(name).takers?.some((taker) => taker === algorithm) ?? true;
}

// With room for what settings.ts adds, since adding a key to a copy takes as long as a tenth of a tiny run.
const DEFAULTS: Record<string, unknown> = {
  picked: false,
  generator: undefined,
  lambdaLabel: null,
  moveCount: 0,
  handed: undefined,
  ...Object.fromEntries(RUN_KEYS.map((name) => [name, optionCalled(name).default])),
};

/** Each option checked by itself, or at its default. */
export function checkOptions(options: RunOptions): CheckedOptions {
  checkKeys("option", options, RUN_KEYS);
  const checked = { ...DEFAULTS };
  for (const [name, value] of Object.entries(options))
    if (value !== undefined) checked[name] = optionCalled(name as OptionName).check(name, value);
  return checked as CheckedOptions;
}
