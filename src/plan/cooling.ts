import { coolingScheduleFor } from "./cooling-schedule.ts";
import type { PlanData } from "./data.ts";
import { DefaultBudget } from "./default-budget.ts";
import type { PlanEngine } from "./engines.ts";

const STAGES = 1000;
const SHORTEST_STAGE = 100;

export interface Budget {
  /** After that of the start. */
  evaluations: number;
  /** Whether the user set no limit, so that the work done ends the run sooner. */
  isDefault: boolean;
  timeLimit: number;
}

/** Cuts a run into rounds, each of which cools once, and those into stages. Under a budget the cuts depend on it alone. */
export class Cooling {
  evaluations = 0;
  stages = 0;
  private stageEnd = SHORTEST_STAGE;
  /** When the round began: in evaluations, and as a share of the run. */
  private roundStart = { evaluations: 0, share: 0 };
  /** The evaluations before the current attempt of a default budget. */
  private attemptStart = 0;
  /** The seconds that preparation took of the time limit. */
  private prepared = 0;
  private budget: number;
  private readonly timeLimit: number;
  private readonly defaultBudget: DefaultBudget | undefined;
  private readonly longestRound: number;

  constructor(
    private readonly engine: PlanEngine,
    data: PlanData,
    budget: Budget,
  ) {
    this.budget = budget.evaluations;
    this.timeLimit = budget.timeLimit;
    this.defaultBudget = budget.isDefault ? new DefaultBudget(engine, data) : undefined;
    this.longestRound = coolingScheduleFor(data).longestRound;
  }

  get isSpent(): boolean {
    return this.evaluations >= this.budget;
  }

  /** The share of the budget that is spent. */
  get share(): number {
    return Math.min(1, this.defaultBudget?.shareAt(this.evaluations) ?? this.evaluations / this.budget);
  }

  /** Makes up to `most` evaluations, within one stage. Returns whether the stage, or the budget, has ended. */
  advance(most: number, elapsed: number): boolean {
    if (this.evaluations === 0) this.prepared = elapsed;
    const count = Math.min(most, this.stageEnd - this.evaluations, this.budget - this.evaluations);
    this.engine.run(count);
    this.evaluations += count;
    if (this.evaluations < this.stageEnd) return this.isSpent;
    if (this.defaultBudget && this.share === 1) this.endAttempt(this.defaultBudget);
    this.endStage((elapsed - this.prepared) / (this.timeLimit - this.prepared));
    return true;
  }

  private endAttempt(defaultBudget: DefaultBudget): void {
    const { evaluations } = this;
    if (!defaultBudget.renew(evaluations)) this.budget = evaluations;
    this.attemptStart = evaluations;
    this.roundStart = { evaluations, share: 0 };
  }

  /** `time` is the share of a time limit that is gone. */
  private endStage(time: number): void {
    const { evaluations, budget, roundStart } = this;
    // Beside a budget the clock leads only when it is well ahead, so a run that the budget ends can be repeated.
    const share = Math.min(1, Math.max(this.share, budget === Infinity ? time : (time - 0.2) / 0.8));
    const byShare = (share - roundStart.share) / (1 - roundStart.share || 1);
    const byLength = (evaluations - roundStart.evaluations) / this.longestRound;
    if (byLength >= 1) this.roundStart = { evaluations, share };
    this.engine.endStage(byLength >= 1 ? 0 : Math.max(byShare, byLength));
    this.stages++;
    const made = evaluations - this.attemptStart;
    const horizon = Math.min(this.longestRound, share > 0 ? (made / share) * (1 - this.roundStart.share) : Infinity);
    // Stages grow from the shortest, so that the first guesses are put right early.
    this.stageEnd += Math.max(SHORTEST_STAGE, Math.floor(Math.min(horizon / STAGES, made / 16)));
  }
}
