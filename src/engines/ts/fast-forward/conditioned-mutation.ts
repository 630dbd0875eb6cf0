import { Endgame } from "../../../portable/odds.ts";
import type { Mutation } from "../algorithms.ts";
import type { LabelledHamParent } from "../labelled-ham.ts";
import type { MoveList } from "../move-list.ts";
import type { Sampler } from "../sampler.ts";

/** The mutants of a real iteration: moves that are not relevant, then one that is, then any. */
export class ConditionedMutation implements Mutation {
  /** How many moves are still to come before the first relevant one. */
  movesBefore = 0;

  constructor(
    private readonly parent: LabelledHamParent,
    private readonly sampler: Sampler,
  ) {}

  drawMoves(list: MoveList, length: number): void {
    const { sampler } = this;
    const { deck } = sampler;
    const slot = this.movesBefore;
    this.movesBefore -= length;
    sampler.beginList(list, length);
    while (list.length < length) {
      if (list.length === slot) {
        this.addRelevant(list);
        continue;
      }
      const at = deck.next();
      const first = deck.ends[at];
      const second = deck.ends[at + 1];
      if (list.length > slot || !this.isRelevant(first, second)) sampler.addIfNew(list, first, second);
    }
  }

  private isRelevant(first: number, second: number): boolean {
    const { misplaced, order } = this.parent;
    if (Math.max(first, second) >= misplaced) return false;
    return misplaced <= Endgame.Misplaced || order[first] === second || order[second] === first;
  }

  private addRelevant(list: MoveList): void {
    const { misplaced, order } = this.parent;
    const { words } = this.sampler;
    let first = words.below(misplaced);
    if (misplaced <= Endgame.Misplaced) {
      const other = words.below(misplaced - 1);
      return this.sampler.addIfNew(list, first, other >= first ? other + 1 : other);
    }
    // Both labels of a 2-cycle lead to the same move, so the higher one is passed over.
    while (order[first] < first && this.parent.inTwoCycle(first)) first = words.below(misplaced);
    this.sampler.addIfNew(list, first, order[first]);
  }
}
