// What every kernel exports, beside its own `start`. src/engines/wasm/kernel.ts declares the same names for TypeScript.
import { AlgorithmCode, MoveCode, MutationCode, Outcome } from "../src/core/codes.portable";
import { Spread } from "./algorithms/spread";
import { LocalSearch } from "./local-search";
import { clearArena, ORDER, reserve } from "./memory";
import { MOVE_BUFFER, SECOND } from "./moves/list";
import { MoveBuffer } from "./moves/move-buffer";
import { Binomial } from "./random/binomial";
import { Words } from "./random/words";
import { Search } from "./search";
import { factors, PLAN, setup, slice, tally } from "./state";

export const orderAddress = ORDER;
export const planAddress = PLAN;
export const tallyAddress = changetype<usize>(tally);
export const sliceAddress = changetype<usize>(slice);
export const secondOffset = SECOND;
export const wordGeneratorAddress = Words.GENERATOR;
export const moveGeneratorAddress = MoveBuffer.GENERATOR;

/** Forgets the last run. Returns the address for `dataLength` numbers that describe the problem. */
export function begin(size: i32, keepsBest: bool, dataLength: i32): usize {
  clearArena();
  // A tour has up to three fixed stops after its movable ones.
  reserve((size + 3) << 2);
  setup.size = size;
  setup.best = keepsBest ? reserve(size << 2) : 0;
  setup.positions = 0;
  setup.passedOver = 0;
  setup.data = reserve(dataLength << 3);
  setup.dataLength = dataLength;
  Search.current = null;
  Spread.begin(false);
  return setup.data;
}

export function configure(
  algorithm: AlgorithmCode,
  move: MoveCode,
  moveCount: f64,
  mutation: MutationCode,
  practical: bool,
  fastForward: bool,
): void {
  setup.algorithm = algorithm;
  setup.move = move;
  setup.moveCount = moveCount;
  setup.mutation = mutation;
  if (practical !== setup.practical) Binomial.forgetAll();
  setup.practical = practical;
  setup.fastForward = fastForward;
  MoveBuffer.prepare();
}

export function setFactors(mutation: f64, crossover: f64, offspring: f64): void {
  factors.mutation = mutation;
  factors.crossover = crossover;
  factors.offspring = offspring;
}

/** Only between plain moves of two ends, which are sampled alike. */
export function useMove(move: MoveCode, blockLength: i32): void {
  setup.move = move;
  setup.blockLength = blockLength;
}

export function keepPassedOver(): usize {
  setup.passedOver = reserve(setup.size << 2);
  return setup.passedOver;
}

export function bestAddress(): usize {
  return setup.best;
}

export function positionsAddress(): usize {
  return setup.positions;
}

/** Takes the order as the host left it, and returns its score. */
export function evaluateInFull(): f64 {
  return Search.current!.evaluateInFull();
}

/** Runs the slice that the host has written, on the tally that it has written. */
export function run(): Outcome {
  return Search.current!.run();
}

// Only for the local search, whose methods of the same names explain them.

export function publish(): void {
  changetype<LocalSearch>(Search.current).search.publish();
}

export function save(): i32 {
  return changetype<LocalSearch>(Search.current).search.save();
}

export function resume(length: i32): void {
  changetype<LocalSearch>(Search.current).search.resume(length);
}

export function tapeAddress(): usize {
  return changetype<usize>(changetype<LocalSearch>(Search.current).search.tape.values);
}

/** Declares how many words and moves were generated but not used. The host then writes them at the cursors. */
export function setUnused(words: i32, moves: i32): void {
  Words.cursor = Words.BUFFER;
  Words.end = Words.BUFFER + (words << 2);
  MoveBuffer.cursor = MOVE_BUFFER;
  MoveBuffer.end = MOVE_BUFFER + (moves << 2);
}

export function wordCursor(): usize {
  return Words.cursor;
}

export function unusedWords(): i32 {
  return Words.unused;
}

export function moveCursor(): usize {
  return MoveBuffer.cursor;
}

export function unusedMoves(): i32 {
  return MoveBuffer.unused;
}
