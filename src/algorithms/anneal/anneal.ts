import { AlgorithmCode, type Outcome } from "../../core/codes.portable.ts";
import { exp, log } from "../../core/math.portable.ts";
import type { Engine } from "../../search/engine.ts";
import type { Slice, Tally } from "../../search/tally.portable.ts";
import { type Algorithm, type Strategy, type StrategyState, usualBudget } from "../algorithm.ts";
import type { Settings } from "../settings.ts";
import { MoveLearner, movesToLearn } from "./move-learner.ts";

export const anneal: Algorithm = {
  name: "anneal",
  code: AlgorithmCode.Anneal,

  stepsDown: true,
  defaultBudget(task, move) {
    const isSure = task.known?.theory && task.known.isClimbedBy(move);
    return isSure ? Infinity : usualBudget(task);
  },
  strategy(search, _words, saved) {
    const { engine, tally, settings, task } = search;
    const learner =
      settings.move === "learned"
        ? new MoveLearner(engine, tally, movesToLearn(task.model), saved.learning)
        : undefined;
    return new Annealing(engine, tally, settings, () => search.elapsed, saved, learner);
  },
};

/** The share of moves that are accepted though worse falls geometrically, from this over n to 1 over m. */
const FIRST_STEPS_DOWN = 6;
/** The most that a stage changes the logarithm of the temperature. */
const GAIN = 0.1;
const STAGES = 1000;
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

/** Under a budget the rounds grow fourfold and end with it, so the last gets three quarters. */
function roundAt(evaluations: number, budget: number, firstRound: number): Outlook {
  const growth = budget < Infinity ? 4 : 2;
  let end = budget < Infinity ? budget : firstRound;
  while (end / growth >= firstRound) end /= growth;
  let start = 0;
  while (end <= evaluations) [start, end] = [end, end * growth];
  return { progress: 1 - (end - evaluations) / (end - start), horizon: end - start };
}

/**
 * Sets the temperature by feedback, so it needs no scale from the user. The run is cut into stages; after each, the
 * temperature moves so that the share of moves that are accepted though worse follows a falling curve.
 */
export class Annealing implements Strategy {
  private readonly cooling: NonNullable<StrategyState["cooling"]>;
  private readonly firstShare: number;
  private readonly lastShare: number;

  constructor(
    private readonly engine: Engine,
    private readonly tally: Tally,
    private readonly settings: Settings,
    private readonly elapsed: () => number,
    saved: StrategyState = {},
    private readonly learner?: MoveLearner,
  ) {
    this.cooling = { ...(saved.cooling ?? { temperature: 0, stageStart: 1, stageEnd: 1 + SHORTEST_STAGE }) };
    this.firstShare = Math.min(0.25, FIRST_STEPS_DOWN / engine.order.length);
    this.lastShare = Math.min(this.firstShare / 4, 1 / settings.moveCount);
  }

  advance(slice: Slice): Outcome {
    if (this.tally.evaluations >= this.cooling.stageEnd) this.nextStage();
    const { stageStart, stageEnd } = this.cooling;
    slice.untilEvaluations = Math.min(
      slice.untilEvaluations,
      stageEnd,
      this.learner?.turnEnd(stageEnd - stageStart) ?? stageEnd,
    );
    slice.temperature = this.cooling.temperature;
    return this.engine.run();
  }

  save(): StrategyState {
    return { cooling: { ...this.cooling }, learning: this.learner?.save() };
  }

  private nextStage(): void {
    const { cooling, tally } = this;
    const length = tally.evaluations - cooling.stageStart;
    const { progress, horizon } = this.outlook();
    const share = this.firstShare * exp(progress * log(this.lastShare / this.firstShare));
    const wanted = share * length;
    if (cooling.temperature === 0) {
      // The first guess is on the cold side of the mean loss; feedback does the rest.
      cooling.temperature = (tally.lossOffered / length) * this.firstShare;
    } else if (tally.lossOffered > 0) {
      cooling.temperature *= exp((GAIN * (wanted - tally.stepsDown)) / (wanted + tally.stepsDown + 2));
    }
    this.learner?.endStage();
    tally.stepsDown = 0;
    tally.lossOffered = 0;
    cooling.stageStart = tally.evaluations;
    // Stages grow from the shortest, so that a poor first guess is put right early.
    cooling.stageEnd += Math.max(SHORTEST_STAGE, Math.floor(Math.min(horizon / STAGES, tally.evaluations / 16)));
  }

  private outlook(): Outlook {
    const { maxEvaluations, timeLimit, picked } = this.settings;
    const { evaluations } = this.tally;
    if (picked) return roundAt(evaluations, maxEvaluations, FIRST_SHORT_ROUND);
    if (maxEvaluations === Infinity && timeLimit === Infinity) return roundAt(evaluations, Infinity, FIRST_ROUND);
    // Beside a budget the clock leads only when it is well ahead, so a run that the budget ends can be repeated.
    const time = this.elapsed() / timeLimit;
    const byTime = maxEvaluations === Infinity ? time : (time - 0.2) / 0.8;
    const progress = Math.min(1, Math.max(evaluations / maxEvaluations, byTime));
    return { progress, horizon: byTime >= progress ? evaluations / Math.max(time, 1e-9) : maxEvaluations };
  }
}
