import type { Outcome } from "../core/codes.portable.ts";
import type { HandedParams } from "../core/params.ts";
import type { StreamState } from "../core/random/generator.ts";
import type { Model } from "../problems/model.ts";
import type { MoveName, Turn } from "../spaces/moves.ts";
import type { KernelSettings } from "./kernel-settings.portable.ts";
import type { Slice, Tally } from "./tally.portable.ts";
import type { Task } from "./task.ts";

export type EngineName = "wasm" | "ts";

export interface RandomState {
  /** Its unused moves are flat pairs of positions. */
  moves: StreamState;
  choices: StreamState;
  /** The generator of the GA's slots on Ham. No other run has one. */
  slots?: number[] | undefined;
}

/** The local search keeps its solutions in forms of its own. */
export interface LocalSearchHandle {
  /** Brings `order` up to date with the best solution. */
  publish(): void;
  /** A live view. */
  save(): Float64Array;
  resume(state: Float64Array): void;
}

export interface EngineSetup extends KernelSettings {
  readonly task: Task;
  readonly model: Model;
  /** A user's own code, and what it is given. */
  readonly own: { readonly crossover: unknown; readonly handed: HandedParams };
  readonly moveName: MoveName;
  readonly regionTable: Float64Array;
  readonly random: RandomState;
}

/** Both engines give the same run from the same setup, bit for bit. The arrays are live views. */
export interface Engine {
  readonly name: EngineName;
  readonly setup: EngineSetup;
  /** The counts, and the request that `run` serves. Both begin at their defaults. */
  readonly tally: Tally;
  readonly slice: Slice;
  readonly order: Int32Array;
  /** The best order while the parent is worse. Empty unless `keepsBest`. */
  readonly best: Int32Array;
  /** By position: the best mutant that selection has passed over. Empty unless `passesOver`. */
  readonly passedOver: Int32Array;
  /** The position that each label stands for. Empty but for `LabelledHam`. */
  readonly positions: Int32Array;
  /** Where λ control writes its plan. */
  readonly lambdas: Float64Array;
  /** Only where the algorithm is the local search. */
  readonly localSearch?: LocalSearchHandle;
  /** Takes the order as the caller left it, and returns its score from scratch. */
  evaluateInFull(): number;
  /** The score of any order, from scratch, as the search is to see it. */
  scoreOf(order: Int32Array): number;
  /** Runs until an improvement or the end of the slice. */
  run(): Outcome;
  /** Changes the move between two runs. Only for a user's function under the move `learned`. */
  useMove(turn: Turn): void;
  saveRandom(): RandomState;
  /** Gives up the engine's memory. Its views must not be used again. */
  release(): void;
}

/** The iterations of one algorithm in TypeScript. */
export interface Loop {
  run(slice: Slice, tally: Tally): Outcome;
}
