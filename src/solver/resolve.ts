import type { Algorithm } from "../algorithms/algorithm.ts";
import { pickAlgorithm, type Picked } from "../algorithms/auto.ts";
import { MUTATION_NAMES, scrambles } from "../algorithms/ea/mutations.ts";
import { ALGORITHM_NAMES, type AlgorithmName, FACTOR_KEYS, RUN_KEYS, type RunOptions } from "../algorithms/options.ts";
import type { GivenFactors, Settings } from "../algorithms/settings.ts";
import { checkChoice, checkFinite, checkInteger, checkKeys, checkNumber, checkType } from "../core/checks.ts";
import { InputError, needsMainEntry } from "../core/errors.ts";
import { LIMITS } from "../core/limits.ts";
import { checkSolutionOf } from "../problems/kind.ts";
import type { Task } from "../search/task.ts";
import { MOVE_NAMES, type MoveName, MOVES } from "../spaces/moves.ts";
import { PERMUTATIONS } from "../spaces/permutation.ts";
import type { Parts } from "./parts.ts";

/** Below this size fast-forward's bias shows, so every evaluation is made. */
export const LEAST_FAST_FORWARDED = 1024;

function resolveLambda(
  task: Task,
  { name, lambda }: Algorithm,
  option: unknown,
): Pick<Settings, "lambda" | "lambdaLabel"> {
  if (lambda) return lambda(task, option);
  if (option !== undefined && option !== null) throw new InputError(`lambda applies to ga only, not to ${name}`);
  return { lambda: 1, lambdaLabel: null };
}

function resolveFactors({ name, takes }: Algorithm, lambda: unknown, options: RunOptions): GivenFactors {
  const given = FACTOR_KEYS.filter((key) => options[key] !== undefined && options[key] !== 1);
  if (given.length > 0 && !takes.includes("factors"))
    throw new InputError(`${given[0]} applies to ga only, not to ${name}`);
  const factors: GivenFactors = Object.fromEntries(
    given.map((key) => [key, checkNumber(key, options[key], 0.01, 100)]),
  );
  if (typeof lambda === "number")
    checkNumber("lambda times mutationFactor", lambda * (factors.mutationFactor ?? 1), 0, LIMITS.lambda);
  return factors;
}

function resolveMutation({ name, takes }: Algorithm, { mutation = "binomial" }: RunOptions): Settings["mutation"] {
  if (mutation !== "binomial" && !takes.includes("mutation"))
    throw new InputError(`mutation applies to ea only, not to ${name}`);
  return typeof mutation === "function" ? mutation : checkChoice("mutation", mutation, MUTATION_NAMES);
}

function moveOfScramble({ problem, kind }: Task, { move = "exchange", mutation }: RunOptions): MoveName {
  if (kind.space !== PERMUTATIONS)
    throw new InputError(`${mutation} shuffles an order, and ${problem.name} has ${kind.space.noun}`);
  if (move !== "exchange")
    throw new InputError(`${mutation} is made of exchanges, so it cannot go with the move ${move}`);
  return move;
}

function resolveMove({ problem, kind, model }: Task, { name, takes }: Algorithm, options: RunOptions): MoveName {
  const canLearn = name === "anneal" && model.blackBox;
  // With a single incremental form there is nothing to choose from.
  const learns = canLearn && options.algorithm === "auto" && Object.keys(model.blackBox?.gains ?? {}).length !== 1;
  const given = options.move ?? (learns ? "learned" : model.defaultMove);
  if (given === "learned" && canLearn) return given;
  if (given !== model.defaultMove && !takes.includes("move")) throw new InputError(`${name} takes no move`);
  const move = checkChoice("move", given, MOVE_NAMES);
  const suitable = kind.space.moves;
  if (suitable.includes(move)) return move;
  throw new InputError(`the move ${move} does not suit ${problem.name}; choose from ${suitable.join(", ")}`);
}

function resolveBudget(task: Task, algorithm: Algorithm, move: MoveName, options: RunOptions): number {
  const { maxEvaluations, timeLimit = Infinity, patience = Infinity } = options;
  if (maxEvaluations === Infinity) return Infinity;
  if (maxEvaluations !== undefined) return checkInteger("maxEvaluations", maxEvaluations, 1);
  return timeLimit === Infinity && patience === Infinity ? algorithm.defaultBudget(task, move, options) : Infinity;
}

function resolveRestarts(
  { problem, model, optimum }: Task,
  { name, takes }: Algorithm,
  option: boolean | undefined,
): boolean {
  if (option && !takes.includes("restarts")) throw new InputError(`restarts do not apply to ${name}`);
  if (option && optimum !== undefined && !model.blackBox)
    throw new InputError(`restarts do not apply to ${problem.name}`);
  return option ?? (optimum === undefined && takes.includes("restarts"));
}

function checkFastForward({ problem, known }: Task, algorithm: Algorithm, settings: Settings): void {
  const [{ name, takes }, { move }] = [algorithm, settings];
  const refuse = (reason: string): never => {
    throw new InputError(`fast-forward ${reason}`);
  };
  if (!known?.theory?.fastForwards)
    refuse(`must know which moves can matter, so it works on Ham only, not on ${problem.name}`);
  if (move !== "exchange") refuse(`counts the exchanges that can matter, so it does not work with the move ${move}`);
  if (!takes.includes("fastForward"))
    refuse(`skips moves that are sure to be rejected, and ${name} has none: use ga, ea or rls`);
  if (settings.patience < Infinity) refuse("skips from one improvement to the next, so it takes no patience");
  const obstacle = algorithm.whyNoFastForward?.(settings);
  if (obstacle) refuse(obstacle);
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 2 ** 32);
}

function chooseAlgorithm(task: Task, options: RunOptions, pickedBefore?: AlgorithmName): Picked {
  const { algorithm = "ga" } = options;
  checkChoice("algorithm", algorithm, [...ALGORITHM_NAMES, "auto"]);
  if (algorithm !== "auto") return { algorithm };
  return pickedBefore ? { algorithm: pickedBefore } : pickAlgorithm(task, options);
}

export function algorithmIn({ algorithms }: Parts, name: AlgorithmName): Algorithm {
  const algorithm = algorithms[name];
  if (!algorithm) throw needsMainEntry(`the algorithm ${name}`);
  return algorithm;
}

/** `pickedBefore` is what `auto` picked for the run that is being resumed. */
export function resolveWith(parts: Parts, task: Task, options: RunOptions, pickedBefore?: AlgorithmName): Settings {
  checkKeys("option", options, RUN_KEYS);
  for (const key of ["restarts", "fastForward", "trace"] as const) checkType(key, options[key], "boolean");
  checkType("onNotice", options.onNotice, "function");
  if (options.engine !== undefined) checkChoice("engine", options.engine, ["wasm", "ts"]);
  if (options.initial !== undefined) checkSolutionOf(task, "initial", options.initial);
  const { variant = "practical", seed = randomSeed(), timeLimit = Infinity, patience = Infinity, target } = options;
  const concurrency = checkInteger("concurrency", options.concurrency ?? 1, 1);
  const chosen = chooseAlgorithm(task, options, pickedBefore);
  const algorithm = algorithmIn(parts, chosen.algorithm);
  algorithm.checkApplies?.(task);
  const { lambda, lambdaLabel } = resolveLambda(task, algorithm, options.lambda ?? chosen.lambda);
  const mutation = resolveMutation(algorithm, options);
  const move = scrambles(mutation) ? moveOfScramble(task, options) : resolveMove(task, algorithm, options);
  const settings: Settings = {
    algorithm: algorithm.name,
    picked: options.algorithm === "auto",
    lambda,
    lambdaLabel,
    factors: resolveFactors(algorithm, lambda, options),
    mutation,
    variant: checkChoice("variant", variant, ["practical", "plain"]),
    move,
    moveCount: MOVES[move].count(task.model.size),
    seed: checkInteger("seed", seed, 0),
    timeLimit: checkNumber("timeLimit", timeLimit, 0),
    maxEvaluations: resolveBudget(task, algorithm, move, options),
    patience: patience === Infinity ? patience : checkInteger("patience", patience, 1),
    target: target === undefined ? undefined : checkFinite("target", target),
    concurrency,
    restarts: resolveRestarts(task, algorithm, options.restarts),
    fastForward: options.fastForward === true && task.problem.n >= LEAST_FAST_FORWARDED,
    trace: options.trace ?? false,
  };
  if (options.fastForward) checkFastForward(task, algorithm, settings);
  return settings;
}
