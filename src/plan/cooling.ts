import type { Stages } from "../core/stages.ts";
import type { EngineChoice } from "../engines/index.ts";
import { coolingScheduleFor } from "./cooling-schedule.ts";
import type { Groups, PlanData } from "./data.ts";
import { DefaultBudget } from "./default-budget.ts";
import { createPlanEngine, type PlanEngine } from "./engines.ts";
import { completed } from "./initial.ts";
import { kernelInput, type Parts } from "./kernel-input.ts";
import { firstPlan } from "./start.ts";

const STAGES = 1000;
const SHORTEST_STAGE = 100;

export interface Budget {
  /** After that of the start. */
  evaluations: number;
  /** Whether the user set no limit, so that the work done ends the run sooner. */
  isDefault: boolean;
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
  private budget: number;
  private readonly defaultBudget: DefaultBudget | undefined;
  private readonly longestRound: number;

  constructor(
    private readonly engine: PlanEngine,
    data: PlanData,
    budget: Budget,
  ) {
    this.budget = budget.evaluations;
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

  /** Makes up to `most` evaluations, within one stage. `time` is the share of a time limit that is gone. Returns whether the stage, or the budget, has ended. */
  advance(most: number, time: number): boolean {
    const count = Math.min(most, this.stageEnd - this.evaluations, this.budget - this.evaluations);
    this.engine.run(count);
    this.evaluations += count;
    if (this.evaluations < this.stageEnd) return this.isSpent;
    if (this.defaultBudget && this.share === 1) this.endAttempt(this.defaultBudget);
    this.endStage(time);
    return true;
  }

  private endAttempt(defaultBudget: DefaultBudget): void {
    const { evaluations } = this;
    if (!defaultBudget.renew(evaluations)) this.budget = evaluations;
    this.attemptStart = evaluations;
    this.roundStart = { evaluations, share: 0 };
  }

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

/** The input of a search from the given groups, or from a start of its own. */
export function* prepareSearch(data: PlanData, seed: number, initial: Groups | undefined): Stages<Parts> {
  const start = yield* initial ? completed(data, initial) : firstPlan(data, seed);
  return yield* kernelInput(data, start, seed);
}

export async function startSearch(
  data: PlanData,
  parts: Parts,
  options: Pick<EngineChoice, "engine" | "onNotice"> & { budget: Budget },
): Promise<{ engine: PlanEngine; cooling: Cooling }> {
  const engine = await createPlanEngine(data, parts, options);
  return { engine, cooling: new Cooling(engine, data, options.budget) };
}
