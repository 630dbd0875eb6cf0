import { progressByTime, stageLength } from "../algorithms/anneal/thermostat.portable.ts";
import { coolingScheduleFor } from "./cooling-schedule.ts";
import type { PlanData } from "./data.ts";
import { type Attempt, DefaultBudget } from "./default-budget.ts";
import type { PlanEngine } from "./engines.ts";

const SHORTEST_STAGE = 100;

export interface Budget {
  /** After that of the start. */
  evaluations: number;
  /** Whether the user set no limit, so that the work done ends the run sooner. */
  isDefault: boolean;
  timeLimit: number;
}

export interface CoolingState {
  evaluations: number;
  stages: number;
  stageStart: number;
  stageEnd: number;
  /** When the round began: in evaluations, and as a share of the run. */
  roundStart: { evaluations: number; share: number };
  /** The seconds that preparation took of the time limit. */
  prepared: number;
  /** Of a default budget. */
  attempt: Attempt;
  areAttemptsOver: boolean;
}

/** Cuts a run into rounds, each of which cools once, and those into stages. Under a budget the cuts depend on it alone. */
export class Cooling {
  private readonly defaultBudget: DefaultBudget | undefined;
  private readonly longestRound: number;

  constructor(
    private readonly engine: PlanEngine,
    data: PlanData,
    private readonly budget: Budget,
    readonly state: CoolingState = {
      evaluations: 0,
      stages: 0,
      stageStart: 0,
      stageEnd: SHORTEST_STAGE,
      roundStart: { evaluations: 0, share: 0 },
      prepared: 0,
      attempt: { number: 1, evaluations: 0, work: 0 },
      areAttemptsOver: false,
    },
  ) {
    this.defaultBudget = budget.isDefault ? new DefaultBudget(engine, data, state.attempt) : undefined;
    this.longestRound = coolingScheduleFor(data).longestRound;
  }

  get evaluations(): number {
    return this.state.evaluations;
  }

  get isSpent(): boolean {
    return this.evaluations >= this.budget.evaluations || (this.budget.isDefault && this.state.areAttemptsOver);
  }

  /** Also once the budget has ended one. */
  get isBetweenStages(): boolean {
    return this.evaluations === this.state.stageStart || this.isSpent;
  }

  /** The share of the budget that is spent. */
  get share(): number {
    return Math.min(1, this.defaultBudget?.shareAt(this.evaluations) ?? this.evaluations / this.budget.evaluations);
  }

  /** Makes up to `most` evaluations, within one stage. */
  advance(most: number, elapsed: number): void {
    const { state, budget, defaultBudget } = this;
    if (state.evaluations === 0) state.prepared = elapsed;
    const count = Math.min(most, state.stageEnd - state.evaluations, budget.evaluations - state.evaluations);
    this.engine.run(count);
    state.evaluations += count;
    if (state.evaluations < state.stageEnd) return;
    if (defaultBudget && this.share === 1) {
      state.areAttemptsOver = !defaultBudget.renew(state.evaluations);
      state.roundStart = { evaluations: state.evaluations, share: 0 };
    }
    this.endStage((elapsed - state.prepared) / (budget.timeLimit - state.prepared));
  }

  private endStage(timeShare: number): void {
    const { state } = this;
    const { evaluations, roundStart } = state;
    const share = Math.min(1, Math.max(this.share, progressByTime(timeShare, this.budget.evaluations)));
    const byShare = (share - roundStart.share) / (1 - roundStart.share || 1);
    const byLength = (evaluations - roundStart.evaluations) / this.longestRound;
    if (byLength >= 1) state.roundStart = { evaluations, share };
    this.engine.endStage(byLength >= 1 ? 0 : Math.max(byShare, byLength));
    const made = evaluations - state.attempt.evaluations;
    const horizon = Math.min(this.longestRound, share > 0 ? (made / share) * (1 - state.roundStart.share) : Infinity);
    state.stages++;
    state.stageStart = evaluations;
    state.stageEnd += stageLength(SHORTEST_STAGE, made, horizon);
  }
}
