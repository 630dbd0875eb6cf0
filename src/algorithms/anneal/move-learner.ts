import { exp, log } from "../../core/math.portable.ts";
import { isAsynchronous, type Model } from "../../problems/model.ts";
import type { Engine } from "../../search/engine.ts";
import type { Tally } from "../../search/tally.portable.ts";
import { blockTurn, type TurnName, turnOf } from "../../spaces/moves.ts";
import type { StrategyState } from "../algorithm.ts";

const KINDS = ["exchange", "jump", "reverse", "block"] as const;
const SHORTEST_SPAN = 2;
const SPAN_GROWTH = 4;
/** About 2·span/n of all moves lie within a span. A little less leaves the lead to the moves of any span. */
const REACH_FACTOR = 1.1;
/** Below 1, since very short moves save the more, the longer the order is. */
const REACH_POWER = 0.85;
/** So that no move dies out. There are many more moves with a span than without. */
const LEAST_WEIGHT = 0.04;
const LEAST_WEIGHT_WITH_SPAN = 0.002;
/** An incremental form is taken to cost as much as the whole function on so many items. */
const ITEMS_PER_DELTA = 16;
const KEPT_PER_STAGE = 0.99;
const TURNS_PER_STAGE = 16;
const SHORTEST_TURN = 4;
const GOLDEN_RATIO = 0.6180339887498949;

/** The counts by which the temperature is set. */
const DISCOUNTED = ["stepsDown", "lossOffered"] as const;

type Learning = NonNullable<StrategyState["learning"]>;

interface LearnedMove {
  readonly kind: TurnName;
  /** How far apart its ends may be; 0 for any distance. */
  readonly span: number;
  /** What its yield is multiplied by. */
  readonly reach: number;
  /** Of a try, where one by the whole function takes 1. */
  readonly work: number;
}

function movesToLearn(model: Model): LearnedMove[] {
  const { blackBox, size } = model;
  const gains = isAsynchronous(model) ? undefined : blackBox?.gains;
  const spans = [0];
  for (let span = SHORTEST_SPAN; span <= size / 4; span *= SPAN_GROWTH) spans.push(span);
  return spans.flatMap((span) =>
    KINDS.map((kind) => ({
      kind,
      span,
      reach: span === 0 ? 1 : REACH_FACTOR * exp(REACH_POWER * log(span / size)),
      work: kind !== "block" && gains?.[kind] ? ITEMS_PER_DELTA / (ITEMS_PER_DELTA + size) : 1,
    })),
  );
}

/**
 * Gives the moves short turns, and shares the work among them by their weights. A move's yield is the change, up or
 * down, that was accepted per try, times its reach: short moves go back and forth so easily that they would always
 * lead otherwise. Its weight is the square of that over the best yield, and a little more.
 */
export class MoveLearner {
  private readonly moves: readonly LearnedMove[];
  private readonly state: Required<Learning>;

  /** `countsWork` says that the clock goes by work. Under a budget it goes by evaluations. */
  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    model: Model,
    private readonly countsWork: boolean,
    saved?: Learning,
  ) {
    this.moves = movesToLearn(model);
    const records = this.moves.map(() => ({ change: 0, tries: 0, credit: 0 }));
    const now = Math.max(1, tally.evaluations);
    // Release 0.3.0 learned other moves, and stored no clock.
    const fresh = { turns: 0, move: 0, start: now, end: now, clock: now, stepsDown: 0, lossOffered: 0, records };
    this.state = copyOf(saved?.clock === undefined ? fresh : { ...fresh, ...saved });
    this.takeUpTurn();
  }

  /** The time by which annealing cools. Read it between turns. */
  get clock(): number {
    return this.countsWork ? this.state.clock : this.tally.evaluations;
  }

  /** The count of evaluations at which this turn ends. */
  get turnEnd(): number {
    return this.state.end;
  }

  /** What the turn has added to the tally then counts as much as its tries do on the clock. */
  endTurn(): void {
    const { state, tally } = this;
    const [record, tries, tick] = [state.records[state.move], tally.evaluations - state.start, this.tickOf(state.move)];
    record.change += tally.changeAccepted;
    record.tries += tries;
    state.clock += tick * tries;
    tally.changeAccepted = 0;
    state.start = tally.evaluations;
    for (const name of DISCOUNTED) {
      tally[name] = state[name] + tick * (tally[name] - state[name]);
      state[name] = tally[name];
    }
  }

  beginTurn(stageLength: number): void {
    const { state, tally } = this;
    state.move = this.nextMove();
    state.turns++;
    state.start = tally.evaluations;
    state.end =
      state.start + Math.ceil(Math.max(SHORTEST_TURN, stageLength / TURNS_PER_STAGE) / this.tickOf(state.move));
    for (const name of DISCOUNTED) state[name] = tally[name];
    this.takeUpTurn();
  }

  endStage(): void {
    for (const record of this.state.records) {
      record.change *= KEPT_PER_STAGE;
      record.tries *= KEPT_PER_STAGE;
    }
  }

  save(): Learning {
    return copyOf(this.state);
  }

  private tickOf(move: number): number {
    return this.countsWork ? this.moves[move].work : 1;
  }

  /** The work of the last turn is shared out as credit, and the richest move pays for the next. */
  private nextMove(): number {
    const { moves, state } = this;
    const workOfTurn = (move: number): number => moves[move].work / this.tickOf(move);
    const yields = state.records.map(({ change, tries }, k) => (moves[k].reach * change) / Math.max(tries, 1));
    const best = Math.max(...yields);
    const weights = yields.map((each, k) => {
      const share = best > 0 && best < Infinity ? each / best : 0;
      return share * share + (moves[k].span === 0 ? LEAST_WEIGHT : LEAST_WEIGHT_WITH_SPAN);
    });
    const perWeight = workOfTurn(state.move) / weights.reduce((sum, weight) => sum + weight);
    let richest = 0;
    state.records.forEach((record, k) => {
      record.credit += perWeight * weights[k];
      if (record.credit > state.records[richest].credit) richest = k;
    });
    state.records[richest].credit -= workOfTurn(richest);
    return richest;
  }

  private takeUpTurn(): void {
    const { engine, state } = this;
    const { kind, span } = this.moves[state.move];
    engine.slice.span = span;
    if (kind !== "block") return engine.useMove(turnOf(kind));
    // From 2 to half the span, evenly in the logarithm.
    const share = (state.turns * GOLDEN_RATIO) % 1;
    engine.useMove(blockTurn(Math.floor(2 * exp(share * log(Math.max((span || engine.order.length) / 4, 2))))));
  }
}

function copyOf(state: Required<Learning>): Required<Learning> {
  return { ...state, records: state.records.map((record) => ({ ...record })) };
}
