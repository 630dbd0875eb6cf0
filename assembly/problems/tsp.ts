import { Capacity, MoveCode } from "../../src/core/codes.portable";
import { plainMove, positionAt } from "../../src/spaces/move-ends.portable";
import { intAt, itemAt, setItem } from "../memory";
import { applyList, movesAreExchangesOrJumps, originsOf } from "../moves";
import { firstOf, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { sumOfLanes } from "./lanes";
import { Legs } from "./legs";
import { evaluateStepwise, gainBySegment } from "./stepwise";

/** For each reversal of a list, where the four stops beside its two cuts stand now. */
const CUTS = memory.data(Capacity.List * 16, 16);

/** A closed tour. Fixed stops, and the free stop that opens a path, stand after the positions that moves reach. */
@final
export class Tsp extends Legs {
  private readonly exchangesOrJumps: bool = movesAreExchangesOrJumps();

  constructor(data: usize) {
    super(data);
    for (let stop = setup.size; stop < this.stops; stop++) setItem(stop, stop);
  }

  evaluateInFull(): f64 {
    return this.scoreOfSegment(0, this.stops - 1);
  }

  /** Looks up the stops beside each cut through the moves before it, so no work is in proportion to n. */
  evaluate(list: usize, length: i32): f64 {
    if (setup.move === MoveCode.Reverse && this.symmetric) return this.evaluateReversals(list, length);
    if (!this.exchangesOrJumps) return evaluateStepwise<Tsp>(this, list, length);
    let score = tally.score;
    for (let k = 0; k < length; k++) {
      const move = plainMove(setup.move, firstOf(list, k));
      const first = positionAt(firstOf(list, k));
      const second = positionAt(secondOf(list, k));
      if (move === MoveCode.Jump) score += this.jumpGain(first, second, list, k);
      else score += this.exchangeGain(min(first, second), max(first, second), list, k);
    }
    return score;
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
  }

  /** For moves with no formula: a reversal on an asymmetric tour changes every edge inside it. */
  gainOf(move: MoveCode, first: i32, second: i32): f64 {
    return gainBySegment<Tsp>(this, move, first, second);
  }

  scoreOfSegment(low: i32, high: i32): f64 {
    let length: f64 = high - low + 1 < this.stops ? this.distance(itemAt(this.before(low)), itemAt(low)) : 0;
    for (let at = low; at <= high; at++) length += this.distance(itemAt(at), itemAt(this.after(at)));
    return -length;
  }

  /** Two short loops, since the processor then works on several moves at once. */
  private evaluateReversals(list: usize, length: i32): f64 {
    for (let k = 0; k < length; k++) {
      const low = min(firstOf(list, k), secondOf(list, k));
      const high = max(firstOf(list, k), secondOf(list, k));
      // To reverse the whole tour changes nothing.
      const cuts =
        high - low + 1 === this.stops ? i32x4.splat(low) : i32x4(this.before(low), low, high, this.after(high));
      v128.store(k << 4, k > 0 ? originsOf(cuts, list, k) : cuts, CUTS);
    }
    let score = tally.score;
    for (let at = CUTS; at < CUTS + (length << 4); at += 16) {
      score += this.reversalGain(
        itemAt(intAt(at, 0)),
        itemAt(intAt(at, 1)),
        itemAt(intAt(at, 2)),
        itemAt(intAt(at, 3)),
      );
    }
    return score;
  }

  @inline private reversalGain(left: i32, head: i32, tail: i32, right: i32): f64 {
    // The free stop is fixed, so it can only lie beside the segment.
    if ((i32(this.measuresInVectors) & i32(left !== this.freeStop) & i32(right !== this.freeStop)) !== 0) {
      const removed = this.twoLegs(left, head, right, tail);
      return sumOfLanes<f64>(f64x2.sub(removed, this.twoLegs(left, tail, right, head)));
    }
    return (
      this.distance(left, head) + this.distance(tail, right) - this.distance(left, tail) - this.distance(head, right)
    );
  }

  private jumpGain(from: i32, to: i32, list: usize, earlier: i32): f64 {
    if (abs(from - to) + 1 === this.stops) return 0;
    const source = originsOf(i32x4(this.before(from), from, this.after(from), 0), list, earlier);
    const gap = originsOf(
      from < to ? i32x4(to, 0, this.after(to), 0) : i32x4(this.before(to), 0, to, 0),
      list,
      earlier,
    );
    const stop = itemAt(i32x4.extract_lane(source, 1));
    return this.detour(source, stop) - this.detour(gap, stop);
  }

  private exchangeGain(low: i32, high: i32, list: usize, earlier: i32): f64 {
    // Neighbours share an edge, and to exchange them is to jump one over the other.
    if (high === low + 1) return this.jumpGain(low, high, list, earlier);
    if (high - low + 1 === this.stops) return this.wrappedExchangeGain(list, earlier);
    const aroundLow = originsOf(i32x4(this.before(low), low, low + 1, 0), list, earlier);
    const aroundHigh = originsOf(i32x4(high - 1, high, this.after(high), 0), list, earlier);
    const a = itemAt(i32x4.extract_lane(aroundLow, 1));
    const b = itemAt(i32x4.extract_lane(aroundHigh, 1));
    return (
      this.detour(aroundLow, a) - this.detour(aroundLow, b) + this.detour(aroundHigh, b) - this.detour(aroundHigh, a)
    );
  }

  /** The last and the first position are neighbours too. */
  private wrappedExchangeGain(list: usize, earlier: i32): f64 {
    const at = originsOf(i32x4(this.stops - 2, this.stops - 1, 0, 1), list, earlier);
    const stop = itemAt(i32x4.extract_lane(at, 1));
    return this.detour(at, stop) - this.detour(v128.shuffle<i32>(at, at, 2, 2, 3, 3), stop);
  }

  /** What it adds to visit `stop` between the stops at the positions in lanes 0 and 2. */
  private detour(positions: v128, stop: i32): f64 {
    const left = itemAt(i32x4.extract_lane(positions, 0));
    const right = itemAt(i32x4.extract_lane(positions, 2));
    return this.distance(left, stop) + this.distance(stop, right) - this.distance(left, right);
  }

  @inline private before(position: i32): i32 {
    return (position === 0 ? this.stops : position) - 1;
  }

  @inline private after(position: i32): i32 {
    return position + 1 === this.stops ? 0 : position + 1;
  }
}
