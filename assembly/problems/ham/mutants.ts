import { SlotReader } from "../../../src/algorithms/ga/ham/reader.portable";
import { BestMutant } from "../../algorithms/candidates";
import { Spread } from "../../algorithms/spread";
import { reserve } from "../../memory";
import { tally } from "../../state";
import { Ints } from "../../workspace";
import { bytesOfGroup, SlotGroups } from "./slot-groups";

/** The mutation phase from slots. Only a mutant that could win by a good move, or could hold a move twice, is read. */
@final
export class HamMutants {
  /** Those of the mutant that was listed last. */
  readonly slots: Ints;
  /** Whether each move of the best mutant has a fresh placed end. */
  allLose: bool = false;
  /** The best mutant, and the one whose moves the reader holds. */
  private best: usize = 0;
  private lastRead: usize = 0;
  /** Two groups, of which one holds the best mutant so far. */
  private readonly group: usize;
  private readonly otherGroup: usize;

  constructor(
    private readonly reader: SlotReader,
    mostMoves: i32,
  ) {
    this.slots = changetype<Ints>(reserve(mostMoves << 3));
    this.group = reserve(bytesOfGroup(mostMoves));
    this.otherGroup = reserve(bytesOfGroup(mostMoves));
    SlotGroups.prepare();
  }

  @inline make(count: i32, length: i32, misplaced: i32): void {
    if (SlotGroups.isNarrow) this.makeFrom<i16>(count, length, misplaced);
    else this.makeFrom<i32>(count, length, misplaced);
  }

  @inline listBest(length: i32): void {
    if (SlotGroups.isNarrow) SlotGroups.listSlots<i16>(this.best, length, changetype<usize>(this.slots));
    else SlotGroups.listSlots<i32>(this.best, length, changetype<usize>(this.slots));
  }

  /** Once it is listed. */
  @inline readBest(length: i32, misplaced: i32): void {
    if (this.lastRead !== this.best) this.reader.read(this.slots, length, misplaced);
    this.lastRead = this.best;
  }

  /** A mutant that is void or holds a move twice is passed over, which leaves the others uniform. Gains are in words here. */
  private makeFrom<Word>(count: i32, length: i32, misplaced: i32): void {
    SlotGroups.beginIteration<Word>(length, misplaced);
    const width = <i64>SlotGroups.width;
    let bestGain = i64.MIN_VALUE;
    let best: usize = 0;
    this.lastRead = 0;
    for (let left = count, group = this.group; left > 0;) {
      if (this.lastRead - group < 16) this.lastRead = 0;
      const isUnusual = SlotGroups.draw<Word>(group, length) || Spread.isCounted;
      if (isUnusual) SlotGroups.inspect<Word>(group, length, misplaced);
      for (let mutant = group; mutant < group + 16 && left > 0; mutant += sizeof<Word>()) {
        let gain = -SlotGroups.lossOf<Word>(mutant);
        if (isUnusual) {
          if (SlotGroups.isVoid(mutant)) continue;
          const chances = SlotGroups.chancesOf<Word>(mutant);
          if (
            SlotGroups.mayRepeat(mutant) ||
            (chances > 0 && (Spread.isCounted || gain + 2 * chances * width > bestGain))
          ) {
            SlotGroups.listSlots<Word>(mutant, length, changetype<usize>(this.slots));
            this.reader.read(this.slots, length, misplaced);
            this.lastRead = mutant;
            if (this.reader.holdsRepeat) continue;
            gain = this.reader.gain * width;
            tally.noteScore(tally.score + this.reader.gain, tally.evaluations + (count - left + 1));
          }
          if (Spread.isCounted) Spread.note(<f64>gain);
        }
        best = select(mutant, best, gain > bestGain);
        bestGain = max(gain, bestGain);
        left--;
      }
      group = select(this.otherGroup, this.group, best - this.group < 16);
    }
    this.best = best;
    this.allLose = SlotGroups.allLose(best);
    BestMutant.score = tally.score + <f64>bestGain / <f64>width;
  }
}
