import { areWorthSlots, Slots } from "../../../src/algorithms/ga/ham/slots.portable";
import { AlgorithmCode, Capacity } from "../../../src/core/codes.portable";
import { intAt, itemAt, ORDER, reserve, setInt, setItem } from "../../memory";
import { Exchange } from "../../moves/exchange";
import { firstOf, secondOf } from "../../moves/list";
import { Binomial } from "../../random/binomial";
import { setup, tally } from "../../state";
import { HamOffspring } from "./offspring";
import { gainOfExchanges, placedAfter } from "./plain";
import { HamScreen } from "./screen";
import { SlottedHam } from "./slotted";
import { StampedMutants } from "./stamps";

/** Below this size moves meet, or improve, too often for whole blocks to pass the screen. */
const LEAST_SCREENED = 64;

/**
 * Ham under exchanges, with positions renamed so that the misplaced ones are the labels 0..misplaced−1.
 * A uniform pair of labels is a uniform pair of positions, so the search is the same; but a comparison now tells
 * whether a position is right, with no load. The order maps each label to the label where its item belongs.
 */
@final
export class LabelledHam {
  misplaced: i32 = 0;
  /** The position that each label stands for. */
  readonly positions: usize = reserve(setup.size << 2);
  /** The inverse of the order. Only fast-forward improves often enough to need it. */
  private readonly holders: usize = setup.fastForward ? reserve(setup.size << 2) : 0;
  /** A longer list is evaluated on a copy of the order, as a whole. */
  private readonly longestStepwise: i32 = 16 + (setup.size >> 3);
  private readonly copy: usize = this.longestStepwise < Capacity.List ? reserve(setup.size << 2) : 0;
  /** Counted for fast-forward only. */
  twoCycles: i32 = 0;
  slotted: SlottedHam<LabelledHam> | null = null;

  static setUp(): LabelledHam {
    const ham = new LabelledHam();
    setup.positions = ham.positions;
    if (setup.algorithm === AlgorithmCode.Ga && setup.size >= Slots.LeastSize)
      ham.slotted = new SlottedHam<LabelledHam>(ham);
    return ham;
  }

  /** The host hands the order over already labelled. */
  evaluateInFull(): f64 {
    let label = 0;
    this.twoCycles = 0;
    for (; label < setup.size && itemAt(label) !== label; label++) {
      if (this.holders !== 0 && label < itemAt(label)) this.twoCycles += inTwoCycle(label);
    }
    this.misplaced = label;
    if (this.holders !== 0) for (let k = 0; k < setup.size; k++) setInt(this.holders, itemAt(k), k);
    return setup.size - this.misplaced;
  }

  @inline evaluate(list: usize, length: i32): f64 {
    if (length > this.longestStepwise) return placedAfter(list, length, this.copy);
    return tally.score + gainOfExchanges(list, length);
  }

  commit(list: usize, length: i32): void {
    for (let k = 0; k < length; k++) this.exchange(firstOf(list, k), secondOf(list, k));
    for (let k = 0; k < length; k++) {
      this.enlistIfMisplaced(firstOf(list, k));
      this.enlistIfMisplaced(secondOf(list, k));
    }
    for (let k = 0; k < length; k++) {
      this.retireIfPlaced(firstOf(list, k));
      this.retireIfPlaced(secondOf(list, k));
    }
  }

  @inline makeMutantsInBulk(left: i32, length: i32): i32 {
    // Applying the moves is faster for a handful, and on a short order.
    if (left * length < 12 || setup.size < Slots.LeastSize) return 0;
    return StampedMutants.takeFromBuffer(left, length, this.misplaced, false);
  }

  @inline drawsSlots(count: i32, length: i32): bool {
    const slotted = this.slotted;
    return areWorthSlots(count, length) && slotted !== null && length <= slotted.mostMoves;
  }

  iterateOnSlots(lambda: f64, length: i32): bool {
    return this.slotted!.iterate(lambda, length);
  }

  @inline makeOffspringInBulk(left: i32, count: i32, length: i32, takenDistribution: Binomial): i32 {
    if (!HamOffspring.suit(count, length, takenDistribution)) return 0;
    if (left === count) HamOffspring.evaluateMoves(length);
    return HamOffspring.run(left, length, takenDistribution);
  }

  runIdleSteps(limit: i32, lengths: Binomial): i32 {
    if (setup.size < LEAST_SCREENED) return 0;
    const isRls = setup.algorithm === AlgorithmCode.Rls;
    // Under a great mutationFactor no offspring is short enough for the screen.
    if (!isRls && lengths.lowest > 1) return 0;
    const steps = isRls
      ? HamScreen.singleMoves(limit, this.misplaced)
      : HamScreen.offspringLists(limit, this.misplaced, lengths);
    tally.countSingleSteps(steps, isRls ? steps : HamScreen.movesUsed);
    return steps;
  }

  @inline private exchange(first: i32, second: i32): void {
    if (this.holders === 0) {
      Exchange.apply(first, second);
    } else {
      this.twoCycles -= twoCyclesThrough(first, second);
      this.assign(first, itemAt(second), second, itemAt(first));
      this.twoCycles += twoCyclesThrough(first, second);
    }
  }

  @inline private enlistIfMisplaced(label: i32): void {
    while (label >= this.misplaced && itemAt(label) !== label) this.swapLabels(label, this.misplaced++);
  }

  @inline private retireIfPlaced(label: i32): void {
    while (label < this.misplaced && itemAt(label) === label) this.swapLabels(label, --this.misplaced);
  }

  private swapLabels(first: i32, second: i32): void {
    this.assign(this.holderOf(first), second, this.holderOf(second), first);
    this.assign(first, itemAt(second), second, itemAt(first));
    const position = intAt(this.positions, first);
    setInt(this.positions, first, intAt(this.positions, second));
    setInt(this.positions, second, position);
  }

  private assign(first: i32, firstItem: i32, second: i32, secondItem: i32): void {
    setItem(first, firstItem);
    setItem(second, secondItem);
    if (this.holders === 0) return;
    setInt(this.holders, firstItem, first);
    setInt(this.holders, secondItem, second);
  }

  /** A scan costs less than keeping the inverse: it happens about once in n moves. */
  private holderOf(item: i32): i32 {
    if (itemAt(item) === item) return item;
    if (this.holders !== 0) return intAt(this.holders, item);
    const wanted = i32x4.splat(item);
    let label = 0;
    for (; ; label += 8) {
      const low = i32x4.eq(v128.load(label << 2, ORDER), wanted);
      if (v128.any_true(v128.or(low, i32x4.eq(v128.load(label << 2, ORDER + 16), wanted)))) break;
    }
    while (itemAt(label) !== item) label++;
    return label;
  }
}

function inTwoCycle(label: i32): i32 {
  return i32(itemAt(label) !== label && itemAt(itemAt(label)) === label);
}

function twoCyclesThrough(first: i32, second: i32): i32 {
  return inTwoCycle(first) + (itemAt(first) === second && itemAt(second) === first ? 0 : inTwoCycle(second));
}
