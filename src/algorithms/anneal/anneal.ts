import { AlgorithmCode, Outcome } from "../../core/codes.portable.ts";
import { exp } from "../../core/math.portable.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { type Algorithm, type Steered, type Strategy, type StrategyState, usualBudget } from "../algorithm.ts";
import { Restarts } from "../climbing/restarts.ts";
import type { Settings } from "../settings.ts";
import { Descents } from "./descents.ts";
import { MoveLearner } from "./move-learner.ts";
import { type Round, roundAt } from "./rounds.ts";
import { progressByTime, stageLength, Thermostat } from "./thermostat.portable.ts";

export const anneal: Algorithm = {
  name: "anneal",
  code: AlgorithmCode.Anneal,

  stepsDown: true,
  defaultBudget(task, move) {
    const isSure = task.known?.theory && task.known.isClimbedBy(move);
    return isSure ? Infinity : (task.known?.climbBudget ?? usualBudget(task));
  },
  strategy(search, words, saved) {
    const { engine, tally, settings, task } = search;
    if (settings.move !== "learned") return new Annealing(search, saved);
    const learner = new MoveLearner(engine, tally, task.model, settings.maxEvaluations === Infinity, saved.learning);
    const restarts = new Restarts(search, saved.restarts ?? { count: 0, words: words.save() });
    const descents = new Descents(engine, tally, settings.moveCount, restarts, saved.descents);
    return new Annealing(search, saved, learner, settings.picked ? descents : undefined);
  },
};

/** The share of moves that are accepted though worse falls geometrically, from this over n to 1 over m. */
const FIRST_STEPS_DOWN = 6;
const SHORTEST_STAGE = 32;
/** With no limit to plan for, it cools in rounds: this many evaluations, then as many as were made before. */
const FIRST_ROUND = 2 ** 16;
/** Picked by `auto`, it always cools in rounds, from a shorter one, so that it has a good answer whenever it stops. */
const FIRST_SHORT_ROUND = 2 ** 11;

/** How far the cooling has come, from 0 to 1, and how many evaluations it may take in all. */
interface Outlook {
  progress: number;
  horizon: number;
}

function outlookIn({ start, end }: Round, clock: number): Outlook {
  return { progress: 1 - (end - clock) / (end - start), horizon: end - start };
}

/** Cuts a run into rounds and stages, and tells the engine the temperature. */
export class Annealing implements Strategy {
  private readonly cooling: NonNullable<StrategyState["cooling"]>;
  private readonly thermostat: Thermostat;
  private readonly tally: Tally;
  private readonly settings: Settings;

  constructor(
    private readonly search: Steered,
    saved: StrategyState,
    private readonly learner?: MoveLearner,
    private readonly descents?: Descents,
  ) {
    const { engine, tally, settings } = search;
    this.tally = tally;
    this.settings = settings;
    this.cooling = { ...(saved.cooling ?? { temperature: 0, stageStart: 1, stageEnd: 1 + SHORTEST_STAGE }) };
    const firstShare = Math.min(0.25, FIRST_STEPS_DOWN / engine.order.length);
    this.thermostat = new Thermostat(firstShare, Math.min(firstShare / 4, 1 / settings.moveCount));
  }

  get restarts(): number {
    return this.descents?.restarts.count ?? 0;
  }

  advance(slice: Slice): Outcome {
    const { cooling, learner, tally } = this;
    if (tally.evaluations >= (learner?.turnEnd ?? cooling.stageEnd)) {
      const { restarts } = this;
      if (learner) this.nextTurn(learner);
      else this.nextStage();
      // A restart is a step of its own, since a step that waits for an asynchronous function is replayed from its start.
      if (this.restarts > restarts) return Outcome.Paused;
    }
    slice.untilEvaluations = Math.min(slice.untilEvaluations, learner?.turnEnd ?? cooling.stageEnd);
    slice.temperature = cooling.isDescending ? 0 : cooling.temperature;
    return this.search.engine.run();
  }

  save(): StrategyState {
    const { cooling, learner, descents } = this;
    return {
      cooling: { ...cooling },
      learning: learner?.save(),
      descents: descents?.save(),
      restarts: descents?.restarts.save(),
    };
  }

  private get clock(): number {
    return this.learner?.clock ?? this.tally.evaluations;
  }

  /** The part of the current round that is for cooling, where `auto` has picked annealing. */
  private get coolingRound(): Round {
    const round = roundAt(this.clock, this.settings.maxEvaluations, FIRST_SHORT_ROUND);
    return { start: round.start, end: this.descents?.startIn(round) ?? round.end };
  }

  private nextTurn(learner: MoveLearner): void {
    const { cooling, descents } = this;
    learner.endTurn();
    const wasDescending = cooling.isDescending;
    cooling.isDescending = descents !== undefined && this.clock >= this.coolingRound.end;
    if (cooling.isDescending) descents?.restartIfDue();
    else if (wasDescending) this.beginStage(SHORTEST_STAGE);
    else if (this.clock >= cooling.stageEnd) this.nextStage();
    learner.beginTurn(cooling.isDescending ? this.settings.moveCount / 4 : cooling.stageEnd - cooling.stageStart);
  }

  private nextStage(): void {
    const { cooling, tally } = this;
    const length = this.clock - cooling.stageStart;
    const { progress, horizon } = this.outlook();
    if (cooling.temperature === 0) {
      // The first guess is on the cold side of the mean loss; feedback does the rest.
      cooling.temperature = (tally.lossOffered / length) * this.thermostat.firstShare;
    } else if (tally.lossOffered > 0) {
      cooling.temperature *= exp(this.thermostat.correction(progress, length, tally.stepsDown, 1));
    }
    this.learner?.endStage();
    this.beginStage(stageLength(SHORTEST_STAGE, this.clock, horizon));
  }

  private beginStage(length: number): void {
    const { cooling, tally, clock } = this;
    tally.stepsDown = 0;
    tally.lossOffered = 0;
    cooling.stageStart = clock;
    cooling.stageEnd = clock + length;
  }

  private outlook(): Outlook {
    const { maxEvaluations, timeLimit, picked } = this.settings;
    const { clock } = this;
    if (picked) return outlookIn(this.coolingRound, clock);
    if (maxEvaluations === Infinity && timeLimit === Infinity)
      return outlookIn(roundAt(clock, Infinity, FIRST_ROUND), clock);
    const time = this.search.elapsed / timeLimit;
    const byTime = progressByTime(time, maxEvaluations);
    const progress = Math.min(1, Math.max(clock / maxEvaluations, byTime));
    return { progress, horizon: byTime >= progress ? clock / Math.max(time, 1e-9) : maxEvaluations };
  }
}
