import { exp, log } from "../../core/math.portable.ts";
import type { Model } from "../../problems/model.ts";
import type { Engine } from "../../search/engine.ts";
import type { Tally } from "../../search/tally.portable.ts";
import { blockTurn, type MoveName, MOVES, type TurnName } from "../../spaces/moves.ts";
import type { StrategyState } from "../algorithm.ts";

const ALL_MOVES: readonly TurnName[] = ["exchange", "jump", "reverse", "block"];
const LEAST_WEIGHT = 0.04;
const KEPT_PER_STAGE = 0.99;
const TURNS_PER_STAGE = 16;
const SHORTEST_TURN = 4;
const GOLDEN_RATIO = 0.6180339887498949;

type Learning = NonNullable<StrategyState["learning"]>;

/** Those with an incremental form, if any has one: the others cost about n times as much. */
export function movesToLearn({ blackBox }: Model): readonly TurnName[] {
  const incremental = Object.keys(blackBox?.gains ?? {}) as MoveName[];
  return incremental.length > 0 ? incremental : ALL_MOVES;
}

/**
 * Gives the moves short turns, in proportion to their weights. A move's yield is the change, up or down, that was
 * accepted per try. Its weight is the square of that over the best yield, and a little more so that none dies out.
 */
export class MoveLearner {
  private readonly state: Learning;

  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    private readonly moves: readonly TurnName[],
    saved?: Learning,
  ) {
    const records = saved?.records ?? moves.map(() => ({ change: 0, tries: 0, credit: 0 }));
    this.state = { turns: 0, move: 0, start: 1, end: 1, ...saved, records: records.map((record) => ({ ...record })) };
    this.takeUpTurn();
  }

  /** Begins the next turn if one is due. Returns the count of evaluations at which the turn ends. */
  turnEnd(stageLength: number): number {
    const { state, tally } = this;
    if (tally.evaluations < state.end) return state.end;
    const last = state.records[state.move];
    last.change += tally.changeAccepted;
    last.tries += tally.evaluations - state.start;
    tally.changeAccepted = 0;
    state.move = this.nextMove();
    state.turns++;
    state.start = tally.evaluations;
    state.end = state.start + Math.max(SHORTEST_TURN, Math.floor(stageLength / TURNS_PER_STAGE));
    this.takeUpTurn();
    return state.end;
  }

  endStage(): void {
    for (const record of this.state.records) {
      record.change *= KEPT_PER_STAGE;
      record.tries *= KEPT_PER_STAGE;
    }
  }

  save(): Learning {
    return { ...this.state, records: this.state.records.map((record) => ({ ...record })) };
  }

  /** Each move earns its share of a turn, and the richest spends a whole one. */
  private nextMove(): number {
    const { records } = this.state;
    const yields = records.map(({ change, tries }) => change / Math.max(tries, 1));
    const best = Math.max(...yields);
    const weights = yields.map(
      (each) => LEAST_WEIGHT + (best > 0 && best < Infinity ? (each / best) * (each / best) : 0),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    let richest = 0;
    records.forEach((record, k) => {
      record.credit += weights[k] / total;
      if (record.credit > records[richest].credit) richest = k;
    });
    records[richest].credit -= 1;
    return richest;
  }

  private takeUpTurn(): void {
    const { engine, state } = this;
    const name = this.moves[state.move];
    if (name !== "block") return engine.useMove({ name, move: MOVES[name], blockLength: 1 });
    // From 2 to half the order, evenly in the logarithm.
    const share = (state.turns * GOLDEN_RATIO) % 1;
    engine.useMove(blockTurn(Math.floor(2 * exp(share * log(Math.max(engine.order.length / 4, 2))))));
  }
}
