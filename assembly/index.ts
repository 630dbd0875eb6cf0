// The whole boundary. src/engines/wasm/kernel.ts declares the same names for TypeScript.
import { AlgorithmCode, MoveCode, Outcome, ProblemCode } from "../src/portable/codes";
import { QapData, ShopData } from "../src/portable/layouts";
import { prepareAnneal } from "./algorithms/anneal";
import { FastForward } from "./fast-forward/search";
import { LocalSearch } from "./local-search";
import { clearArena, floatAt, ORDER, reserve } from "./memory";
import { Deck } from "./moves/deck";
import { DECK, SECOND } from "./moves/list";
import { Custom } from "./problems/custom";
import { FlowShop } from "./problems/flow-shop";
import { LabelledHam } from "./problems/ham/labelled";
import { Ham } from "./problems/ham/plain";
import { LinearOrdering } from "./problems/linear-ordering";
import { OneMax } from "./problems/one-max";
import { Qap } from "./problems/qap";
import { Sorting } from "./problems/sorting";
import { Tsp } from "./problems/tsp";
import { Binomial } from "./random/binomial";
import { Words } from "./random/words";
import { Search, SearchOn } from "./search";
import { PLAN, setup, slice, tally } from "./state";

export const orderAddress = ORDER;
export const planAddress = PLAN;
export const tallyAddress = changetype<usize>(tally);
export const sliceAddress = changetype<usize>(slice);
export const secondOffset = SECOND;
export const wordGeneratorAddress = Words.GENERATOR;
export const deckGeneratorAddress = Deck.GENERATOR;

let search: Search | null = null;
let data: usize = 0;
let positions: usize = 0;

/** Forgets the last run. Returns the address for `dataLength` numbers that describe the problem. */
export function begin(size: i32, keepsBest: bool, dataLength: i32): usize {
  clearArena();
  // A tour has up to three fixed stops after its movable ones.
  reserve((size + 3) << 2);
  setup.size = size;
  setup.best = keepsBest ? reserve(size << 2) : 0;
  data = reserve(dataLength << 3);
  return data;
}

export function configure(
  problem: ProblemCode,
  algorithm: AlgorithmCode,
  move: MoveCode,
  moveCount: f64,
  practical: bool,
  fastForward: bool,
): void {
  setup.algorithm = algorithm;
  setup.move = move;
  setup.moveCount = moveCount;
  if (practical !== setup.practical) Binomial.forgetAll();
  setup.practical = practical;
  setup.fastForward = fastForward;
  Deck.prepare();
  if (algorithm === AlgorithmCode.Anneal) prepareAnneal();
  positions = 0;
  if (algorithm === AlgorithmCode.None) search = null;
  else search = algorithm === AlgorithmCode.LocalSearch ? new LocalSearch(problem, data) : searchFor(problem);
}

function searchOn<Problem>(problem: Problem): Search {
  return new SearchOn<Problem>(problem);
}

function searchFor(problem: ProblemCode): Search {
  switch (problem) {
    case ProblemCode.LabelledHam: {
      const ham = new LabelledHam();
      positions = ham.positions;
      return setup.fastForward ? new FastForward(ham) : searchOn(ham);
    }
    case ProblemCode.Ham:
      return searchOn(new Ham());
    case ProblemCode.OneMax:
      return searchOn(new OneMax());
    case ProblemCode.Tsp:
      return searchOn(new Tsp(data));
    case ProblemCode.Qap:
      return floatAt(data, QapData.Narrow) !== 0 ? searchOn(new Qap<i32>(data)) : searchOn(new Qap<f64>(data));
    case ProblemCode.FlowShop:
      return floatAt(data, ShopData.Narrow) !== 0
        ? searchOn(new FlowShop<i32>(data))
        : searchOn(new FlowShop<f64>(data));
    case ProblemCode.LinearOrdering:
      return searchOn(new LinearOrdering(data));
    case ProblemCode.Sorting:
      return searchOn(new Sorting(<i32>floatAt(data, 0)));
    case ProblemCode.Custom:
      return searchOn(new Custom());
    default:
      return unreachable();
  }
}

export function bestAddress(): usize {
  return setup.best;
}

export function positionsAddress(): usize {
  return positions;
}

/** Takes the order as the host left it, and returns its score. */
export function adopt(): f64 {
  return search!.adopt();
}

/** Runs the slice that the host has written, on the tally that it has written. */
export function run(): Outcome {
  return search!.run();
}

// Only for the local search, whose methods of the same names explain them.

export function publish(): void {
  changetype<LocalSearch>(search).search.publish();
}

export function save(): i32 {
  return changetype<LocalSearch>(search).search.save();
}

export function resume(length: i32): void {
  changetype<LocalSearch>(search).search.resume(length);
}

export function tapeAddress(): usize {
  return changetype<usize>(changetype<LocalSearch>(search).search.tape.values);
}

/** Declares how many words and moves were generated but not used. The host then writes them at the cursors. */
export function setUnused(words: i32, moves: i32): void {
  Words.cursor = Words.BUFFER;
  Words.end = Words.BUFFER + (words << 2);
  Deck.cursor = DECK;
  Deck.end = DECK + (moves << 2);
}

export function wordCursor(): usize {
  return Words.cursor;
}

export function unusedWords(): i32 {
  return (<i32>(Words.end - Words.cursor)) >>> 2;
}

export function deckCursor(): usize {
  return Deck.cursor;
}

export function unusedMoves(): i32 {
  return (<i32>(Deck.end - Deck.cursor)) >>> 2;
}

/** Draws moves and does nothing with them: the floor under every algorithm's cost. */
export function discardMoves(count: i32): void {
  for (; count > 0; count -= 64) {
    Deck.peek(64);
    Deck.skip(64);
  }
}
