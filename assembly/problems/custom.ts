import { AlgorithmCode } from "../../src/core/codes.portable";
import { adoptCustom, followCustom, isCustomIncremental, priceCustom, runCustomLists, runCustomMoves } from "../host";
import { intAt, setInt } from "../memory";
import { applyList } from "../moves";
import { Deck } from "../moves/deck";
import { surelyDistinct } from "../moves/distinct";
import { Binomial, thresholdsPassed } from "../random/binomial";
import { Words } from "../random/words";
import { countSingleSteps, setup } from "../state";

const MOST_LISTS = 32;
const LENGTHS = memory.data(MOST_LISTS * 4, 4);

/** A user's function. JavaScript prices each list on its view of the order. */
@final
export class Custom {
  private isIncremental: bool = false;

  adopt(): f64 {
    this.isIncremental = isCustomIncremental();
    return adoptCustom();
  }

  price(list: usize, length: i32): f64 {
    return priceCustom(list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
    followCustom(list, length);
  }

  /** One crossing into JavaScript serves many steps. */
  runFruitlessSteps(limit: i32, lengths: Binomial): i32 {
    if (!this.isIncremental) return 0;
    return setup.algorithm === AlgorithmCode.Rls ? runFruitlessMoves(limit) : runFruitlessLists(limit, lengths);
  }
}

function runFruitlessMoves(limit: i32): i32 {
  const steps = runCustomMoves(Deck.cursor, min(limit, Deck.unused));
  Deck.skip(steps);
  countSingleSteps(steps, steps);
  return steps;
}

/** Takes the EA's next lists, as long as each is short and lies ready in the deck. */
function runFruitlessLists(limit: i32, lengths: Binomial): i32 {
  const thresholds = v128.load(lengths.thresholds);
  const most = min(min(limit, MOST_LISTS), min(Words.unused, Deck.unused >> 2));
  let ready = 0;
  for (let list = Deck.cursor; ready < most; ready++) {
    const passed = thresholdsPassed(Words.cursor + (ready << 2), thresholds);
    const length = lengths.lowest + passed;
    if (passed === 4 || length > 4 || !surelyDistinct(list)) break;
    setInt(LENGTHS, ready, length);
    list += length << 2;
  }
  const steps = ready > 0 ? runCustomLists(Deck.cursor, LENGTHS, ready) : 0;
  let moves = 0;
  for (let step = 0; step < steps; step++) moves += intAt(LENGTHS, step);
  Words.cursor += steps << 2;
  Deck.skip(moves);
  countSingleSteps(steps, moves);
  return steps;
}
