import { AlgorithmCode } from "../../src/core/codes.portable";
import {
  evaluateCustom,
  evaluateCustomInFull,
  followCustom,
  isCustomIncremental,
  runCustomLists,
  runCustomMoves,
} from "../host";
import { intAt, setInt } from "../memory";
import { applyList } from "../moves";
import { surelyDistinct } from "../moves/distinct";
import { MoveBuffer } from "../moves/move-buffer";
import { Binomial, thresholdsPassed } from "../random/binomial";
import { Words } from "../random/words";
import { setup, tally } from "../state";

const MOST_LISTS = 32;
const LENGTHS = memory.data(MOST_LISTS * 4, 4);

/** A user's function. JavaScript evaluates each list on its view of the order. */
@final
export class Custom {
  private isIncremental: bool = false;

  evaluateInFull(): f64 {
    this.isIncremental = isCustomIncremental();
    return evaluateCustomInFull();
  }

  evaluate(list: usize, length: i32): f64 {
    return evaluateCustom(list, length);
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
    followCustom(list, length);
  }

  /** One crossing into JavaScript serves many steps. */
  runIdleSteps(limit: i32, lengths: Binomial): i32 {
    if (!this.isIncremental) return 0;
    return setup.algorithm === AlgorithmCode.Rls ? runIdleMoves(limit) : runIdleLists(limit, lengths);
  }
}

function runIdleMoves(limit: i32): i32 {
  const steps = runCustomMoves(MoveBuffer.cursor, min(limit, MoveBuffer.unused));
  MoveBuffer.skip(steps);
  tally.countSingleSteps(steps, steps);
  return steps;
}

/** Takes the EA's next lists, as long as each is short and lies ready in the move buffer. */
function runIdleLists(limit: i32, lengths: Binomial): i32 {
  const thresholds = v128.load(lengths.thresholds);
  const most = min(min(limit, MOST_LISTS), min(Words.unused, MoveBuffer.unused >> 2));
  let ready = 0;
  for (let list = MoveBuffer.cursor; ready < most; ready++) {
    const passed = thresholdsPassed(Words.cursor + (ready << 2), thresholds);
    const length = lengths.lowest + passed;
    if (passed === 4 || length > 4 || !surelyDistinct(list)) break;
    setInt(LENGTHS, ready, length);
    list += length << 2;
  }
  const steps = ready > 0 ? runCustomLists(MoveBuffer.cursor, LENGTHS, ready) : 0;
  let moves = 0;
  for (let step = 0; step < steps; step++) moves += intAt(LENGTHS, step);
  Words.cursor += steps << 2;
  MoveBuffer.skip(moves);
  tally.countSingleSteps(steps, moves);
  return steps;
}
