import type { Model } from "../../problems/model.ts";
import type { Move } from "../../problems/moves.ts";
import type { Deck } from "./deck.ts";
import type { MoveList } from "./move-list.ts";

/** The current solution of a search, as the algorithms use it. */
export interface Parent {
  /** The score of the order from scratch. */
  adopt(): number;
  /** The score that the order, now worth `score`, would have after a list. It leaves the order as it was. */
  price(list: MoveList, score: number): number;
  commit(list: MoveList): void;
  /** The most that the deck's next moves can gain, where that is quick to see and they are surely distinct. */
  boundGain?(deck: Deck, length: number): number | undefined;
  /** Called before prices are acted on, where they may come later. */
  settle?(): void;
}

/** Applies a list, scores the whole order and undoes the list: the plainest way, which checks the kernel's formulas. */
export class ScratchParent implements Parent {
  constructor(
    private readonly order: Int32Array,
    private readonly model: Model,
    private readonly move: Move,
  ) {}

  adopt(): number {
    const score = this.model.score(this.order);
    this.settle();
    return score;
  }

  settle(): void {
    this.model.deferral?.settle();
  }

  price(list: MoveList): number {
    list.applyTo(this.order, this.move);
    try {
      return this.model.score(this.order);
    } finally {
      list.undoOn(this.order, this.move);
    }
  }

  commit(list: MoveList): void {
    list.applyTo(this.order, this.move);
  }
}
