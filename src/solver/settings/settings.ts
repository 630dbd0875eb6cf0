import { checkChoice, checkFinite, checkInteger, checkKeys, checkNumber, checkType } from "../../base/checks.ts";
import { InputError } from "../../base/errors.ts";
import { checkLambda, labelOf, type LambdaChoice } from "../../lambda/choice.ts";
import { checkDomain } from "../../lambda/index.ts";
import { AlgorithmCode } from "../../portable/codes.ts";
import { checkSolution } from "../../problems/index.ts";
import { MOVE_NAMES, type MoveName, MOVES, PERMUTATION_MOVES } from "../../problems/moves.ts";
import { checkApplies, pickAlgorithm, pickLambda } from "./algorithm.ts";
import { type AlgorithmName, RUN_KEYS, type RunOptions, type Variant } from "./options.ts";
import type { Task } from "./task.ts";

export const ALGORITHMS: Readonly<Record<AlgorithmName, AlgorithmCode>> = {
  ga: AlgorithmCode.Ga,
  ea: AlgorithmCode.Ea,
  rls: AlgorithmCode.Rls,
  anneal: AlgorithmCode.Anneal,
  ils: AlgorithmCode.LocalSearch,
  // Its engine only holds the order.
  exact: AlgorithmCode.Rls,
};

/** The paper's algorithms, which take no step down. */
const CLIMBERS: readonly AlgorithmName[] = ["ga", "ea", "rls"];

/** Below this size fast-forward's bias shows, so every evaluation is made. */
export const LEAST_FAST_FORWARDED = 1024;

/** The options, checked and with every default filled in. */
export interface Settings {
  readonly algorithm: AlgorithmName;
  /** Whether `auto` picked it. */
  readonly picked: boolean;
  /** 1 for the algorithms that have no λ. */
  readonly lambda: LambdaChoice;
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

export function identityOf({ algorithm, picked, lambda, variant, move, seed, fastForward }: Settings): Identity {
  return {
    algorithm,
    ...(picked && { requested: "auto" }),
    lambda: algorithm === "ga" ? labelOf(lambda) : null,
    variant,
    move,
    seed,
    fastForward,
  };
}

function resolveLambda({ problem }: Task, algorithm: AlgorithmName, option: unknown): LambdaChoice {
  if (algorithm !== "ga") {
    if (option !== undefined && option !== null) throw new InputError(`lambda applies to ga only, not to ${algorithm}`);
    return 1;
  }
  const lambda = checkLambda(option ?? "log");
  checkDomain(lambda, problem);
  return lambda;
}

function resolveMove({ problem, model }: Task, option: unknown): MoveName {
  const move = checkChoice("move", option ?? model.defaultMove, MOVE_NAMES);
  const suitable = model.defaultMove === "flip" ? ["flip"] : PERMUTATION_MOVES;
  if (suitable.includes(move)) return move;
  throw new InputError(`the move ${move} does not suit ${problem.name}; choose from ${suitable.join(", ")}`);
}

function resolveBudget(
  { problem, kind, optimum, model }: Task,
  algorithm: AlgorithmName,
  move: MoveName,
  options: RunOptions,
): number {
  const { maxEvaluations, timeLimit = Infinity } = options;
  if (maxEvaluations === Infinity) return Infinity;
  if (maxEvaluations !== undefined) return checkInteger("maxEvaluations", maxEvaluations, 1);
  const isSure = kind.reachesOptimum
    ? CLIMBERS.includes(algorithm) && kind.reachesOptimum(problem, move)
    : move === model.defaultMove;
  // Under reversals and jumps Ham has local optima, so its optimum is no promise of an end.
  const ends = timeLimit !== Infinity || (optimum !== undefined && isSure);
  if (ends) return Infinity;
  return (algorithm === "ils" ? kind.localSearch?.(problem, model).budget : kind.defaultBudget) ?? 1e7;
}

function resolveRestarts({ problem, optimum }: Task, algorithm: AlgorithmName, option: boolean | undefined): boolean {
  const possible = optimum === undefined && CLIMBERS.includes(algorithm);
  if (option && !possible) {
    throw new InputError(`restarts do not apply to ${CLIMBERS.includes(algorithm) ? problem.name : algorithm}`);
  }
  return option ?? possible;
}

function checkFastForward(
  { problem, kind }: Task,
  algorithm: AlgorithmName,
  move: MoveName,
  lambda: LambdaChoice,
): void {
  const refuse = (reason: string): never => {
    throw new InputError(`fast-forward ${reason}`);
  };
  if (!kind.fastForwards) refuse(`must know which moves can matter, so it works on Ham only, not on ${problem.name}`);
  if (move !== "exchange") refuse(`counts the exchanges that can matter, so it does not work with the move ${move}`);
  if (!CLIMBERS.includes(algorithm))
    refuse(`skips moves that are sure to be rejected, and ${algorithm} has none: use ga, ea or rls`);
  if (typeof lambda === "function") refuse("must know λ in the iterations it skips, so it needs a built-in policy");
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}

/** `pickedBefore` is what `auto` picked for the run that is being resumed. */
export function resolveSettings(task: Task, options: RunOptions, pickedBefore?: AlgorithmName): Settings {
  checkKeys("option", options, RUN_KEYS);
  for (const key of ["restarts", "fastForward", "trace"] as const) checkType(key, options[key], "boolean");
  checkType("onNotice", options.onNotice, "function");
  if (options.engine !== undefined) checkChoice("engine", options.engine, ["wasm", "ts"]);
  if (options.initial !== undefined) checkSolution(task.problem, "initial", options.initial);
  const { algorithm: name = "ga", variant = "practical", seed = randomSeed(), timeLimit = Infinity, target } = options;
  checkChoice("algorithm", name, [...Object.keys(ALGORITHMS), "auto"]);
  const concurrency = checkInteger("concurrency", options.concurrency ?? 1, 1);
  const algorithm = name === "auto" ? (pickedBefore ?? pickAlgorithm(task, options)) : name;
  checkApplies(task, algorithm, options);
  const lambda = resolveLambda(
    task,
    algorithm,
    options.lambda ?? (name === "auto" && algorithm === "ga" ? pickLambda(task, concurrency) : undefined),
  );
  const move = resolveMove(task, options.move);
  if (options.fastForward) checkFastForward(task, algorithm, move, lambda);
  return {
    algorithm,
    picked: name === "auto",
    lambda,
    variant: checkChoice("variant", variant, ["practical", "plain"]),
    move,
    moveCount: MOVES[move].count(task.model.size),
    seed: checkInteger("seed", seed, 0),
    timeLimit: checkNumber("timeLimit", timeLimit, 0),
    maxEvaluations: resolveBudget(task, algorithm, move, options),
    target: target === undefined ? undefined : checkFinite("target", target),
    concurrency,
    restarts: resolveRestarts(task, algorithm, options.restarts),
    fastForward: options.fastForward === true && task.problem.n >= LEAST_FAST_FORWARDED,
    trace: options.trace ?? false,
  };
}
