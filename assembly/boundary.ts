// What every kernel exports, beside its own `start`. src/engines/wasm/kernel.ts declares the same names for TypeScript.
import { MoveCode, Outcome } from "../src/core/codes.portable";
import { Region } from "../src/spaces/regions.portable";
import { Spread } from "./algorithms/spread";
import { LocalSearch } from "./local-search";
import { clearArena, ORDER, reserve } from "./memory";
import { MOVE_BUFFER, SECOND } from "./moves/list";
import { MoveBuffer } from "./moves/move-buffer";
import { Binomial } from "./random/binomial";
import { SLOT_GENERATOR } from "./random/generator";
import { Words } from "./random/words";
import { Search } from "./search";
import { PLAN, settings, setup, SHARED } from "./state";

export const orderAddress = ORDER;
export const planAddress = PLAN;
export const blockAddress = SHARED;
export const secondOffset = SECOND;
export const wordGeneratorAddress = Words.GENERATOR;
export const slotGeneratorAddress = SLOT_GENERATOR;
export const moveGeneratorAddress = MoveBuffer.GENERATOR;

/** Forgets the last run, and takes up the settings. Returns the address for the numbers that describe the problem. */
export function begin(): usize {
  const size = <i32>settings.size;
  const practical = settings.practical !== 0;
  if (practical !== setup.practical) Binomial.forgetAll();
  setup.size = size;
  setup.wholeSize = size + <i32>settings.pins;
  setup.dataLength = <i32>settings.dataLength;
  setup.algorithm = <i32>settings.algorithm;
  setup.move = <i32>settings.move;
  setup.moveCount = settings.moveCount;
  setup.mutation = <i32>settings.mutation;
  setup.practical = practical;
  setup.fastForward = settings.fastForward !== 0;

  clearArena();
  // A tour has up to three fixed stops after its movable ones.
  reserve((size + 3) << 2);
  setup.best = settings.keepsBest !== 0 ? reserve(size << 2) : 0;
  setup.passedOver = settings.passesOver !== 0 ? reserve(size << 2) : 0;
  setup.positions = 0;
  setup.data = reserve(setup.dataLength << 3);
  setup.regions = reserve((<usize>(settings.regions * Region.Width)) << 3);
  Search.current = null;
  Spread.begin(false);

  return setup.data;
}

/** Only between plain moves of two ends, which are sampled alike. */
export function useMove(move: MoveCode, blockLength: i32): void {
  setup.move = move;
  setup.blockLength = blockLength;
}

export function passedOverAddress(): usize {
  return setup.passedOver;
}

export function regionsAddress(): usize {
  return setup.regions;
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
