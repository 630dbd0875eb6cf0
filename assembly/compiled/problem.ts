import { AlgorithmCode, MoveCode } from "../../src/core/codes.portable";
import { auditCustom } from "../host";
import { ORDER } from "../memory";
import { applyList, applyMove } from "../moves";
import { surelyDistinct } from "../moves/distinct";
import { Exchange } from "../moves/exchange";
import { Flip } from "../moves/flip";
import { Jump } from "../moves/jump";
import { firstOf, secondOf, sortEnds } from "../moves/list";
import { MoveBuffer } from "../moves/move-buffer";
import { Reverse } from "../moves/reverse";
import { Binomial, thresholdsPassed } from "../random/binomial";
import { Words } from "../random/words";
import { setup, tally } from "../state";
import { Floats, Ints } from "./arrays";
import { CallHeap } from "./heap";
import { SolutionView } from "./solution-view";

/** So many evaluations are all checked against JavaScript. After them the gaps grow, by a quarter of the count so far. */
const FIRST_AUDITS = 32;
const LONGEST_GAP = 1 << 28;
/** An audit costs O(n) or more. Past this size it would outweigh a run of n log n quick evaluations, so there are fewer. */
const MOST_FULLY_AUDITED = 4096;
const GAP_PER_ITEM = 16;

/** Whether its form is promised i < j. */
function isSorted(move: MoveCode): bool {
  return move === MoveCode.Exchange || move === MoveCode.Reverse;
}

/** One comparison serves, since zero times an infinity is NaN. */
function isFiniteLoss(score: f64, parent: f64): bool {
  return score + 0 * score < parent;
}

/**
 * A user's function, inlined. `Own` is the class that src/node/compile/entry.ts writes around it. The arithmetic is that
 * of src/search/parents/custom.ts, step for step, so that the engines agree.
 */
@final
export class Compiled<Own> {
  private audited: i32 = 0;
  private untilAudit: i32 = 1;
  private readonly firstAudits: i32 = max(
    1,
    min(FIRST_AUDITS, (FIRST_AUDITS * MOST_FULLY_AUDITED) / max(1, setup.size)),
  );
  private readonly leastGap: i32 = setup.size > MOST_FULLY_AUDITED ? GAP_PER_ITEM * setup.size : 1;

  constructor(private readonly view: SolutionView | null) {}

  /** It has no fields, so no object is needed, nor a load of one. */
  @inline private get own(): Own {
    return changetype<Own>(0);
  }

  evaluateInFull(): f64 {
    if (this.view) this.view!.refresh(0, setup.size - 1);
    const score = this.scoreOfOrder();
    auditCustom(0, 0, score);
    return score;
  }

  @inline evaluate(list: usize, length: i32): f64 {
    const gain = this.view ? this.gainOnView(this.view!, list, length) : this.gainOfList(list, length);
    let score = tally.score + gain;
    // No difference says how to get out of an infeasible order.
    if (!isFinite(score)) score = this.evaluateFromScratch(list, length);
    this.untilAudit -= 1;
    if (this.untilAudit === 0) this.audit(list, length, score);
    return score;
  }

  commit(list: usize, length: i32): void {
    for (let k = 0; k < length; k++) this.make(firstOf(list, k), secondOf(list, k));
  }

  @inline runIdleSteps(limit: i32, lengths: Binomial): i32 {
    if (this.audited < this.firstAudits || this.view) return 0;
    if (this.takes(MoveCode.Exchange)) return this.runIdleBy(MoveCode.Exchange, limit, lengths);
    if (this.takes(MoveCode.Flip)) return this.runIdleBy(MoveCode.Flip, limit, lengths);
    if (this.takes(MoveCode.Reverse)) return this.runIdleBy(MoveCode.Reverse, limit, lengths);
    return this.takes(MoveCode.Jump) ? this.runIdleBy(MoveCode.Jump, limit, lengths) : 0;
  }

  // Where `move` is a parameter it is a constant in each call, so each move gets a loop of its own.

  @inline private takes(move: MoveCode): bool {
    return this.own.hasGain(move) && setup.move === move;
  }

  /** NaN where the source has no incremental form for the run's move. */
  @inline private gainOfList(list: usize, length: i32): f64 {
    if (this.takes(MoveCode.Exchange)) return this.sumGains(MoveCode.Exchange, list, length);
    if (this.takes(MoveCode.Flip)) return this.sumGains(MoveCode.Flip, list, length);
    if (this.takes(MoveCode.Reverse)) return this.sumGains(MoveCode.Reverse, list, length);
    return this.takes(MoveCode.Jump) ? this.sumGains(MoveCode.Jump, list, length) : NaN;
  }

  @inline private sumGains(move: MoveCode, list: usize, length: i32): f64 {
    const size = setup.size;
    const data = changetype<Floats>(setup.data);
    if (length === 0) return 0;
    const last = list + ((length - 1) << 2);
    let gain: f64 = 0;
    for (let at = list; at < last; at += 4) {
      const first = firstOf(at, 0);
      const second = secondOf(at, 0);
      gain += this.gainOf(move, size, data, first, second);
      this.apply(move, first, second);
    }
    gain += this.gainOf(move, size, data, firstOf(last, 0), secondOf(last, 0));
    for (let at = last - 4; at >= list; at -= 4) this.apply(move, secondOf(at, 0), firstOf(at, 0));
    return gain;
  }

  /** NaN also for a jump or a reversal across a pin, which is not the user's move. */
  private gainOnView(view: SolutionView, list: usize, length: i32): f64 {
    const move = setup.move;
    if (!this.own.hasGain(move)) return NaN;
    const solution = Ints.at(view.solution);
    let gain: f64 = 0;
    for (let k = 0; k < length; k++) {
      const first = firstOf(list, k);
      const second = secondOf(list, k);
      const i = view.positionOf(first);
      const j = view.positionOf(second);
      const isPlain = move === MoveCode.Exchange || j - i === second - first;
      gain += isPlain ? this.gainOn(solution, move, setup.wholeSize, changetype<Floats>(setup.data), i, j) : NaN;
      if (k < length - 1) this.make(first, second);
    }
    this.undo(list, length - 1);
    return gain;
  }

  @inline private runIdleBy(move: MoveCode, limit: i32, lengths: Binomial): i32 {
    if (setup.algorithm === AlgorithmCode.Rls) return this.runIdleMoves(move, limit);
    return this.runIdleLists(move, limit, lengths);
  }

  /** Runs the EA on its next lists, as long as each is short, lies ready in the move buffer, and gains nothing. */
  @inline private runIdleLists(move: MoveCode, limit: i32, lengths: Binomial): i32 {
    const parent = tally.score;
    const thresholds = v128.load(lengths.thresholds);
    const lowest = lengths.lowest;
    const most = min(limit, min(Words.unused, MoveBuffer.unused >> 2));
    const words = Words.cursor;
    let list = MoveBuffer.cursor;
    let steps = 0;
    for (; steps < most; steps++) {
      const passed = thresholdsPassed(words + (steps << 2), thresholds);
      const length = lowest + passed;
      if (passed === 4 || length > 4 || !surelyDistinct(list)) break;
      const score = parent + this.sumGains(move, list, length);
      if (!isFiniteLoss(score, parent)) {
        if (score !== parent || score === -Infinity) break;
        applyList(list, length);
      }
      list += length << 2;
    }
    tally.countSingleSteps(steps, <i32>((list - MoveBuffer.cursor) >>> 2));
    Words.cursor = words + (steps << 2);
    MoveBuffer.cursor = list;
    return steps;
  }

  /** Runs RLS on the move buffer's next moves, as long as each gains nothing. */
  @inline private runIdleMoves(move: MoveCode, limit: i32): i32 {
    const size = setup.size;
    const data = changetype<Floats>(setup.data);
    const parent = tally.score;
    const end = MoveBuffer.cursor + (min(limit, MoveBuffer.unused) << 2);
    let at = MoveBuffer.cursor;
    if (isSorted(move)) sortEnds(at, end);
    for (; at < end; at += 4) {
      const first = firstOf(at, 0);
      const second = secondOf(at, 0);
      const score = parent + this.gainOfSorted(Ints.at(ORDER), move, size, data, first, second);
      if (isFiniteLoss(score, parent)) continue;
      if (score !== parent || score === -Infinity) break;
      this.apply(move, first, second);
    }
    const steps = <i32>((at - MoveBuffer.cursor) >>> 2);
    MoveBuffer.skip(steps);
    tally.countSingleSteps(steps, steps);
    return steps;
  }

  @inline private gainOf(move: MoveCode, size: i32, data: Floats, first: i32, second: i32): f64 {
    return this.gainOn(Ints.at(ORDER), move, size, data, first, second);
  }

  @inline private gainOn(order: Ints, move: MoveCode, size: i32, data: Floats, first: i32, second: i32): f64 {
    // Sorted by a mask: a branch here would be mispredicted every other time.
    const swap = isSorted(move) ? (first ^ second) & ((second - first) >> 31) : 0;
    return this.gainOfSorted(order, move, size, data, first ^ swap, second ^ swap);
  }

  @inline private gainOfSorted(order: Ints, move: MoveCode, size: i32, data: Floats, i: i32, j: i32): f64 {
    const gain = this.own.gain(move, order, size, data, i, j);
    if (this.own.allocates) CallHeap.clear();
    return gain;
  }

  @inline private apply(move: MoveCode, first: i32, second: i32): void {
    if (move === MoveCode.Exchange) Exchange.apply(first, second);
    else if (move === MoveCode.Reverse) Reverse.apply(first, second);
    else if (move === MoveCode.Flip) Flip.apply(first);
    else Jump.apply(first, second);
  }

  /** Any move of the run, on the order and on what it stands for. */
  private make(first: i32, second: i32): void {
    applyMove(first, second);
    if (this.view) this.view!.follow(first, second);
  }

  private undo(list: usize, length: i32): void {
    for (let k = length - 1; k >= 0; k--) this.make(secondOf(list, k), firstOf(list, k));
  }

  private scoreOfOrder(): f64 {
    const solution = Ints.at(this.view ? this.view!.solution : ORDER);
    const score = this.own.score(solution, setup.wholeSize, changetype<Floats>(setup.data));
    if (this.own.allocates) CallHeap.clear();
    return score === Infinity ? -Infinity : score;
  }

  private evaluateFromScratch(list: usize, length: i32): f64 {
    this.commit(list, length);
    const score = this.scoreOfOrder();
    this.undo(list, length);
    // The host raises the error.
    if (isNaN(score)) auditCustom(list, length, score);
    return score;
  }

  private audit(list: usize, length: i32, score: f64): void {
    auditCustom(list, length, score);
    this.untilAudit = this.audited + 1 < this.firstAudits ? 1 : max(this.audited >> 2, this.leastGap);
    this.audited = min(this.audited + this.untilAudit, LONGEST_GAP);
  }
}
