import type { LambdaChoice } from "../../lambda/choice.ts";
import type { MoveName } from "../../problems/moves.ts";
import type { AlgorithmName, Variant } from "./options.ts";

/** The options, checked and with every default filled in. */
export interface Settings {
  readonly algorithm: AlgorithmName;
  /** Whether `auto` picked it. */
  readonly picked: boolean;
  /** 1 for the algorithms that have no λ. */
  readonly lambda: LambdaChoice;
  /** As results name it; null for those algorithms. */
  readonly lambdaLabel: number | string | null;
  readonly variant: Variant;
  readonly move: MoveName;
  readonly moveCount: number;
  readonly seed: number;
  readonly maxEvaluations: number;
  readonly timeLimit: number;
  readonly target: number | undefined;
  readonly concurrency: number;
  readonly restarts: boolean;
  readonly fastForward: boolean;
  readonly trace: boolean;
}

/** The settings that decide which run a seed gives, as results and snapshots state them. */
export interface Identity {
  algorithm: AlgorithmName;
  /** Only where `auto` picked the algorithm. */
  requested?: "auto";
  /** The number or the policy's name; `custom` for a function; null unless the algorithm is `ga`. */
  lambda: number | string | null;
  variant: Variant;
  move: MoveName;
  seed: number;
  /** Whether idle iterations were skipped, making the counts a simulation. */
  fastForward: boolean;
}

export function identityOf({ algorithm, picked, lambdaLabel, variant, move, seed, fastForward }: Settings): Identity {
  return {
    algorithm,
    ...(picked && { requested: "auto" }),
    lambda: lambdaLabel,
    variant,
    move,
    seed,
    fastForward,
  };
}
