import { judgePlain } from "../../../src/algorithms/ga/ham/plain-winner.portable";
import { SlotReader } from "../../../src/algorithms/ga/ham/reader.portable";
import { mostSlottedMoves, Slots } from "../../../src/algorithms/ga/ham/slots.portable";
import { BestOffspring } from "../../algorithms/candidates";
import { CycleCrossover } from "../../algorithms/cycle-crossover";
import { crossAndSelect } from "../../algorithms/ga";
import { copyVectors, itemAt, ORDER } from "../../memory";
import { BEST_MUTANT, DRAWN, firstOf, SECOND, secondOf, setMove } from "../../moves/list";
import { Binomial } from "../../random/binomial";
import { setup, tally } from "../../state";
import { Ints, Workspace } from "../../workspace";
import { sumOfLanes } from "../lanes";
import { HamMutants } from "./mutants";
import { HamOffspring } from "./offspring";

/**
 * The GA's iterations from slots. It also stands in for the problem while a plain winner is crossed: a move is then
 * its index and its gain. `Ham` is LabelledHam, which holds one of these.
 */
@final
export class SlottedHam<Ham> {
  readonly mostMoves: i32 = mostSlottedMoves(setup.size);
  private readonly reader: SlotReader;
  private readonly mutants: HamMutants;
  private readonly indices: Ints;
  private length: i32 = 0;

  constructor(private readonly ham: Ham) {
    const memory = new Workspace();
    const mostMoves = mostSlottedMoves(setup.size);
    const reader = new SlotReader(changetype<Ints>(ORDER), setup.size, mostMoves, memory);
    const indices = memory.ints(mostMoves);
    for (let move = 0; move < mostMoves; move++) indices[move] = move;
    this.reader = reader;
    this.indices = indices;
    this.mutants = new HamMutants(reader, mostMoves);
  }

  /** Returns whether it improved. */
  iterate(lambda: f64, length: i32): bool {
    const mutants = this.mutants;
    const misplaced = this.ham.misplaced;
    this.length = length;
    mutants.make(<i32>ceil(lambda), length, misplaced);
    const takesMoves = CycleCrossover.cycles === null;
    if (takesMoves && (mutants.allLose || this.takeUpIfPlain()))
      return crossAndSelect<SlottedHam<Ham>>(this, lambda, length);
    if (!takesMoves) mutants.listBest(length);
    mutants.readBest(length, misplaced);
    copyVectors(BEST_MUTANT, changetype<usize>(this.reader.firsts), length << 2);
    copyVectors(BEST_MUTANT + SECOND, changetype<usize>(this.reader.seconds), length << 2);
    return crossAndSelect<Ham>(this.ham, lambda, length);
  }

  evaluate(list: usize, length: i32): f64 {
    let gain = 0;
    for (let k = 0; k < length; k++) gain += secondOf(list, k);
    return tally.score + gain;
  }

  commit(list: usize, length: i32): void {
    const slots = this.mutants.slots;
    for (let k = 0; k < length; k++) {
      const move = firstOf(list, k);
      setMove(DRAWN, k, slots[2 * move], slots[2 * move + 1] - 1);
      if (this.holdOwnLabels(move)) continue;
      this.mutants.readBest(this.length, this.ham.misplaced);
      setMove(DRAWN, k, this.reader.firsts[move], this.reader.seconds[move]);
    }
    this.ham.commit(DRAWN, length);
  }

  /** Once no offspring can change the outcome or the count, the rest are only counted. */
  @inline makeOffspringInBulk(left: i32, count: i32, length: i32, takenDistribution: Binomial): i32 {
    const mayStop = !(setup.practical && takenDistribution.canGive(length));
    let made = 0;
    if (!mayStop || !(this.mutants.allLose || BestOffspring.score === tally.score)) {
      if (left === count && this.mutants.allLose) this.takeUpIfPlain();
      if (!HamOffspring.suit(count, length, takenDistribution)) return 0;
      made = HamOffspring.runPlain(left, length, takenDistribution, mayStop ? 0 : i32.MAX_VALUE);
      if (!mayStop || BestOffspring.score !== tally.score) return made;
    }
    BestOffspring.offer(BEST_MUTANT, 0, -Infinity);
    tally.evaluations += left - made;
    return left;
  }

  private takeUpIfPlain(): bool {
    this.mutants.listBest(this.length);
    copyVectors(BEST_MUTANT, changetype<usize>(this.indices), this.length << 2);
    return judgePlain(this.mutants.slots, this.length, this.ham.misplaced, changetype<Ints>(BEST_MUTANT + SECOND));
  }

  /** For a neutral move: whether no partner, and no earlier end at or beside its slots, can have changed their labels. */
  @inline private holdOwnLabels(move: i32): bool {
    const slots = this.mutants.slots;
    const first = slots[2 * move];
    const second = slots[2 * move + 1] - 1;
    const notOne = i32x4.splat(~1);
    let near = i32x4.splat(0);
    for (let at = changetype<usize>(slots), last = at + (move << 3); at <= last; at += 16) {
      const drawn = v128.load(at);
      const nearFirst = i32x4.eq(v128.and(i32x4.sub(drawn, i32x4.splat(first)), notOne), i32x4.splat(0));
      const nearSecond = i32x4.eq(v128.and(i32x4.sub(drawn, i32x4.splat(second)), notOne), i32x4.splat(0));
      near = i32x4.sub(i32x4.sub(near, nearFirst), nearSecond);
    }
    // The move's own two ends are among them.
    return (
      sumOfLanes<i32>(near) === 2 &&
      first >= Slots.AfterPartners &&
      itemAt(first) !== second &&
      itemAt(second) !== first
    );
  }
}
