import { type AlgorithmCode, type Outcome, ProblemCode } from "../core/codes.portable.ts";
import type { StreamState } from "../core/random/generator.ts";
import type { Words } from "../core/random/words.ts";
import { isRepaired } from "../problems/model.ts";
import type { Engine } from "../search/engine.ts";
import type { Slice, Tally } from "../search/tally.portable.ts";
import type { Task } from "../search/task.ts";
import type { MoveName } from "../spaces/moves.ts";
import type { ControlState } from "./ga/lambda/control.ts";
import type { AlgorithmName } from "./option.ts";
import type { CheckedOptions, RunOptions } from "./options.ts";
import type { Settings } from "./settings.ts";

/** The search that a strategy steers. */
export interface Steered {
  readonly task: Task;
  readonly settings: Settings;
  readonly engine: Engine;
  readonly tally: Tally;
  readonly elapsed: number;
}

/** All that the rest of the library knows about one algorithm. */
export interface Algorithm {
  readonly name: AlgorithmName;
  /** What the engines run for it. */
  readonly code: AlgorithmCode;

  /** Settles the option `lambda`. Left out where there is no λ. */
  lambda?(task: Task, option: unknown, others: CheckedOptions): Pick<Settings, "lambda" | "lambdaLabel">;
  /** What a user should know of these settings, which each run says once. */
  warning?(task: Task, settings: Settings): string | undefined;
  /** Why fast-forward cannot simulate it under these settings, if it cannot. */
  whyNoFastForward?(settings: Settings): string | undefined;
  /** Refuses a problem that it cannot run on. Left out where there is none. */
  checkApplies?(task: Task): void;
  /** Refuses settings that do not go together. */
  checkSettings?(task: Task, settings: Settings): void;
  /** The evaluations of a run that has no other limit. */
  defaultBudget(task: Task, move: MoveName, options: RunOptions): number;
  /** Set where it accepts worse orders, so that the best needs a place of its own. */
  readonly stepsDown?: boolean;
  /** Set where it is a generator, which takes `params` and cannot be saved. */
  readonly isGenerator?: boolean;
  /** Set where every run comes to an end, even with no limit. */
  readonly exhausts?: boolean;
  /** Set where the time limit covers setting the run up. */
  readonly timesPreparation?: boolean;
  /** What to say of a result that a limit cut off, where users expect more than the best so far. */
  whenCutOff?(search: Steered): string;
  /** For one that has a kernel of its own: makes it ready for a run, from a warm or a saved start if there is one. */
  load?(
    task: Task,
    settings: Settings,
    start: { order?: Int32Array | undefined; evaluations: number; strategy?: StrategyState | undefined },
  ): Promise<Algorithm>;
  strategy(search: Steered, words: Words, saved: StrategyState): Strategy;
}

/** For a run that nothing is sure to end. */
export function usualBudget({ model }: Task): number {
  return model.code === ProblemCode.Custom || isRepaired(model) ? 1e6 : 1e7;
}

export interface DescentsState {
  /** Of the current round: its end, when its descents begin, and the best score at its start. */
  roundEnd: number;
  from: number;
  bestBefore: number;
  /** The score after the last turn, where the last full descent ended, and the best when this one began. */
  score: number;
  lastEnd: number;
  bestAtRestart: number;
  /** Stays set while a restart waits for an asynchronous function. */
  isOver: boolean;
}

export interface StrategyState {
  control?: ControlState;
  restarts?: { count: number; due: number; words: StreamState };
  /** Whether the parent has been evaluated again for the coming iteration. */
  isReevaluated?: boolean;
  /** The random numbers of a user's mutation. */
  mutation?: StreamState;
  /** The local search's tape, in base64. Only the release that wrote it can read it. */
  localSearch?: { release: string; tape: string };
  /** Enumeration: a bit for each order, in base64. */
  tried?: string;
  /** The search of a plan: whether its budget is used up, and its state. */
  isSpent?: boolean;
  annealing?: object;
  cooling?: { temperature: number; stageStart: number; stageEnd: number; isDescending?: boolean };
  descents?: DescentsState;
  learning?: {
    turns: number;
    /** Whose turn it is, from which count of evaluations to which. */
    move: number;
    start: number;
    end: number;
    /** At the start of the turn. Release 0.3.0 stored none of these. */
    clock?: number;
    stepsDown?: number;
    lossOffered?: number;
    records: { change: number; tries: number; credit: number }[];
  };
}

/** What steers an engine between its calls: λ and restarts for the climbers, the temperature for annealing. */
export interface Strategy {
  readonly restarts?: number;
  /** Evaluates the first solution, where that is not simply the engine's order. Returns its score. */
  evaluateStart?(): number;
  /** Completes the slice and makes one call of the engine, or does one step of its own. */
  advance(slice: Slice & { lambdas: Float64Array }): Outcome;
  /** Whether every solution has been accounted for. */
  isExhausted?(): boolean;
  /** The way gone, where it has a budget of its own. */
  fraction?(): number;
  save(): StrategyState;
}
