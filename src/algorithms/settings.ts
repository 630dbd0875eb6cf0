import { codeIdentityOf, codeLabel } from "../core/own-code.ts";
import { type HandedParams, type Params } from "../core/params.ts";
import type { MoveName } from "../spaces/moves.ts";
import type { LambdaChoice } from "./ga/lambda/choice.ts";
import type { OwnAlgorithm } from "./generators/context.ts";
import type { AlgorithmName } from "./option.ts";
import { type CheckedOptions, namesIn, optionCalled, type OptionsIn, type Variant } from "./options.ts";

/** What depends on the problem or the algorithm. */
interface Resolved {
  algorithm: AlgorithmName;
  /** Whether `auto` picked it. */
  picked: boolean;
  /** The algorithm `custom`. */
  generator: OwnAlgorithm | undefined;
  /** 1 for the algorithms that have no λ. */
  lambda: LambdaChoice;
  /** As results name it; null for those algorithms. */
  lambdaLabel: number | string | null;
  move: MoveName;
  moveCount: number;
  seed: number;
  maxEvaluations: number;
  restarts: boolean;
  /** `params`, for the functions of your own. */
  handed: HandedParams;
}

/** The options, checked and with every default filled in. */
export type Settings = Readonly<Omit<CheckedOptions, keyof Resolved> & Resolved>;

/** Those that are not the paper's. A function is called by its file's name, or `custom`. */
export type Method = {
  [Name in keyof OptionsIn<"method">]: OptionsIn<"method">[Name] extends number | boolean | undefined
    ? OptionsIn<"method">[Name]
    : string;
};

const METHOD_NAMES = namesIn("method");

export function methodIn(settings: Settings): Method {
  const given = METHOD_NAMES.filter((name) => settings[name] !== optionCalled(name).default);
  return Object.fromEntries(
    given.map((name) => [name, typeof settings[name] === "function" ? codeLabel(settings[name]) : settings[name]]),
  );
}

/** The settings that decide which run a seed gives, as results and snapshots state them. */
export interface Identity extends Method {
  algorithm: AlgorithmName;
  /** The file that an algorithm of your own came from. */
  module?: string;
  /** Only where `auto` picked the algorithm. */
  requested?: "auto";
  /** The number or the policy's name; `custom` for a function; null unless the algorithm is `ga`. */
  lambda: number | string | null;
  params?: Params;
  variant: Variant;
  move: MoveName;
  seed: number;
  /** Whether idle iterations were skipped, making the counts a simulation. */
  fastForward: boolean;
}

/** The options that may be a user's function, and what such a function is called. */
export const CODE_ROLES = {
  algorithm: "an algorithm",
  lambda: "a λ policy",
  mutation: "a mutation",
  crossover: "a crossover",
} as const;

export type CodeRole = keyof typeof CODE_ROLES;

export const CODE_ROLE_NAMES = Object.keys(CODE_ROLES) as CodeRole[];

export function identityOf(settings: Settings): Identity {
  const { algorithm, picked, lambdaLabel, variant, move, seed, fastForward, params } = settings;
  const module = codeIdentityOf(settings.generator)?.name;
  return {
    algorithm,
    ...(module && { module }),
    ...(picked && { requested: "auto" }),
    lambda: lambdaLabel,
    ...methodIn(settings),
    ...(params && { params }),

    variant,
    move,
    seed,
    fastForward,
  };
}
