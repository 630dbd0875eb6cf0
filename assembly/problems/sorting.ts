import { MeasureCode, MoveCode } from "../../src/core/codes.portable";
import { plainMove } from "../../src/spaces/move-ends.portable";
import { intAt, itemAt, reserveZeroed, setInt } from "../memory";
import { applyList, undoList } from "../moves";
import { firstOf, lowestTouched, secondOf } from "../moves/list";
import { setup, tally } from "../state";
import { evaluateStepwise, gainBySegment } from "./stepwise";

/** The measures of sortedness. One class has them all, so that each algorithm is compiled for them only once. */
@final
export class Sorting {
  private readonly scratch: usize = reserveZeroed((setup.size + 1) << 2);
  /** For `exc`: the cycle of the parent that each position is in. */
  private readonly cycles: usize = reserveZeroed(setup.size << 2);

  constructor(private readonly measure: MeasureCode) {}

  evaluateInFull(): f64 {
    return this.measure <= MeasureCode.Run ? this.scoreOfSegment(0, setup.size - 1) : this.rescore(0, this.cycles);
  }

  evaluate(list: usize, length: i32): f64 {
    const measure = this.measure;
    if (measure <= MeasureCode.Run) return evaluateStepwise<Sorting>(this, list, length);
    const low = lowestTouched(list, length);
    if (length === 0 || (measure === MeasureCode.Prefix && low > <i32>tally.score)) return tally.score;
    if (measure === MeasureCode.Exc && length === 1 && plainMove(setup.move, firstOf(list, 0)) === MoveCode.Exchange) {
      // An exchange splits a cycle, or joins two.
      return tally.score + (intAt(this.cycles, firstOf(list, 0)) === intAt(this.cycles, secondOf(list, 0)) ? 1 : -1);
    }
    applyList(list, length);
    const score = this.rescore(low, this.scratch);
    undoList(list, length);
    return score;
  }

  commit(list: usize, length: i32): void {
    applyList(list, length);
    if (this.measure === MeasureCode.Exc) this.rescore(0, this.cycles);
  }

  /** For `inv`, O(distance); for `run`, O(1). Reversals take their length. */
  gainOf(move: MoveCode, from: i32, to: i32): f64 {
    if (move !== MoveCode.Jump && move !== MoveCode.Exchange) return gainBySegment<Sorting>(this, move, from, to);
    const step = from < to ? 1 : -1;
    const item = itemAt(from);
    const other = itemAt(to);
    const isJump = move === MoveCode.Jump || from + step === to;
    if (this.measure === MeasureCode.Run) {
      const left = descentsAdded(item, from - 1, from + 1);
      if (isJump) return left - descentsAdded(item, to - i32(step < 0), to + i32(step > 0));
      const replaced = descentsAdded(other, to - 1, to + 1) - descentsAdded(item, to - 1, to + 1);
      return left - descentsAdded(other, from - 1, from + 1) + replaced;
    }
    let gain = item > other ? 1 : -1;
    for (let at = from + step; at !== to; at += step) {
      gain += 2 * i32(item > itemAt(at)) - (isJump ? 1 : 2 * i32(other > itemAt(at)));
    }
    return step * gain;
  }

  /** For `inv` the pairs in order, counted in a Fenwick tree that is left empty; for `run` minus the runs that begin. */
  scoreOfSegment(low: i32, high: i32): f64 {
    let score: f64 = 0;
    if (this.measure === MeasureCode.Run) {
      for (let at = low; at <= high + 1; at++) score -= descent(at - 1, at);
      return score - 1;
    }
    for (let at = low; at <= high; at++) {
      for (let node = itemAt(at); node > 0; node &= node - 1) score += intAt(this.scratch, node);
      this.count(itemAt(at), 1);
    }
    for (let at = low; at <= high; at++) this.count(itemAt(at), -1);
    return score;
  }

  private count(item: i32, change: i32): void {
    for (let node = item + 1; node <= setup.size; node += node & -node)
      setInt(this.scratch, node, intAt(this.scratch, node) + change);
  }

  /** For the other measures. The prefix is known to reach `placed`. */
  private rescore(placed: i32, notes: usize): i32 {
    if (this.measure === MeasureCode.Las) return longestAscent(notes);
    if (this.measure === MeasureCode.Exc) return labelCycles(notes) - setup.size;
    while (placed < setup.size && itemAt(placed) === placed) placed++;
    return placed;
  }
}

/** Beyond its ends the order goes on ascending. */
function itemOrEdge(position: i32): i32 {
  return <u32>position < <u32>setup.size ? itemAt(position) : position;
}

function descent(left: i32, right: i32): i32 {
  return i32(itemOrEdge(left) > itemOrEdge(right));
}

/** What it adds to put an item between those at two positions. */
function descentsAdded(item: i32, left: i32, right: i32): i32 {
  return i32(itemOrEdge(left) > item) + i32(item > itemOrEdge(right)) - descent(left, right);
}

/** O(n log n), and nearly O(n) on an order that is nearly sorted. */
function longestAscent(leastEnds: usize): i32 {
  let longest = 0;
  for (let at = 0; at < setup.size; at++) {
    const item = itemAt(at);
    let low = longest > 0 && intAt(leastEnds, longest - 1) < item ? longest : 0;
    for (let high = longest; low < high;) {
      const middle = (low + high) >> 1;
      if (intAt(leastEnds, middle) < item) low = middle + 1;
      else high = middle;
    }
    setInt(leastEnds, low, item);
    longest = max(longest, low + 1);
  }
  return longest;
}

/** Numbers the cycles from 1, and returns how many there are. */
function labelCycles(labels: usize): i32 {
  memory.fill(labels, 0, setup.size << 2);
  let cycles = 0;
  for (let start = 0; start < setup.size; start++) {
    cycles += i32(intAt(labels, start) === 0);
    for (let at = start; intAt(labels, at) === 0; at = itemAt(at)) setInt(labels, at, cycles);
  }
  return cycles;
}
