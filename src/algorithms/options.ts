import type { EngineName } from "../search/engine.ts";
import type { MoveName } from "../spaces/moves.ts";
import type { Mutation, MutationName } from "./ea/mutations.ts";
import type { LambdaOption } from "./ga/lambda/choice.ts";

export const ALGORITHM_NAMES = ["ga", "ea", "rls", "anneal", "ils", "exact"] as const;

export type AlgorithmName = (typeof ALGORITHM_NAMES)[number];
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

export interface RunOptions {
  /** `ga` by default. For real problems use `auto`, which picks the best of the others. */
  algorithm?: AlgorithmName | "auto" | undefined;
  /** For `ga`: a number, a policy's name, a policy with parameters, or a function. `log` by default. */
  lambda?: LambdaOption | undefined;
  /** For `ga`: each move is in a mutant with this times the chance λ/m. 1 by default. */
  mutationFactor?: number | undefined;
  /** For `ga`: an offspring takes each move with this times the chance 1/λ. 1 by default. */
  crossoverFactor?: number | undefined;
  /** For `ga`: the crossover phase makes this times λ offspring, rounded up. 1 by default. */
  offspringFactor?: number | undefined;
  /** For `ea`: a name, or a function of your own. `binomial`, the paper's, by default. */
  mutation?: MutationName | Mutation | undefined;
  /** `practical` (the paper's experiments) by default; `plain` is its pseudocode as printed. */
  variant?: Variant | undefined;
  /** By default, the move that suits the problem. */
  move?: MoveName | undefined;
  /** Left out, Wasm is used where it works, and TypeScript with a notice elsewhere. */
  engine?: EngineName | undefined;
  /** From 0 to 2^53 − 1. Drawn, and reported in the result, when absent. */
  seed?: number | undefined;
  /** Never exceeded. With no limit, a run that is not sure to reach an optimum gets a default, which docs/api.md lists; Infinity lifts that. */
  maxEvaluations?: number | undefined;
  /** In seconds. */
  timeLimit?: number | undefined;
  /** Stop after so many evaluations without an improvement. It takes the place of the default budget. */
  patience?: number | undefined;
  /** Stop at this value or a better one. */
  target?: number | undefined;
  /** How many calls of an asynchronous fitness function may be under way at once; 1 by default. */
  concurrency?: number | undefined;
  /** A warm start, numbered from 0. The result is never worse. */
  initial?: ArrayLike<number> | undefined;
  /** Whether stagnation restarts from a perturbed best solution. On by default where no optimum is known. */
  restarts?: boolean | undefined;
  /** Simulate the runtime on Ham, skipping idle iterations. An approximation, for experiments. */
  fastForward?: boolean | undefined;
  /** Record a thinned history of improvements in the result. */
  trace?: boolean | undefined;
  /** Continue a run from its snapshot. Settings that are left out are the snapshot's, but any limit drops all of its limits. */
  resume?: Snapshot | undefined;
  /** A `WebAssembly.Module` of `lambdaperm/lambdaperm.wasm`, for hosts that forbid compiling bytes. */
  wasmModule?: object | undefined;
  /** Told of things worth knowing, such as a fallback to TypeScript. By default each goes to console.warn once. */
  onNotice?: ((message: string) => void) | undefined;
}

export const FACTOR_KEYS = ["mutationFactor", "crossoverFactor", "offspringFactor"] as const;

export const RUN_KEYS: readonly (keyof RunOptions)[] = [
  "algorithm",
  "lambda",
  ...FACTOR_KEYS,
  "mutation",
  "variant",
  "move",
  "engine",
  "seed",
  "maxEvaluations",
  "timeLimit",
  "patience",
  "target",
  "concurrency",
  "initial",
  "restarts",
  "fastForward",
  "trace",
  "resume",
  "wasmModule",
  "onNotice",
];

const warned = new Set<string>();

/** The default of `onNotice`. */
export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`lambdaperm: ${message}`);
  warned.add(message);
}
