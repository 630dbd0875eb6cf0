import { Words } from "../../core/random/words.ts";
import type { Engine } from "../../search/engine.ts";
import type { Tally } from "../../search/tally.portable.ts";
import { type Move, MOVES } from "../../spaces/moves.ts";
import { endsIn } from "../../spaces/regions.ts";
import type { Steered, StrategyState } from "../algorithm.ts";

type RestartState = NonNullable<StrategyState["restarts"]>;

/** Stagnation is this many times m evaluations without an improvement: by then nearly every move has been tried. */
const PATIENCE = 4;
/** A restart makes from 2 random moves up to about this share of n. */
const SHAKEN_SHARE = 0.1;

/** The way out of local optima: after a long wait for an improvement, go on from the best order, shaken. */
export class Restarts {
  count: number;
  /** The evaluation count at which the search has stagnated. */
  due: number;
  private readonly patience: number;
  private readonly move: Move;
  private words: Words;

  private readonly drawEnds: (words: Words) => [number, number];

  constructor({ task, settings }: Steered, state: Omit<RestartState, "due"> & { due?: number }) {
    this.patience = Math.max(100, PATIENCE * settings.moveCount);
    this.move = MOVES[settings.move];
    this.drawEnds = endsIn(task.kind.space, task.model.size);
    this.count = state.count;
    this.due = state.due ?? this.patience;
    this.words = new Words(state.words);
  }

  postpone(tally: Tally): void {
    this.due = tally.evaluations + this.patience;
  }

  /** Costs one evaluation. An equally good order takes the place of the best, so plateaus are crossed. */
  restart(engine: Engine, tally: Tally): void {
    const { order, best } = engine;
    if (tally.score >= tally.bestScore) best.set(order);
    else order.set(best);
    const { words } = this;
    const drawn = words.save();
    for (let shakes = 2 + words.below(Math.max(3, Math.ceil(order.length * SHAKEN_SHARE))); shakes > 0; shakes--) {
      this.move.apply(order, ...this.drawEnds(words));
    }
    try {
      tally.score = engine.evaluateInFull();
    } catch (error) {
      // The score has to be waited for, and this restart will be tried again.
      order.set(best);
      tally.score = tally.bestScore;
      this.words = new Words(drawn);
      throw error;
    }
    tally.evaluations++;
    tally.moves += order.length;
    this.count++;
    this.postpone(tally);
  }

  save(): RestartState {
    return { count: this.count, due: this.due, words: this.words.save() };
  }
}
