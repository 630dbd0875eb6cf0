import type { Noise } from "../../problems/model.ts";
import { type Move, MOVES, type Turn } from "../../spaces/moves.ts";
import type { Engine } from "../engine.ts";
import type { MoveList } from "../move-list.ts";
import type { Parent } from "./parent.ts";

/**
 * Shows the search noisy scores, and keeps the true ones: the parent's as `trueScore`, and the best of all that were
 * evaluated as `passedOverScore`, with its order.
 */
export class NoisyParent implements Parent {
  private move: Move;
  private isReady = false;
  private last: MoveList | undefined;
  lastTrueScore = NaN;

  constructor(
    private readonly exact: Parent,
    private readonly engine: Pick<Engine, "tally" | "order" | "passedOver" | "setup">,
    private readonly noise: Noise,
    private readonly random: () => number,
  ) {
    this.move = MOVES[engine.setup.moveName];
  }

  evaluateInFull(): number {
    const { tally, order } = this.engine;
    tally.trueScore = this.exact.evaluateInFull();
    this.isReady = true;
    return this.observe(tally.trueScore, order);
  }

  evaluate(list: MoveList): number {
    const { tally, order } = this.engine;
    // A resumed run is not evaluated at its start, which would draw noise.
    if (!this.isReady) this.exact.evaluateInFull();
    this.isReady = true;
    this.last = list;
    this.lastTrueScore = this.exact.evaluate(list, tally.trueScore);
    return this.observe(this.lastTrueScore, order, list);
  }

  /** The GA's survivor is seldom the last list, and then costs one more call, which is no evaluation. */
  commit(list: MoveList): void {
    const { tally } = this.engine;
    tally.trueScore = list === this.last ? this.lastTrueScore : this.exact.evaluate(list, tally.trueScore);
    this.last = undefined;
    this.exact.commit(list);
  }

  useMove(turn: Turn): void {
    this.move = turn.move;
    this.exact.useMove?.(turn);
  }

  /** Takes the true score of an order, after a list if there is one. */
  observe(score: number, order: Int32Array, list?: MoveList): number {
    const { tally, passedOver } = this.engine;
    if (score > tally.passedOverScore || tally.evaluations === 0) {
      tally.passedOverScore = score;
      passedOver.set(order);
      list?.applyTo(passedOver, this.move);
    }
    return this.noise(score, this.random, () => {
      const evaluated = order.slice();
      list?.applyTo(evaluated, this.move);
      return evaluated;
    });
  }
}
