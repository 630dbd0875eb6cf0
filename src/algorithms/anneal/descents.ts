import type { Engine } from "../../search/engine.ts";
import type { Tally } from "../../search/tally.portable.ts";
import type { DescentsState } from "../algorithm.ts";
import type { Restarts } from "../climbing/restarts.ts";
import type { Round } from "./rounds.ts";

/** In a round with so many tries for each move, more cooling brings little. */
const TRIES_PER_MOVE = 200;

/**
 * Where most orders are equally mediocre, annealing stays among them at any temperature. So after a round that brought
 * nothing, and in a very long one, cooling gets half the time. The rest goes to descents from the best order, shaken.
 */
export class Descents {
  private readonly state: DescentsState;

  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    private readonly moveCount: number,
    readonly restarts: Restarts,
    saved?: DescentsState,
  ) {
    this.state = {
      roundEnd: 0,
      from: 0,
      bestBefore: -Infinity,
      score: -Infinity,
      lastEnd: -Infinity,
      bestAtRestart: -Infinity,
      isOver: false,
      ...saved,
    };
  }

  /** When cooling ends in this round, and the descents begin. */
  startIn({ start, end }: Round): number {
    const { state, tally } = this;
    if (end === state.roundEnd) return state.from;
    const isShared =
      (start > 0 && tally.bestScore <= state.bestBefore) || end - start > TRIES_PER_MOVE * this.moveCount;
    state.roundEnd = end;
    state.from = isShared ? (start + end) / 2 : end;
    state.bestBefore = tally.bestScore;
    return state.from;
  }

  /** Call between turns. A descent ends when it stagnates, or has fallen back to the best value or the last one's. */
  restartIfDue(): void {
    const { state, tally, restarts } = this;

    if (!state.isOver) {
      if (tally.score > state.score) restarts.postpone(tally);
      const isBack = tally.score === state.lastEnd || tally.score === state.bestAtRestart;
      state.isOver = isBack || tally.evaluations >= restarts.due;
      if (state.isOver && !isBack) state.lastEnd = tally.score;
    }
    if (state.isOver) {
      restarts.restart(this.engine, tally);
      state.isOver = false;
      state.bestAtRestart = tally.bestScore;
    }
    state.score = tally.score;
  }

  save(): DescentsState {
    return { ...this.state };
  }
}
