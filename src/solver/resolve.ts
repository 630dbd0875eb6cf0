import type { Algorithm } from "../algorithms/algorithm.ts";
import { asksForGa, type Picked } from "../algorithms/auto.ts";
import { scrambles } from "../algorithms/ea/mutations.ts";
import type { AlgorithmName } from "../algorithms/option.ts";
import {
  type CheckedOptions,
  checkOptions,
  optionCalled,
  RUN_KEYS,
  type RunOptions,
  takes,
} from "../algorithms/options.ts";
import { CODE_ROLE_NAMES, type Settings } from "../algorithms/settings.ts";
import { checkChoice } from "../core/checks.ts";
import { InputError, needsMainEntry } from "../core/errors.ts";
import { type HandedParams, handOver } from "../core/params.ts";
import { randomSeed } from "../core/random/generator.ts";
import type { Engines } from "../engines/index.ts";
import type { Problem } from "../problems/index.ts";
import { broughtBy, checkSolutionOf, type ProblemKind } from "../problems/kind.ts";
import type { Task } from "../search/task.ts";
import { MOVE_NAMES, type MoveName } from "../spaces/moves.ts";
import { holdsOrders } from "../spaces/permutation.ts";
import { moveCountIn } from "../spaces/regions.ts";

/** What a solver is made from. It imports none of these itself, so a bundle holds only those that its entry names. */
export interface Parts {
  /** Refuses a problem whose kind it lacks. */
  kindOf(problem: Problem): ProblemKind<Problem>;
  readonly algorithms: Readonly<Partial<Record<AlgorithmName, Algorithm>>>;
  readonly engines: Engines;
  /** What `auto` runs. */
  pick(task: Task, options: RunOptions): Picked;
  /** In place of `auto`, where none is named. */
  readonly usualAlgorithm?: AlgorithmName;
  /** Refuses those that its engines lack. */
  checkOptions?(options: CheckedOptions): void;
}

/** Below this size fast-forward's bias shows, so every evaluation is made. */
export const LEAST_FAST_FORWARDED = 1024;

const SPECIAL_OPTIONS = RUN_KEYS.filter((name) => optionCalled(name).takers && !optionCalled(name).isHarmless);

/** An option that changes nothing may be given to any algorithm. */
function refuseUntaken({ model }: Task, algorithm: AlgorithmName, options: CheckedOptions): void {
  for (const name of SPECIAL_OPTIONS) {
    const { takers = [], default: usual = name === "move" ? model.defaultMove : false } = optionCalled(name);
    if ((options[name] ?? usual) === usual || takes(algorithm, name)) continue;
    throw new InputError(
      `${name} applies to ${takers.filter((taker) => taker !== "auto" && taker !== "custom").join(", ")} only, not to ${algorithm}`,
    );
  }
}

function moveOfScramble({ problem, kind }: Task, { move = "exchange", mutation }: RunOptions): MoveName {
  if (!holdsOrders(kind.space))
    throw new InputError(`${mutation} shuffles an order, and ${problem.name} has ${kind.space.noun}`);
  if (move !== "exchange")
    throw new InputError(`${mutation} is made of exchanges, so it cannot go with the move ${move}`);
  return move;
}

function resolveMove({ problem, kind, model }: Task, { name }: Algorithm, options: RunOptions): MoveName {
  const canLearn = name === "anneal" && model.blackBox && kind.space.moves.includes("jump") && !kind.space.regions;
  const learns = canLearn && options.algorithm === "auto";
  // Learned moves would cross from one order to the next, so for several orders two kinds of move must do.
  const mixes =
    options.algorithm === "auto" && kind.space.parts && Object.keys(model.blackBox?.gains ?? {}).length === 0;
  const usual = mixes ? "mixed" : model.defaultMove;
  const given = options.move ?? (learns ? "learned" : usual);
  if (given === "learned" && canLearn) return given;

  const move = checkChoice("move", given, MOVE_NAMES);
  const suitable = kind.space.moves;
  if (suitable.includes(move)) return move;
  throw new InputError(`the move ${move} does not suit ${problem.name}; choose from ${suitable.join(", ")}`);
}

function resolveBudget(task: Task, algorithm: Algorithm, move: MoveName, options: CheckedOptions): number {
  const isLimited = options.timeLimit < Infinity || options.patience < Infinity;
  return options.maxEvaluations ?? (isLimited ? Infinity : algorithm.defaultBudget(task, move, options));
}

function resolveRestarts({ problem, model, optimum }: Task, { name }: Algorithm, option: boolean | undefined): boolean {
  if (option && optimum !== undefined && !model.blackBox)
    throw new InputError(`restarts do not apply to ${problem.name}`);
  return option ?? (optimum === undefined && takes(name, "restarts"));
}

function checkOwnSettings({ problem, model }: Task, algorithm: Algorithm, settings: Settings): void {
  const hasOwnCode = algorithm.isGenerator ?? CODE_ROLE_NAMES.some((role) => typeof settings[role] === "function");
  if (settings.params && !hasOwnCode)
    throw new InputError(
      `params are for the baselines and for functions of your own, and this ${algorithm.name} has none`,
    );
  if (settings.reevaluate && !model.blackBox)
    throw new InputError(
      `reevaluate is for a noisy function of your own, and ${problem.name} has one value for each solution`,
    );
}

const NO_PARAMS = handOver({}, []);

function handedParams(options: CheckedOptions, generator: unknown): HandedParams {
  const { params, lambda, mutation, crossover } = options;
  if (!params) return NO_PARAMS;
  const code = [generator, lambda, mutation, crossover].filter((part) => typeof part === "function");
  // A baseline checks its own.
  return code.length > 0 ? handOver(params, code) : { ...NO_PARAMS, params };
}

function checkFastForward({ problem, known }: Task, algorithm: Algorithm, settings: Settings): void {
  const refuse = (reason: string): never => {
    throw new InputError(`fast-forward ${reason}`);
  };
  const { move } = settings;
  if (!known?.theory?.fastForwards)
    refuse(`must know which moves can matter, so it works on Ham only, not on ${problem.name}`);
  if (move !== "exchange") refuse(`counts the exchanges that can matter, so it does not work with the move ${move}`);
  if (settings.patience < Infinity) refuse("skips from one improvement to the next, so it takes no patience");
  const obstacle = algorithm.whyNoFastForward?.(settings);
  if (obstacle) refuse(obstacle);
}

export function algorithmIn({ algorithms }: Parts, { problem }: Task, name: AlgorithmName): Algorithm {
  const algorithm = name === "plan" ? broughtBy<{ algorithm: Algorithm }>(problem)?.algorithm : algorithms[name];
  if (!algorithm && name === "plan")
    throw new InputError(`plan searches a model, and ${problem.name} is none: use auto`);
  if (!algorithm) throw needsMainEntry(`the algorithm ${name}`);
  return algorithm;
}

/** `pickedBefore` is what `auto` picked for the run that is being resumed. */
export function resolveWith(parts: Parts, task: Task, given: RunOptions, pickedBefore?: AlgorithmName): Settings {
  const options = checkOptions(given);
  parts.checkOptions?.(options);
  if (given.algorithm === undefined && parts.usualAlgorithm) options.algorithm = parts.usualAlgorithm;
  const wantsGa = options.algorithm === "auto" && asksForGa(given);
  if (wantsGa && given.algorithm === undefined) options.algorithm = "ga";
  if (options.initial !== undefined) checkSolutionOf(task, "initial", options.initial);
  const generator = typeof options.algorithm === "function" ? options.algorithm : undefined;
  const asked = typeof options.algorithm === "function" ? "custom" : options.algorithm;
  const named = asked === "auto" ? (pickedBefore ?? (wantsGa ? "ga" : undefined)) : asked;
  const chosen: Picked = named ? { algorithm: named } : parts.pick(task, options);
  const algorithm = algorithmIn(parts, task, chosen.algorithm);
  algorithm.checkApplies?.(task);
  refuseUntaken(task, algorithm.name, options);
  const lambda = algorithm.lambda?.(task, options.lambda ?? chosen.lambda, options) ?? { lambda: 1, lambdaLabel: null };
  const move = scrambles(options.mutation) ? moveOfScramble(task, options) : resolveMove(task, algorithm, options);
  const { fastForward } = options;
  const settings: Settings = Object.assign(options, lambda, {
    algorithm: algorithm.name,
    picked: options.algorithm === "auto",
    generator,
    move,
    moveCount: moveCountIn(task.kind.space, move, task.model.size),
    seed: options.seed ?? randomSeed(),
    maxEvaluations: resolveBudget(task, algorithm, move, options),
    restarts: resolveRestarts(task, algorithm, options.restarts),
    fastForward: fastForward && task.problem.n >= LEAST_FAST_FORWARDED,
    handed: handedParams(options, generator),
  });
  algorithm.checkSettings?.(task, settings);
  checkOwnSettings(task, algorithm, settings);
  if (fastForward) checkFastForward(task, algorithm, settings);
  return settings;
}
