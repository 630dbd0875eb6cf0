import { codeLabel } from "../core/own-code.ts";
import type { MoveName } from "../spaces/moves.ts";
import type { Mutation, MutationName } from "./ea/mutations.ts";
import type { LambdaChoice } from "./ga/lambda/choice.ts";
import type { AlgorithmName, Variant } from "./options.ts";

/** The GA's factors. Those that are 1 are left out. */
export interface GivenFactors {
  mutationFactor?: number;
  crossoverFactor?: number;
  offspringFactor?: number;
}

/** The options, checked and with every default filled in. */
export interface Settings {
  readonly algorithm: AlgorithmName;
  /** Whether `auto` picked it. */
  readonly picked: boolean;
  /** 1 for the algorithms that have no λ. */
  readonly lambda: LambdaChoice;
  /** As results name it; null for those algorithms. */
  readonly lambdaLabel: number | string | null;
  readonly factors: GivenFactors;
  readonly mutation: MutationName | Mutation;
  readonly variant: Variant;
  readonly move: MoveName;
  readonly moveCount: number;
  readonly seed: number;
  readonly maxEvaluations: number;
  readonly timeLimit: number;
  /** Infinity where there is none. */
  readonly patience: number;
  readonly target: number | undefined;
  readonly concurrency: number;
  readonly restarts: boolean;
  readonly fastForward: boolean;
  readonly trace: boolean;
}

/** The settings that decide which run a seed gives, as results and snapshots state them. */
export interface Identity extends GivenFactors {
  algorithm: AlgorithmName;
  /** Only where `auto` picked the algorithm. */
  requested?: "auto";
  /** The number or the policy's name; `custom` for a function; null unless the algorithm is `ga`. */
  lambda: number | string | null;
  /** Only where it is not the paper's; `custom` for a function. */
  mutation?: string;
  variant: Variant;
  move: MoveName;
  seed: number;
  /** Whether idle iterations were skipped, making the counts a simulation. */
  fastForward: boolean;
}

export function identityOf(settings: Settings): Identity {
  const { algorithm, picked, lambdaLabel, factors, mutation, variant, move, seed, fastForward } = settings;
  return {
    algorithm,
    ...(picked && { requested: "auto" }),
    lambda: lambdaLabel,
    ...factors,
    ...(mutation !== "binomial" && { mutation: typeof mutation === "function" ? codeLabel(mutation) : mutation }),
    variant,
    move,
    seed,
    fastForward,
  };
}
